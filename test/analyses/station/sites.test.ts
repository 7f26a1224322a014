import fc from 'fast-check';
import { expect, test } from 'vitest';
import { legendOf } from '../../../src/cartography/legend.ts';
import { resolveStyles } from '../../../src/cartography/styling.ts';
import { sheetIn } from '../../../src/export/sheets.ts';
import { analyse } from '../../../src/index.ts';
import { expectWithin, figureOf, holds, rowsOf } from '../../support/reference.ts';

const NETWORK = {
  places: [
    { name: 'Denver', lat: 39.74, lon: -104.99 },
    { name: 'Halifax', lat: 44.65, lon: -63.58 },
    { name: 'Miami', lat: 25.76, lon: -80.19 },
  ],
  satellites: [{ lon: -139 }, { lon: -101 }, { lon: -58 }],
  maskDeg: 10,
};

/** The textbook formula, on a sphere of the equator's radius. The ellipsoid is within 0.04° of it. */
function roughElevationDeg({ lat, lon }, satellite) {
  const cosine = Math.cos((lat * Math.PI) / 180) * Math.cos(((lon - satellite.lon) * Math.PI) / 180);
  return (Math.atan2(cosine - 6378.137 / 42_164.17, Math.sqrt(1 - cosine ** 2)) * 180) / Math.PI;
}

test('each site’s count and lowest elevation agree with the textbook', () => {
  const degrees = (most) => fc.integer({ min: -most, max: most });
  const places = fc.array(fc.record({ lat: degrees(89), lon: degrees(180) }), { minLength: 2, maxLength: 3 });
  const fleet = fc.array(fc.record({ lon: degrees(180) }), { minLength: 1, maxLength: 4 });
  return holds(
    [places, fleet],
    async (places, satellites) => {
      const result = await analyse('station', { places, satellites, maskDeg: 5 });
      const rows = rowsOf(result, 'sites');
      for (const [index, place] of places.entries()) {
        const elevations = satellites.map((each) => roughElevationDeg(place, each));
        expectWithin(rows[index].lowestElevationDeg, Math.min(...elevations), 0.05);
        if (elevations.every((each) => Math.abs(each - 5) > 0.05))
          expect(rows[index].visibleCount).toBe(elevations.filter((each) => each > 5).length);
      }
      const seeing = rows.filter(({ visibleCount }) => visibleCount === satellites.length);
      expect(figureOf(result, 'sitesSeeingAll')).toBe(seeing.length);
    },
    30,
  );
});

test('the headline counts the sites, and the default CSV table is still the look angles', async () => {
  const result = await analyse('station', NETWORK);
  expect(result.verdict).toBe('2 of 3 stations see all 3 satellites above 10°.');
  expect(rowsOf(result, 'sites')[1]).toMatchObject({ seesAll: false, hiddenSatellites: '139°W' });
  const satellites = result.features.filter(({ properties }) => properties.role === 'satellite');
  expect(satellites.slice(0, 3).map(({ properties }) => properties.siteCount)).toEqual([2, 3, 3]);
  expect(sheetIn(result, undefined).keys).toContain('azimuthDeg');
});

test('a satellite behind the skyline is not seen', async () => {
  const horizon = [0, 120, 240].map((azimuthDeg) => ({ azimuthDeg, elevationDeg: 22 }));
  expect((await analyse('station', { ...NETWORK, horizon })).verdict).toBe(
    '1 of 3 stations sees all 3 satellites above 10° and the skyline.',
  );
});

test.each([NETWORK.satellites, [{ lon: -139 }]].map((each) => [each]))(
  'a filter may leave one site, and one may be selected',
  async (satellites) => {
    for (const options of [{ where: 'lowestElevationDeg < 10' }, { select: 'Halifax' }]) {
      const result = await analyse('station', { ...NETWORK, satellites }, options);
      expect(rowsOf(result, 'sites')).toMatchObject([{ name: 'Halifax', seesAll: false }]);
    }
  },
);

test('a comparison names the site that changes sides', async () => {
  const lowestOn = async (earth) =>
    rowsOf(await analyse('station', NETWORK, { earth }), 'sites')[1].lowestElevationDeg;
  const maskDeg = ((await lowestOn('wgs84')) + (await lowestOn('sphere'))) / 2;
  const { comparison } = await analyse('station', { ...NETWORK, maskDeg }, { compare: 'sphere' });
  expect([comparison.lead.key, Math.abs(comparison.lead.difference)]).toEqual(['sitesSeeingAll', 1]);
  expect(comparison.summary.reversals).toContainEqual(
    expect.objectContaining({ item: 'Halifax', key: 'seesAll' }),
  );
});

test('passing and failing sites look different, until the layer is coloured by a column', async () => {
  const result = await analyse('station', NETWORK);
  const countColours = (style) => {
    const { styles } = resolveStyles({ ...result, style });
    const own = styles.filter((_, index) => result.features[index].properties.role === 'station');
    return new Set(own.map(({ colour }) => colour)).size;
  };
  expect([countColours(undefined), countColours({ colourBy: 'name' })]).toEqual([2, 3]);
  expect(legendOf(result, '#000000').map(({ label }) => label)).toEqual(
    expect.arrayContaining(['Sees every satellite', 'Misses a satellite']),
  );
});
