// A study of three layers: styled sites, a footprint, and which sites are within it.
import { runScenario } from '../../src/index.ts';
import { checkScenario } from '../../src/scenario/scenario.ts';

export const SITES = [
  ['Seattle', 47.6, -122.3, 'Northlink', 9],
  ['Denver', 39.7, -105, 'Northlink', 13],
  ['Miami', 25.8, -80.2, 'Gulf & Co', 7.3],
  ['Houston', 29.8, -95.4, 'Gulf & Co', 11],
  ['Bangor', 44.8, -68.8, 'Atlantic', 3.8],
].map(([name, lat, lon, owner, dishM]) => ({ name, lat, lon, properties: { owner, dishM } }));

export const STUDY = {
  format: 'sightline-scenario',
  version: 2,
  analyses: [
    {
      id: 'sites',
      name: 'Teleports',
      kind: 'places',
      style: { colourBy: 'owner', sizeBy: 'dishM' },
      input: { places: SITES },
    },
    {
      id: 'cover',
      name: 'Cover',
      kind: 'footprint',
      colour: '#112233',
      input: { satellites: [{ lat: 0, lon: -97 }], elevationsDeg: [35] },
    },
    {
      name: 'Served',
      kind: 'within',
      input: {},
      uses: { members: [{ layer: 'sites' }], areas: [{ layer: 'cover', where: 'role = footprint' }] },
    },
  ],
};

export const runStudy = async () => runScenario(await checkScenario(STUDY));
