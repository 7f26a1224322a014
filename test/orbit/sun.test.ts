import * as Astronomy from 'astronomy-engine';
import { expect, test } from 'vitest';
import { getEarth } from '../../src/geodesy/earth-models.ts';
import { directionVector, localFrame } from '../../src/geodesy/frames.ts';
import { angleBetweenDeg, subtract } from '../../src/geodesy/vector.ts';
import { sunEphemeris } from '../../src/orbit/sun.ts';
import { anywhere, between, holds } from '../support/reference.ts';

test('between its midnights, the Sun is where astronomy-engine sees it from a station', () =>
  holds([anywhere, between(Date.UTC(1950, 0), Date.UTC(2101, 0))], (place, timeMs) => {
    const [date, observer] = [new Date(timeMs), new Astronomy.Observer(place.lat, place.lon, 0)];
    const { ra, dec } = Astronomy.Equator(Astronomy.Body.Sun, date, observer, true, true);
    const { azimuth, altitude } = Astronomy.Horizon(date, observer, ra, dec);
    const frame = localFrame(getEarth('wgs84'), place);
    const want = directionVector(frame, { azimuthDeg: azimuth, elevationDeg: altitude });
    const ours = subtract(sunEphemeris()(date.getTime()), frame.origin);
    expect(3600 * angleBetweenDeg(ours, want)).toBeLessThan(0.01);
  }));
