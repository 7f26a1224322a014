import type { Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Plot } from '../../engine/result.ts';
import type { Height } from '../../terrain/ground-model.ts';
import { lowestAltitudeM, planeOf, rangeLimitsM } from '../../terrain/radar-horizon.ts';
import { labelAltitude } from './altitudes.ts';
import { findAboveSeaM } from './coverage.ts';
import type { Installed } from './install.ts';

/** Volpe Figure 9. */
export function lowestAltitudePlot(
  earth: Earth,
  { radar, limits, landscape }: Installed,
  altitudes: readonly Height[],
): Plot {
  const altitudesM = altitudes.map((altitude) => findAboveSeaM(radar, altitude));
  const plane = planeOf(earth, radar, limits.k);
  const edges = altitudesM.map((altitudeM, index) => ({
    x: rangeLimitsM(plane, altitudeM, limits)[1],
    y: altitudeM,
    name: labelAltitude(altitudes[index]!),
  }));
  const farthestM = limits.maxRangeM ?? 1.1 * Math.max(1000, ...edges.map(({ x }) => x));
  const curve = spread(0, farthestM, 80).flatMap((x) => {
    const y = lowestAltitudeM(plane, x, limits);
    return y === null ? [] : [{ x, y }];
  });
  const cone =
    limits.coneDeg === undefined
      ? []
      : spread(radar.antennaM, Math.max(...altitudesM), 8).map((y) => ({
          x: rangeLimitsM(plane, y, limits)[0],
          y,
        }));
  return {
    id: 'lowest-altitude',
    title: `Lowest visible altitude against range${landscape ? ', on a smooth Earth' : ''}`,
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
