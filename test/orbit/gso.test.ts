import { expect, test } from 'vitest';
import { getEarth, lookAtGso, visibleArc } from '../../src/index.ts';
import {
  anyEarth,
  anywhere,
  between,
  expectAngle,
  expectWithin,
  holds,
  reference,
} from '../support/reference.ts';

test.each(['wgs84', 'etsi'])('the reference look angles on %s', (name) => {
  for (const row of reference(`look-${name}`)) {
    const look = lookAtGso(getEarth(name), row, row.satLon);
    expectAngle(look.azimuthDeg, row.wantAzimuthDeg, 1e-7);
    expectWithin(look.elevationDeg, row.wantElevationDeg, 1e-7);
    expectWithin(look.rangeM, row.wantRangeM, 1e-3);
  }
});

test.each(['wgs84', 'itu'])('the reference arcs on %s', (name) => {
  for (const row of reference(`arc-${name}`)) {
    const arc = visibleArc(getEarth(name), { ...row, lon: 0 }, row.maskDeg);
    if (row.wantHalfWidthDeg === undefined) expect(arc).toBeUndefined();
    else expectWithin(arc.halfWidthDeg, row.wantHalfWidthDeg, 1e-7);
  }
});

test("Roddy's worked example", () => {
  const look = lookAtGso(getEarth('etsi'), { lat: 35, lon: -100 }, -90);
  expect([look.azimuthDeg.toFixed(1), look.elevationDeg.toFixed(1), Math.round(look.rangeM / 1000)]).toEqual([
    '162.9',
    '48.0',
    37_215,
  ]);
});

test.each([
  [38.9072, -77.0369, -113, [229.1, 31.6, 36.0]],
  [-23.5505, -46.6333, -113, [279.9, 13.1, -64.6]],
  [-33.8688, 151.2093, 138, [337.2, 48.1, -18.8]],
])("DishPointer's angles from %d, %d", (lat, lon, satelliteLon, published) => {
  const { azimuthDeg, elevationDeg, skewDeg } = lookAtGso(getEarth(), { lat, lon }, satelliteLon);
  [azimuthDeg, elevationDeg, skewDeg].forEach((angleDeg, index) =>
    expectWithin(angleDeg, published[index], 0.1),
  );
});

test('a station right under its satellite', () => {
  expect(lookAtGso(getEarth(), { lat: 0, lon: 33.3 }, 33.3)).toMatchObject({
    azimuthDeg: 0,
    elevationDeg: 90,
    skewDeg: 0,
  });
});

test('the ends of the arc are at the mask, a negative one too', () =>
  holds(
    [anyEarth, anywhere, between(0, 20_000), between(-8, 80)],
    (name, place, heightM, maskDeg) => {
      const [earth, station] = [getEarth(name), { ...place, heightM }];
      const arc = visibleArc(earth, station, maskDeg);
      if (arc) expectWithin(lookAtGso(earth, station, arc.eastLonDeg).elevationDeg, maskDeg, 1e-9);
      else expect(lookAtGso(earth, station, place.lon).elevationDeg).toBeLessThan(maskDeg);
    },
    500,
  ));
