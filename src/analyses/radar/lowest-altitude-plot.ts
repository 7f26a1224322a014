import type { Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Plot } from '../../engine/result.ts';
import { lowestAltitudeM, planeOf, rangeLimitsM, type Radar } from '../../radio/radar-horizon.ts';
import { altitudeLabel } from './coverage.ts';
import type { RadarInput } from './input.ts';

/** Volpe Figure 9. */
export function lowestAltitudePlot(
  earth: Earth,
  radar: Radar,
  input: RadarInput,
  altitudesM: readonly number[],
): Plot {
  const plane = planeOf(earth, radar, input.k);
  const edges = altitudesM.map((altitudeM) => ({
    x: rangeLimitsM(plane, altitudeM, input)[1],
    y: altitudeM,
    name: altitudeLabel(altitudeM),
  }));
  const farthestM = input.maxRangeM ?? 1.1 * Math.max(1000, ...edges.map(({ x }) => x));
  const curve = spread(0, farthestM, 80).flatMap((x) => {
    const y = lowestAltitudeM(plane, x, input);
    return y === null ? [] : [{ x, y }];
  });
  const cone =
    input.coneDeg === undefined
      ? []
      : spread(radar.antennaM, Math.max(...altitudesM), 8).map((y) => ({
          x: rangeLimitsM(plane, y, input)[0],
          y,
        }));
  return {
    id: 'lowest-altitude',
    title: `Lowest visible altitude against range${input.terrain.length > 0 ? ', on a smooth Earth' : ''}`,
    view: 'xy',
    x: { label: 'Ground range', measure: 'distance' },
    y: { label: 'Altitude', measure: 'altitude', rounding: 'up' },
    series: [
      { name: 'Below the horizon', mark: 'area', tone: 'main', parts: [curve] },
      { name: 'Cone of silence', mark: 'dashes', tone: 'alert', parts: [cone] },
      { name: 'Contours', mark: 'labels', tone: 'ink', parts: [edges] },
    ],
  };
}
