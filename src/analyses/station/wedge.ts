import type { Context } from '../../engine/analysis.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { VisibleArc } from '../../orbit/gso.ts';
import { geodesicCurve } from '../../shapes/geodesic.ts';
import { regionGeometry, samplingFor } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import type { Curve } from '../../shapes/sample.ts';

/** Nearer the equator than this the wedge is too thin to draw. */
const MIN_LAT = 0.02;
/** Beyond this the wedge's sides pass near the station's antipode. */
const WIDEST_HALF_DEG = 170;

/** The ground between a station and its arc: bounded by the geodesics to the arc's ends, and the equator. */
export function azimuthWedge(
  context: Context,
  station: LatLon,
  { halfWidthDeg }: VisibleArc,
): Region | undefined {
  if (Math.abs(station.lat) < MIN_LAT || halfWidthDeg > WIDEST_HALF_DEG) return undefined;
  // Counter-clockwise is eastwards along the equator for a northern station, westwards for a southern.
  const base: Curve = (fraction) => ({
    lat: 0,
    lon: wrap180(station.lon + Math.sign(station.lat) * halfWidthDeg * (2 * fraction - 1)),
  });
  const side = (from: LatLon, to: LatLon): Curve => geodesicCurve(context.earth, from, to).curve;
  const region = regionGeometry(
    [[side(station, base(0)), base, side(base(1), station)]],
    samplingFor(context, Infinity, 4),
  );
  // Sides that meet at a fine angle can cross once they are sampled.
  return Math.abs(station.lat) < 5 || halfWidthDeg < 5 ? coveredBy([region]) : region;
}
