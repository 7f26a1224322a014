// A click, a drop or an undo never destroys or quietly changes the user's data.
import { expect, test } from 'vitest';
import { withRole } from '../support/reference.ts';
import { operatingXml } from '../support/samples.ts';
import { PHONE, site } from './app.ts';
import { panelOf } from './truth.ts';

const STATIONS =
  'name,lat,lon,owner\nNemea,37.85,22.62,North\nAwarua,-46.53,168.38,South\nPretoria,-25.89,27.7,South\n';
const stationsIn = async (app) =>
  withRole(JSON.parse(await app.download('GeoJSON')), 'station').map(({ geometry, properties }) => ({
    ...properties,
    at: geometry.coordinates.slice(0, 2),
  }));

async function slide(app, [x, y], byPx) {
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  await app.page.mouse.move(x + byPx, y, { steps: 3 });
  await app.page.mouse.up();
  await app.page.waitForTimeout(300);
  await app.settled();
}

async function linkOf(app) {
  await app.press('Share', 'Copy a link');
  return app.page.evaluate(() => navigator.clipboard.readText());
}

test('a slip selects a station, and a real drag is marked on it', async () => {
  const app = await site.open();
  await app.tool('Station');
  await app.drop('stations.csv', STATIONS);
  await slide(app, await app.pixelAt(37.85, 22.62), 3);
  expect(await app.answer()).toContain('1 of 3');
  await slide(app, await app.pixelAt(37.85, 22.62), 3);
  expect((await stationsIn(app))[0].at).toEqual([22.62, 37.85]);
  await slide(app, await app.pixelAt(37.85, 22.62), 60);
  expect(await app.answer()).toContain('Nemea has been moved from 37.85, 22.62');
  expect((await stationsIn(app))[0]).toMatchObject({
    name: 'Nemea',
    owner: 'North',
    movedFrom: '37.85, 22.62',
  });
});

test('a click takes the whole record of the dot that the card shows', async () => {
  const app = await site.open();
  await app.drop('stations.csv', `${STATIONS}Beside,37.85,23.2,East\n`);
  for (const [lat, lon, name, owner] of [
    [37.85, 22.62, 'Nemea', 'North'],
    [37.85, 23.2, 'Beside', 'East'],
  ]) {
    await app.page.mouse.move(...(await app.pixelAt(lat, lon)), { steps: 2 });
    await expect.poll(() => app.page.locator('main').innerText()).toMatch(new RegExp(`${name}[^]*${owner}`));
  }
  await app.tool('Station');
  await app.clickAt(await app.pixelAt(-25.89, 27.7));
  expect(await stationsIn(app)).toMatchObject([{ name: 'Pretoria', owner: 'South', at: [27.7, -25.89] }]);
});

test('a place that two analyses hold is named once', async () => {
  const app = await site.open();
  await app.drop('stations.csv', STATIONS);
  await app.page.getByRole('group', { name: 'Analyse' }).getByRole('button', { name: 'Ring' }).click();
  await app.settled();
  const texts = await app.page.evaluate(() =>
    document
      .querySelector('.map')
      .sightline.map.queryRenderedFeatures()
      .filter(({ layer }) => layer.type === 'symbol')
      .map(({ properties }) => Object.values(properties)),
  );
  expect(texts.filter((values) => values.includes('Nemea'))).toHaveLength(1);
});

test('a name that was only begun moves nothing', async () => {
  const app = await site.open({ hasMap: false });
  for (const label of ['Search', 'Station']) {
    await app.page.getByLabel(label, { exact: true }).fill('NYC');
    await app.page
      .getByRole('option', { name: /New York/ })
      .first()
      .waitFor();
    await app.page.getByRole('heading', { name: 'Sightline' }).click();
    await app.settled();
    expect(await app.analyses()).toEqual(['Station: Madrid']);
  }
});

test('a radar’s places to check outlast a click', async () => {
  const app = await site.open();
  await app.press('Examples', 'North Truro radar');
  await app.search('BOS');
  for (const code of ['PVD', 'ACK']) await app.type('Add a place to check', code);
  await app.clickAt(await app.pixelAt(42.6, -69.2));
  expect(await app.table('Places checked')).toMatch(/BOS[^]*PVD[^]*ACK[^]*42\.\d+°N/);
  expect(await app.page.getByLabel('Places to check', { exact: true }).count()).toBe(1);
});

test('a search for another airport leaves an approach with fixes as it is', async () => {
  const app = await site.open({ hasMap: false });
  await app.press('Examples', 'Approach to KMCI 19L');
  const [[name], answer] = [await app.analyses(), await app.answer()];
  await app.search('KDEN');
  expect([await app.analyses(), await app.answer()]).toEqual([
    [name, expect.stringContaining('KDEN')],
    expect.not.stringContaining('clears'),
  ]);
  await app.press(name);
  expect(await app.answer()).toBe(answer);
});

test('typed rules come back when an operating file is removed', async () => {
  const app = await site.open({ hasMap: false });
  await app.press('Examples', 'Does this constellation protect that dish?');
  await app.page.getByRole('heading', { name: /^Within the limit/ }).waitFor();
  const before = await panelOf(app);
  await app.drop('operating.xml', operatingXml('<max_co_freq a="0">1.5</max_co_freq>'));
  expect((await panelOf(app)).isStale).toBe(true);
  await app.press('Remove operating.xml');
  expect(await panelOf(app)).toEqual(before);
});

test('own work is in Recent work after a link, going back, an undo and a reload', async () => {
  const app = await site.open({ hasMap: false });
  await app.search('BOS-NRT');
  const link = await linkOf(app);
  await app.deleteAll();
  await app.search('LHR-JNB');
  await app.page.goto(link);
  await app.press('Back to my work', 'Undo');
  await app.reload();
  await app.press('Share', 'Recent work…');
  expect(await app.page.getByRole('dialog').innerText()).toMatch(/LHR.JNB/);
});

test('a link and a reload keep the selection, and a phone frames it', async () => {
  const app = await site.open();
  await app.tool('Station');
  await app.drop('stations.csv', STATIONS);
  const [stations] = await app.analyses();
  await app.tool('Route');
  await app.search('BOS-NRT');
  await app.press(stations, 'Previous station');
  const answer = await app.answer();
  await app.reload();
  expect(await app.answer()).toBe(answer);
  const phone = await site.open({ viewport: PHONE, address: await linkOf(app) });
  expect(await phone.answer()).toBe(answer);
  await expectInView(phone, -25.89, 27.7);
});

async function expectInView(app, lat, lon) {
  const [[x, y], box] = [await app.pixelAt(lat, lon), await app.page.locator('.map').boundingBox()];
  expect([x > box.x && x < box.x + box.width, y > box.y && y < box.y + box.height]).toEqual([true, true]);
}

test.each([
  [23, -102],
  [40.5, -75.5],
])(
  'a first click at %d, %d shows the whole arc, and no satellite that the user never chose',
  async (lat, lon) => {
    const app = await site.open();
    await app.clickAt(await app.pixelAt(lat, lon));
    expect(await app.answer()).not.toMatch(/Astra|cannot be seen/);
    for (const end of ['West end', 'East end']) {
      const text = await app.figure(end);
      await expectInView(app, 0, parseFloat(text) * (text.includes('W') ? -1 : 1));
    }
  },
);
