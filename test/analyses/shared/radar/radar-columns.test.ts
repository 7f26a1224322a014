import { expect, test } from 'vitest';
import { analyse, readPlaces } from '../../../../src/index.ts';
import { fileOf, rowsOf } from '../../../support/reference.ts';

async function radarsOf(lines, input) {
  const { places } = await readPlaces(fileOf(lines.join('\n'), 'radars.csv'));
  return analyse('radar', { places, altitudesM: [9000], ...input });
}

const FILE = [
  'name,lat,lon,elevation_m,pylon_ft,Reach (NM),tilt',
  'A,52,4,10,100,48,0.5',
  'B,53,5,20,50,124,-0.1',
];
const COLUMNS = { mastColumn: 'pylon_ft', rangeColumn: 'reach (nm)', minElevationColumn: 'tilt' };

test.each(['sea', 'world'])(
  'on the ground "%s", each radar is as it would be if it were typed alone',
  async (ground) => {
    const result = await radarsOf(FILE, { ...COLUMNS, ground, antennaM: 5, maxRangeM: 1000 });
    const typed = [
      [{ lat: 52, lon: 4, heightM: 10 }, 30.48, 48 * 1852, 0.5],
      [{ lat: 53, lon: 5, heightM: 20 }, 15.24, 124 * 1852, -0.1],
    ];
    for (const [index, [place, antennaM, maxRangeM, minElevationDeg]] of typed.entries()) {
      const input = { places: [place], antennaM, antennaAbove: 'ground', maxRangeM, minElevationDeg, ground };
      const alone = await analyse('radar', { ...input, altitudesM: [9000] });
      expect(rowsOf(result, 'radars')[index]).toMatchObject({
        ...rowsOf(alone, 'radars')[0],
        name: 'AB'[index],
      });
      expect(rowsOf(result, 'coverage')[index].areaM2).toBe(rowsOf(alone, 'coverage')[0].areaM2);
    }
    expect(result.warnings).toEqual([]);
  },
);

test('a cell may carry its unit, and an empty one takes the value for all, with a warning', async () => {
  const lines = ['name,lat,lon,height_m,reach', 'A,52,4,10,90 km', 'B,53,5,20,'];
  const result = await radarsOf(lines, { rangeColumn: 'reach', maxRangeM: 50_000 });
  expect(rowsOf(result, 'coverage').map(({ rangeM }) => rangeM)).toEqual([90_000, 50_000]);
  expect(result.warnings).toEqual([expect.stringMatching(/^"reach" gives no maximum range for B/)]);
});

test.each([
  [
    'reach',
    '90',
    { rangeColumn: 'reach' },
    /range of A, in "reach": "90" has no unit. Put one in the heading/,
  ],
  ['reach_km', 'far', { rangeColumn: 'reach_km' }, /"far" is not a length/],
  ['reach_km', '0', { rangeColumn: 'reach_km' }, /0 m is out of range/],
  ['pylon_m', '-3', { mastColumn: 'pylon_m' }, /-3 m is out of range/],
  ['tilt', '95', { minElevationColumn: 'tilt' }, /95° is out of range/],
  ['reach_km', '9', { minElevationColumn: 'reach_km' }, /holds lengths/],
  ['reach_km', '9', { rangeColumn: 'raech_km' }, /no column "raech_km". Did you mean "reach_km"/],
])('%s of %s is refused for %j', async (heading, cell, input, message) => {
  await expect(radarsOf([`name,lat,lon,height_m,${heading}`, `A,52,4,10,${cell}`], input)).rejects.toThrow(
    message,
  );
});

test('a column that looks like a range or a tilt is not passed over in silence', async () => {
  const lines = ['name,lat,lon,height_m,range_nm,tilt', 'A,52,4,30,48,0.5'];
  const unused = async (input) =>
    (await radarsOf(lines, input)).notes.flatMap(({ text }) => /"(.*)" is not used/.exec(text)?.[1] ?? []);
  expect([await unused({}), await unused({ rangeColumn: 'range_nm' })]).toEqual([
    ['range_nm', 'tilt'],
    ['tilt'],
  ]);
});
