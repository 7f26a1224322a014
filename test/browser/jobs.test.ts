// The eight jobs that a newcomer should manage without the manual, on a laptop and on a phone.
import { afterEach, describe, expect, test } from 'vitest';
import { analyse } from '../../src/index.ts';
import { expectWellFormed } from '../support/geometry.ts';
import { figureOf, withRole } from '../support/reference.ts';
import { SITES, xlsx } from '../support/samples.ts';
import { site, LAPTOP, PHONE, violationsIn } from './app.ts';
import { expectRightPicture } from './picture.ts';

const ALL_LOOKS = [
  { name: 'laptop-light-flat', viewport: LAPTOP, colorScheme: 'light' },
  { name: 'phone-dark-globe', viewport: PHONE, colorScheme: 'dark', isGlobe: true },
  { name: 'laptop-dark-globe', viewport: LAPTOP, colorScheme: 'dark', isGlobe: true },
  { name: 'phone-light-flat', viewport: PHONE, colorScheme: 'light' },
];
// Each look takes minutes in software. `SCREENSHOTS=1` takes all four, and saves a picture of every step in screenshots/.
const LOOKS = ALL_LOOKS.slice(0, process.env.SCREENSHOTS ? 4 : 2);

describe.each(LOOKS)('$name', (look) => {
  let app;
  let step;

  async function begin(job) {
    app = await site.open({ ...look, isPainted: true });
    let count = 0;
    step = async (action) => {
      await action;
      await app.settled();
      await expectRightPicture(app);
      if (process.env.SCREENSHOTS)
        await app.page.screenshot({ path: `screenshots/${look.name}/job${job}-${++count}.png` });
    };
    if (look.isGlobe) await app.press('Globe');
  }

  afterEach(async () => {
    const serious = (await violationsIn(app.page)).filter((each) => /^(serious|critical) /.test(each));
    const isTooWide = await app.page.evaluate(() =>
      [document.body, document.querySelector('aside')].some(
        (element) => element.scrollWidth > element.clientWidth,
      ),
    );
    await app.close();
    expect({ serious, isTooWide, console: app.complaints, network: app.outside }).toEqual({
      serious: [],
      isTooWide: false,
      console: [],
      network: [],
    });
  });

  test.each(['a first visit', 'an empty workspace'])('the README’s three steps, from %s', async (start) => {
    await begin(start.replaceAll(' ', '-'));
    if (start.includes('empty')) await step(app.deleteAll());
    await step(app.tool('Station'));
    await step(app.clickMap(0.5, 0.45));
    expect(await expectRightPicture(app)).toBeGreaterThan(10);
    const station = JSON.parse(await app.download('GeoJSON'));
    const arc = withRole(station, 'gso-arc')[0].geometry.coordinates.flat(Infinity);
    const [lon, lat] = withRole(station, 'station')[0].geometry.coordinates;
    const { figures } = await analyse('station', {
      places: [{ lat, lon }],
      maskDeg: station.sightline.analyses[0].input.maskDeg,
    });
    expect([arc[0], arc.at(-2)]).toEqual(
      ['westLonDeg', 'eastLonDeg'].map((key) => expect.closeTo(figureOf({ figures }, key), 5)),
    );

    await step(app.search('BOS-NRT'));
    expect(await expectRightPicture(app)).toBeGreaterThan(10);
    const [{ geometry, properties }] = withRole(JSON.parse(await app.download('GeoJSON')), 'leg');
    expectWellFormed(geometry);
    expect([geometry.type, properties.distanceM / 1852]).toEqual([
      'MultiLineString',
      expect.closeTo(5823.264, 2),
    ]);
  });

  test('1. point a dish from Sydney', async () => {
    await begin(1);
    await step(app.search('Sydney'));
    await step(app.page.getByLabel('Point at a satellite').click());
    await step(app.page.getByRole('option', { name: 'Telstar 18V' }).click());
    expect([
      await app.figure('True azimuth'),
      await app.figure('Elevation'),
      await app.figure('Skew'),
    ]).toEqual(['337.15°', '48.17°', '-18.80°']);
  });

  test('2. draw Auckland to Los Angeles to London, compare, and export', async () => {
    await begin(2);
    await step(app.search('Auckland to Los Angeles to London'));
    await step(app.page.getByLabel('Compare', { exact: true }).check());
    expect([await app.answer(), await app.table('Legs')]).toEqual([
      expect.stringMatching(/^The sphere makes this route .* and strays up to/),
      expect.stringMatching(/AKL–LAX[^]*LAX–LHR/),
    ]);
    await step(app.tab('Differences'));
    await app.page.getByLabel('Filter the rows').fill('gap');
    expect(await app.dock('Differences')).toMatch(/Greatest gap between tracks/);
    const legs = withRole(JSON.parse(await app.download('GeoJSON')), 'leg');
    expect(legs.map(({ properties }) => properties.earth)).toEqual(['wgs84', 'wgs84', 'sphere', 'sphere']);
    for (const { geometry } of legs) expectWellFormed(geometry);
  });

  test('3. find who sees two of the three WAAS satellites', async () => {
    await begin(3);
    await step(app.press('Examples'));
    await step(app.press('The three WAAS footprints'));
    expect(await app.figure('Sees 2 or more')).toBe('38.2%');
    expect(await app.page.locator('main').textContent()).toMatch(/Satellites in view\s*1\s*2\s*3/);
  });

  test('4. find the lowest altitude that North Truro sees over Boston', async () => {
    await begin(4);
    await step(app.press('Examples', 'North Truro radar'));
    await step(app.search('Boston'));
    expect(await app.figure('Lowest visible altitude')).toBe('611 ft MSL');
  });

  test('5. lay out an approach', async () => {
    await begin(5);
    await step(app.tool('Approach'));
    await step(app.search('Innsbruck'));
    await step(app.page.getByLabel('Runway', { exact: true }).selectOption('LOWI/26'));
    await step(app.press('Add a fix'));
    await step(app.type('Minimum of FAF', '4500ft'));
    expect(await app.answer()).toMatch(/At FAF the path is [\d,]+ ft below its minimum of 4,500 ft/);
    await step(app.press('Tilt to 3D'));
  });

  test('6. find how often a constellation leaves none usable', async () => {
    await begin(6);
    await step(app.tool('Alpha'));
    await step(app.search('Singapore'));
    await step(app.page.getByLabel('Constellation').selectOption('iridium'));
    await step(app.page.getByLabel('How often is none usable?').check());
    const share = parseFloat(await app.figure('Time with none usable'));
    expect(share > 50 && share < 95).toBe(true);
    await step(app.table('Satellites against time'));
    expect(
      String(await app.download('Save Satellites against time as CSV'))
        .trim()
        .split('\n'),
    ).toHaveLength(8641);
  });

  test('7. find which cuts of a polar mount face the arc', async () => {
    await begin(7);
    await step(app.tool('Envelope'));
    expect(await app.page.getByLabel('Mount', { exact: true }).inputValue()).toBe('equatorial');
    await step(app.page.getByRole('img', { name: 'On the antenna pattern' }).click());
    expect(await app.answer()).toMatch(/^φ = [\d.]+°, α = [-\d.]+° is (inside|outside)/);
    await step(app.type('Marker φ', '2'));
    expect(await app.answer()).toMatch(/is inside: it can face the arc/);
    expect(String(await app.download('Save On the antenna pattern as SVG'))).toMatch(
      /^<svg[^]*<metadata>.*"mount":"equatorial"[^]*φ cos α/,
    );
    await step(app.table('Pattern cuts that face the arc'));
    expect(String(await app.download('Save Pattern cuts that face the arc as CSV'))).toMatch(
      /planeDeg,fromOffAxisDeg,toOffAxisDeg[^]*\n-30,\d/,
    );
  });

  test('8. drop a spreadsheet, analyse every site, and send a file and a link', async () => {
    await begin(8);
    await step(app.drop('sites.xlsx', xlsx(SITES)));
    await step(
      app.page.getByRole('group', { name: 'Analyse' }).getByRole('button', { name: 'Station' }).click(),
    );
    expect(
      withRole(JSON.parse(await app.download('GeoJSON')), 'gso-arc').map(({ properties }) => properties.name),
    ).toEqual(['Goonhilly', 'Raisting', 'Fucino']);
    await step(app.press('Share', 'Copy a link'));
    const colleague = await site.open({
      ...look,
      address: await app.page.evaluate(() => navigator.clipboard.readText()),
    });
    expect([await colleague.analyses(), await colleague.answer(), await colleague.table()]).toEqual([
      await app.analyses(),
      await app.answer(),
      await app.table(),
    ]);
    expect(await colleague.button('Globe').getAttribute('aria-pressed')).toBe(String(Boolean(look.isGlobe)));
    await colleague.close();
  });
});
