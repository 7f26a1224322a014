import { beforeAll, expect, test } from 'vitest';
import { site, violationsIn } from './app.ts';

const ALERT = [224, 49, 63];
/** Where many faint blue lines overlap. */
const DENSE_BLUE = [30, 130, 187];

let app;
beforeAll(async () => {
  app = await site.open({ isPainted: true });
});

async function load(button, name, text) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button(button).click()]);
  await chooser.setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await app.page.getByText(`from ${name}.`).waitFor();
  await app.settled();
}

test('a North Atlantic crossing: its gap is on the map and in a strip, and follows a dragged alternate', async () => {
  await app.press('Examples', 'North Atlantic at 60 minutes');
  expect(await app.answer()).toContain('More than 60 min from an alternate');
  expect(await app.pixelsOf(ALERT)).toBeGreaterThan(1000);

  const strip = await app.page.locator('figure rect[width]').last().boundingBox();
  await app.page.mouse.move(strip.x + strip.width / 2, strip.y + strip.height / 2);
  expect(await app.page.locator('.tip').first().innerText()).toMatch(/Beyond reach[^]*NM[^]*Time flown/);

  const before = await app.figure('Longest diversion');
  await app.button(/^KEF: drag/).hover();
  await app.page.mouse.down();
  await app.page.mouse.move(...(await app.mapPoint(0.6, 0.45)), { steps: 2 });
  await expect.poll(() => app.figure('Longest diversion'), { timeout: 20_000 }).not.toBe(before);
  await app.page.mouse.up();

  await app.type('Diversion limit', '120 min');
  expect(await app.answer()).toContain('Always within 120 min of an alternate');
});

test('alternates are suggested, typed and loaded, and so are radars', async () => {
  await app.press('Clear alternates', 'Add all');
  expect(await app.answer()).toContain('Always within 120 min');
  await app.press('Clear alternates');
  await app.type('Alternate', 'YQX, SNN');
  await load('Load alternates…', 'alternates.csv', 'icao\nBIKF\nKBOS\n');
  expect(await app.table(/^Equal-time points/)).toMatch(/KBOS\/YQX[^]*YQX\/BIKF[^]*BIKF\/SNN/);

  await app.page.getByText('Satellites and radars').click();
  await load('Load radars…', 'radars.csv', 'name,lat,lon,height (m)\nMade up,50,-50,100\n');
  await app.type('Add a satellite', '15W');
  expect(await app.answer()).toMatch(/Always a satellite above 0°\. No radar at 35,000 ft for/);
  expect(await violationsIn(app.page, 'aside')).toEqual([]);
  expect(app.complaints).toEqual([]);
});

test('a dense network is drawn, is exported whole, and its lines can be clicked', async () => {
  const network = await site.open({ isPainted: true });
  const rows = Array.from({ length: 3200 }, (_, index) => {
    const lat = (index / 80 - 10).toFixed(3);
    return `${lat},-60,${lat},${index % 40}`;
  });
  await network.drop('network.csv', ['from_lat,from_lon,to_lat,to_lon', ...rows, '32,0,42,0'].join('\n'));
  expect(await network.pixelsOf(DENSE_BLUE)).toBeGreaterThan(10_000);
  const { features } = JSON.parse(await network.download('GeoJSON'));
  expect([features.filter(({ properties }) => properties.role === 'leg').length, network.complaints]).toEqual(
    [3201, []],
  );
  await network.clickAt(await network.pixelAt(35, 0));
  expect(await network.page.getByLabel('Select a path').inputValue()).toBe('32°N 0°E–42°N 0°E');
});
