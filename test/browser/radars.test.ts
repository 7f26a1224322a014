import { expect, test } from 'vitest';
import { site } from './app.ts';

const RADARS = 'name,lat,lon,height_m,reach_km\nPlains,39.8,-104.5,1710,120\nSouth,38.5,-104.2,1630,60\n';

test('a new radar stands on the world’s ground, which loads only then, and one press makes it smooth', async () => {
  const app = await site.open();
  const sizes = () =>
    app.page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => /\/ground-/.test(name))
        .map(({ decodedBodySize }) => decodedBodySize),
    );
  const hasRelief = () =>
    app.page.evaluate(() => Boolean(document.querySelector('.map').sightline.map.getLayer('world-relief')));
  await app.press('Examples', 'North Truro radar');
  expect([await app.answer(), await hasRelief(), (await sizes()).some((size) => size > 1e6)]).toEqual([
    expect.stringMatching(/smooth and at sea level/),
    false,
    false,
  ]);

  await app.tool('Radar');
  await app.search('DEN');
  expect([await app.answer(), await hasRelief(), (await sizes()).some((size) => size > 1e6)]).toEqual([
    expect.stringMatching(/3,000 ft AGL[^]*world’s ground.*flatters/),
    true,
    true,
  ]);
  expect(await app.page.locator('main').innerText()).toMatch(/Ground: pvlib and Mapzen/);
  await app.press('Smooth Earth');
  expect([await app.answer(), await hasRelief()]).toEqual([
    expect.stringMatching(/Use the world’s ground\./),
    false,
  ]);
  await app.type('Level of the smooth Earth', '1600m');
  await app.press('Relief');
  expect([await app.answer(), await hasRelief()]).toEqual([
    expect.stringMatching(/smooth and at 1,600 m/),
    true,
  ]);
  expect([app.complaints, app.outside]).toEqual([[], []]);
});

test('a network takes altitudes above the ground, and each radar’s range from a column', async () => {
  const app = await site.open({ hasMap: false });
  await app.tool('Radar');
  await app.drop('radars.csv', RADARS);
  await app.type('Altitudes above sea level, or AGL', '3000ft AGL');
  await app.page.getByText('Each radar’s own, from columns').click();
  await app.page.getByLabel('Range column').selectOption('reach_km');
  await app.settled();
  await app.reload();
  expect([await app.answer(), await app.table('Coverage'), await app.table('What each radar adds')]).toEqual([
    expect.stringMatching(/Together, at 3,000 ft AGL.*own maximum range/),
    expect.stringMatching(/120\.000 km[^]*60\.000 km/),
    expect.stringMatching(/Seen by it alone[^]*Plains[^]*South/),
  ]);
});
