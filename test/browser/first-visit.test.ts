import { afterEach, expect, test } from 'vitest';
import { site, violationsIn } from './app.ts';

let app;
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

async function handleAt(name) {
  const { x, y, width, height } = await app.page.getByRole('button', { name: `${name}: drag` }).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The handles of Madrid and of Astra 1P give the map's scale, and where its equator is. */
async function arcClicker() {
  const [station, satellite] = [await handleAt('Madrid'), await handleAt('Astra 1P')];
  return async (lon, belowPx = 0) => {
    const x = satellite.x + ((satellite.x - station.x) * (lon - 19.2)) / (19.2 + 3.7026);
    await app.page.mouse.click(x, satellite.y + belowPx);
    await app.page.waitForTimeout(400);
    await app.settled();
  };
}

const violations = () => violationsIn(app.page);

const earth = () => app.page.getByLabel('Earth model').inputValue();
const isComparing = () => app.page.getByLabel('Compare', { exact: true }).isChecked();

test('the first screen points a dish, and a click on the arc turns it', async () => {
  app = await site.open();
  expect(await app.answer()).toMatch(/Pointing at Astra 1P[^]*146\.89°[^]*April 2026/);
  const clickArc = await arcClicker();
  await clickArc(-22, 6);
  expect(await app.answer()).toContain('Pointing at SES-4');
  await clickArc(-27.3);
  expect(await app.answer()).toMatch(/Pointing at 27(\.\d)?°W/);
  await clickArc(19.2);
  expect(await app.answer()).toContain('Pointing at Astra 1P');
  expect(await app.analyses()).toEqual(['Station: Madrid']);

  await app.search('Sydney');
  expect(await app.answer()).toMatch(/^Astra 1P cannot be seen from here/);
  await app.press('Point at Optus 10 instead');
  expect(await app.answer()).toMatch(/^Pointing at Optus 10(?![^]*Astra)/);
});

test('a click on the arc of a selected station points its dish, and leaves it selected', async () => {
  app = await site.open();
  await app.press('Add another station');
  await app.type('Add a station', 'Oslo');
  await app.type('Select a station', 'Madrid');
  await (
    await arcClicker()
  )(-18, -5);
  expect(await app.answer()).toContain('Pointing at Intelsat 37e');
  expect(await app.page.getByLabel('Select a station').inputValue()).toBe('Madrid');
});

test('an example asks before it changes the Earth of the user’s own work', async () => {
  app = await site.open();
  await app.press('Examples', 'Boston to Tokyo');
  await app.press('Examples', 'North Truro radar');
  expect([await app.analyses(), await earth(), await isComparing()]).toEqual([
    ['Boston to Tokyo', 'North Truro radar'],
    'terps',
    false,
  ]);

  await app.tool('Ring');
  await app.search('Oslo');
  await app.press('Examples', 'Boston to Tokyo');
  expect(await app.page.getByRole('dialog').innerText()).toMatch(/wgs84 compared with terps[^]*Ring: OSL/);
  expect(await violations()).toEqual([]);
  await app.press('Cancel');
  expect(await app.analyses()).toHaveLength(3);

  await app.press('Examples', 'Boston to Tokyo', 'Keep mine');
  expect([(await app.analyses()).length, await earth(), await isComparing()]).toEqual([4, 'terps', false]);
  await app.page.getByText(/figures may differ from its source’s, which are on wgs84/).waitFor();
  await app.press('Examples', 'Boston to Tokyo', 'Switch everything');
  expect([await earth(), await isComparing()]).toEqual(['wgs84', true]);
});

test('the error map is one press from the study, is read by hovering, and follows a drag', async () => {
  app = await site.open();
  await app.tool('Accuracy');
  await app.press('Error map');
  expect(await app.figure('Highest error')).toBe('0.436%');
  expect(await violations()).toEqual([]);

  const { mouse } = app.page;
  const { x, y } = await handleAt('BOS');
  await mouse.move(x + 90, y - 20);
  await expect.poll(() => app.page.getByRole('tooltip').innerText()).toMatch(/Sphere’s error\s+-0\.2\d\d%/);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + 20, y + 40, { steps: 2 });
  await expect.poll(() => app.figure('Highest error')).not.toBe('0.436%');
  await mouse.up();

  await app.press('All pairs of places');
  expect(await app.figure('Mean distance error')).toBe('0.171%');
});
