import { enclosedAreaM2, surfaceAreaM2 } from '../geodesy/area.ts';
import { polarRadiusM, type Earth } from '../geodesy/earth.ts';
import { bisect } from '../geodesy/numeric.ts';
import { requireLatLon, type LatLon } from '../geodesy/position.ts';
import { smallCircle } from '../geodesy/sphere.ts';
import { wholeWorld } from './close.ts';
import { regionAreaM2, regionGeometry, samplingFor, type Drawing } from './geometry.ts';
import type { Region } from './planar.ts';
import type { Curve } from './sample.ts';

export interface Disc {
  readonly region: Region | undefined;
  readonly areaM2: number;
}

interface GeodesicDrawing extends Drawing {
  readonly earth: Earth;
}

/** The distance to the antipode, which no shortest path exceeds. */
export function antipodalDistanceM(earth: Earth): number {
  return earth.inverse({ lat: -90, lon: 0 }, { lat: 90, lon: 0 }).distanceM;
}

/** The region inside a smooth outline that has one point on each azimuth from a centre. `isSmooth` is as `Sampling` has it. */
export function outlinedDisc(
  drawing: Drawing,
  radiusM: number,
  edgeAt: (azimuthDeg: number) => LatLon,
  isSmooth = false,
): Disc {
  const edge: Curve = (fraction) => edgeAt(-360 * fraction);
  return {
    region: regionGeometry([[edge]], { ...samplingFor(drawing, radiusM, 6), isSmooth }),
    // Many callers want only the region.
    get areaM2() {
      return enclosedAreaM2(drawing.earth, edge);
    },
  };
}

/** Everything within a geodesic distance of a centre. */
export function geodesicDisc(drawing: GeodesicDrawing, centre: LatLon, rangeM: number): Disc {
  const { earth } = drawing;
  requireLatLon(centre);
  const edgeAt =
    earth.flattening === 0
      ? smallCircle(earth.equatorialRadiusM, centre, rangeM)
      : (azimuthDeg: number): LatLon => earth.track(centre, azimuthDeg)(rangeM);
  const everything = (): Disc => ({
    region: { type: 'Polygon', coordinates: [wholeWorld()] },
    areaM2: surfaceAreaM2(earth),
  });
  const isClearOfAntipode = rangeM < Math.PI * polarRadiusM(earth);
  if (!isClearOfAntipode && rangeM >= antipodalDistanceM(earth)) return everything();

  // Near an ellipsoid's antipode, geodesics that left eastwards and westwards stop being shortest
  // paths. What remains of the outline is a lens, made by those that left north and south.
  const isShortest = (azimuthDeg: number): boolean =>
    earth.inverse(centre, edgeAt(azimuthDeg)).distanceM > rangeM - 1e-3;
  if (isClearOfAntipode || isShortest(90)) {
    const disc = outlinedDisc(drawing, rangeM, edgeAt, isClearOfAntipode);
    return disc.region || rangeM < earth.equatorialRadiusM ? disc : everything();
  }
  const cornerDeg = bisect(isShortest, 0, 90, 30);
  const side =
    (middleDeg: number): Curve =>
    (fraction) =>
      edgeAt(middleDeg + cornerDeg * (1 - 2 * fraction));
  const region = regionGeometry([[side(0), side(180)]], samplingFor(drawing, rangeM, 4));
  return region ? { region, areaM2: regionAreaM2(earth, region) } : everything();
}
