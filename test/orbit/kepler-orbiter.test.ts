import { expect, test } from 'vitest';
import { norm, subtract } from '../../src/geodesy/vector.ts';
import { analyse } from '../../src/index.ts';
import { readElements } from '../../src/orbit/elements/read.ts';
import { orbiterOfOrbit, orbitOfOrbiter } from '../../src/orbit/kepler-orbiter.ts';
import { sgp4Constellation } from '../../src/orbit/sgp4.ts';
import { expectWithin, fileOf, rowsOf } from '../support/reference.ts';
import { OMM, ORBITS } from '../support/samples.ts';

test.each([
  { INCLINATION: 53, ECCENTRICITY: 0.0002, MEAN_MOTION: 15.1 },
  { INCLINATION: 0.02, ECCENTRICITY: 0.0002, MEAN_MOTION: 5 },
  { INCLINATION: 63.4, ECCENTRICITY: 0.7, MEAN_MOTION: 2.006 },
])('an orbit from the elements %o stays beside SGP4 for an hour', async (elements) => {
  const { sets } = await readElements(fileOf(JSON.stringify([{ ...OMM, ...elements }])));
  const [orbiter] = sgp4Constellation(sets, []).orbiters;
  const startMs = Date.parse(`${OMM.EPOCH}Z`) + 7_200_000;
  const moved = orbiterOfOrbit(orbitOfOrbiter(orbiter, startMs), startMs);
  for (const timeMs of [startMs, startMs + 3_600_000]) {
    const [ours, theirs] = [moved, orbiter].map((each) => each.stateAt(timeMs).positionKm);
    expect(norm(subtract(ours, theirs)) / norm(theirs)).toBeLessThan(0.003);
  }
});

test('alpha takes a table of orbits, whose nodes are longitudes at time 0', async () => {
  const orbits = fileOf(`${ORBITS[0]}\n7578.145,0,87.9,10,0,0`, 'orbits.csv');
  const result = await analyse('alpha', { place: { lat: 0, lon: 10 }, orbits }, { earth: 'itu' });
  expectWithin(rowsOf(result, 'satellites')[0].elevationDeg, 90, 1e-5);
});
