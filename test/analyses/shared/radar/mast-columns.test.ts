import { expect, test } from 'vitest';
import { analyse, readPlaces } from '../../../../src/index.ts';
import { expectWithin, figureOf, fileOf, rowsOf } from '../../../support/reference.ts';

async function radarOf(headings, cells, options = {}, more = {}) {
  const { places } = await readPlaces(
    fileOf(`name,lat,lon,${headings}\nAlder,45,10,${cells}\n`, 'a.csv'),
    options,
  );
  return analyse('radar', { places, altitudesM: [1000], ...more }, { earth: 'sphere' });
}

test('5 m of ground and a mast of 45 m reach 159.482 km, and both columns are named', async () => {
  const result = await radarOf('elevation_m,height_agl_m', '5,45');
  expectWithin(figureOf(result, 'rangeM'), 159_482, 0.5);
  expect(result.notes[0].text).toMatch(/"height_agl_m", above the ground of "elevation_m"/);
  expect(result.warnings).toEqual([]);
});

test.each([
  ['Ground elevation (ft),Tower height (ft)', '100,50', {}, {}, 45.72],
  ['site_elev,mast', '5 m,100 ft', {}, {}, 35.48],
  ['elevation,mast_m', '100,45', { heightUnit: 'ft' }, {}, 75.48],
  ['elevation_m,antenna_agl_m', '5,45', { heightColumn: 'antenna_agl_m' }, {}, 50],
  ['elevation_m,agl_m', '5,45', {}, { antennaAbove: 'ground' }, 50],
  ['elevation_m,agl_m', '5,45', {}, { antennaM: 10, antennaAbove: 'ground' }, 15],
  ['height_agl_m', '45', {}, {}, 45],
])('%j holding %j, read with %j and %j, is at %d m', async (headings, cells, options, more, wantM) =>
  expectWithin(rowsOf(await radarOf(headings, cells, options, more), 'radars')[0].antennaM, wantM, 1e-6),
);

test.each(['antenna_msl_m,mast_m', 'elevation_m,mast'])(
  'the mast of %j is not added, with a warning',
  async (headings) => {
    const result = await radarOf(headings, '50,45');
    expect(rowsOf(result, 'radars')[0].antennaM).toBe(50);
    expect(result.warnings).toEqual([expect.stringMatching(/^The masts in "mast(_m)?" are not added/)]);
  },
);
