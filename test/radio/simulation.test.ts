import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainEpfdDbwM2 } from '../../bench/plain-epfd.ts';
import { getEarth } from '../../src/geodesy/earth-models.ts';
import { localFrame } from '../../src/geodesy/frames.ts';
import { alphaFrom } from '../../src/orbit/alpha.ts';
import { gsoPosition, lookAtGso } from '../../src/orbit/gso.ts';
import { motionOf } from '../../src/orbit/kepler.ts';
import { walkerOrbits } from '../../src/orbit/walker.ts';
import { pfdDbwM2 } from '../../src/radio/pfd-mask.ts';
import { readPfdMasks } from '../../src/radio/read-pfd-mask.ts';
import { receivePattern } from '../../src/radio/receive-pattern.ts';
import { Simulation } from '../../src/radio/simulation.ts';
import { between, fileOf, holds } from '../support/reference.ts';
import { maskXml } from '../support/samples.ts';

const STEPS = 120;

const over = (keys, value) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, value])), { noNullPrototype: true });

/** As rough as can be, so that a ceiling which is too low shows. */
const anyMask = fc
  .tuple(
    over(
      [-50, -5, 20, 65],
      over([-60, -25, -8, 0, 6, 30, 55], over([-50, -12, 0, 9, 40], between(-175, -125))),
    ),
    fc.constantFrom('alpha_deltaLongitude', 'azimuth_elevation'),
  )
  .map(([grids, type]) => readPfdMasks(fileOf(maskXml(grids, `type="${type}"`)))[0]);

const anyShell = fc
  .tuple(between(1, 140), fc.oneof(between(400, 1500), between(1500, 25_000)), fc.constantFrom(0, 0, 0, 0.04))
  .map(([inclinationDeg, heightKm, eccentricity]) =>
    walkerOrbits(
      `${inclinationDeg.toFixed(2)}:${heightKm < 1500 ? 144 : 24}/12/1@${heightKm.toFixed(0)}km`,
    ).map((orbit) => motionOf({ ...orbit, eccentricity })),
  );

const anyStudy = fc.record({
  earth: fc.constantFrom('itu', 'wgs84'),
  station: fc.record({
    lat: fc.oneof(between(-80, 80), fc.constantFrom(0.001, 80.5)),
    lon: fc.oneof(between(-180, 180), fc.constant(180)),
    heightM: fc.constantFrom(0, 4000),
  }),
  offsetDeg: between(-70, 70),
  dish: fc.constantFrom(
    ['S.1428', 22],
    ['S.1428', 60],
    ['S.1428', 180],
    ['BO.1443', 12],
    ['BO.1443', 24],
    ['22.5C.12', 45],
  ),
  mask: anyMask,
  motions: fc.array(anyShell, { minLength: 1, maxLength: 2 }).map((shells) => shells.flat()),
  exclusionDeg: fc.oneof(fc.constant(0), between(0, 40)),
  maskDeg: fc.oneof(fc.constant(0), between(0, 50)),
  coFrequency: fc.constantFrom(0, 1, 1, 2, 5),
  separationDeg: fc.constantFrom(0, 0, 25),
  stepS: between(1, 300),
  /** The grid of ceilings is finer for a longer run. */
  steps: fc.constantFrom(STEPS, 1e8),
});

test('skipping satellites changes no step: it matches a plain loop over all of them', () =>
  holds(
    [anyStudy],
    ({
      station,
      offsetDeg,
      dish: [pattern, wavelengths],
      mask,
      motions,
      stepS,
      steps,
      earth: name,
      ...rules
    }) => {
      const earth = getEarth(name);
      const isVisible = lookAtGso(earth, station, station.lon + offsetDeg).elevationDeg > 0;
      const satelliteLon = station.lon + (isVisible ? offsetDeg : 0);
      const { peaksDbwM2 } = new Simulation(
        {
          earth: name,
          satelliteLon,
          pattern,
          wavelengths,
          mask,
          motions,
          stepS,
          steps,
          bandwidthsKhz: [40],
          intervalSteps: 1,
        },
        {
          station,
          rules: {
            ...rules,
            planeExclusionsDeg: new Map(),
            maskDeg: { at: [0], values: [rules.maskDeg] },
            operatingHeightM: 0,
          },
        },
      ).tally(1, STEPS);
      const study = {
        ...rules,
        motions,
        station: localFrame(earth, station),
        gso: gsoPosition(earth, satelliteLon),
        pattern: receivePattern(pattern, wavelengths),
        maskType: mask.type,
        alphaOf: alphaFrom(earth, station),
        pfdDbwM2: (...at) => pfdDbwM2(mask, ...at),
      };
      const differing = [...peaksDbwM2]
        .map((oursDb, index) => [oursDb, plainEpfdDbwM2(study, (index + 1) * stepS)])
        .filter(([oursDb, plainDb]) => oursDb !== plainDb && !(Math.abs(oursDb - plainDb) < 1e-6));
      expect(differing).toEqual([]);
    },
    60,
  ));
