// A sphere's distance error from one place, in polar coordinates round it. The west mirrors the east.
import { atan2Deg, clamp, sinCosDeg } from '../../geodesy/angles.ts';
import type { Ellipsoid } from '../../geodesy/earth.ts';
import { minimise, rootBetween, spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { geodesicFan } from '../../geodesy/vincenty.ts';

/** A value on a circle round the place, by the cosine of the azimuth: 1 is north, and -1 south. */
export type Circle = (cosAzimuth: number) => number;

/** Circles by their arc from the place, which is 0 to π. */
export type Field = (arcRad: number) => Circle;

export interface ErrorField {
  readonly percent: Field;
  readonly metres: Field;
  /** Its longitude is counted east from the place's. */
  positionAt(arcRad: number, cosAzimuth: number): LatLon & { readonly distanceM: number };
}

/** About 60 m. Nearer than this the error depends on direction alone, and a ratio of distances is mostly rounding. */
const MIN_ARC_RAD = 1e-5;
/** A power of two, so that a step back from ±1 is exact. */
const DIFFERENCE_STEP = 1 / 64;

export function errorField(ellipsoid: Ellipsoid, radiusM: number, lat: number): ErrorField {
  const fan = geodesicFan(ellipsoid, lat);
  const { sin, cos } = sinCosDeg(lat);
  const fieldOf =
    (error: (sphereM: number, trueM: number) => number): Field =>
    (arcRad) => {
      const endAt = fan(Math.max(arcRad, MIN_ARC_RAD));
      return (cosAzimuth) => {
        const { x, y, z, distanceM } = endAt(cosAzimuth);
        const north = cos * z - sin * x;
        return error(radiusM * Math.atan2(Math.sqrt(y * y + north * north), cos * x + sin * z), distanceM);
      };
    };
  return {
    percent: fieldOf((sphereM, trueM) => 100 * (sphereM / trueM - 1)),
    metres: fieldOf((sphereM, trueM) => sphereM - trueM),
    positionAt(arcRad, cosAzimuth) {
      const { x, y, z, distanceM } = fan(arcRad)(cosAzimuth);
      return { lat: atan2Deg(z, Math.sqrt(x * x + y * y)), lon: atan2Deg(y, x), distanceM };
    },
  };
}

/** To first order in the flattening, a circle's error is a parabola that opens upwards. */
function parabolaOf(circle: Circle): { east: number; slope: number; curvature: number } {
  const [south, east, north] = [circle(-1), circle(0), circle(1)];
  return { east, slope: (north - south) / 2, curvature: Math.max(1e-20, north + south - 2 * east) };
}

/** Where a circle's error is least. It has one dip, and rises from there to the north and to the south. */
function dipOf(circle: Circle): number {
  const { slope, curvature } = parabolaOf(circle);
  const rough = clamp(-slope / curvature, -1, 1);
  // One step of Newton's method, from three values close together, does the rest.
  const middle = clamp(rough, DIFFERENCE_STEP - 1, 1 - DIFFERENCE_STEP);
  const near = parabolaOf((step) => circle(middle + DIFFERENCE_STEP * step));
  const found = clamp(middle - (DIFFERENCE_STEP * near.slope) / near.curvature, -1, 1);
  return circle(found) < circle(rough) ? found : rough;
}

/** Where a circle rises through a level, on the northern (1) or the southern (-1) side of its dip. */
export function crossingOn(circle: Circle, level: number, side: number, slackPercent: number): number {
  const { east, slope, curvature } = parabolaOf(circle);
  const steepness = side * Math.sqrt(slope * slope + 2 * curvature * (level - east));
  let cosAzimuth = (steepness - slope) / curvature;
  // Newton's method with the parabola's slope nearly always converges. Beside the dip, and near the antipode, it
  // may not, and the root is bracketed instead.
  for (let step = 0; step < 5 && Math.abs(cosAzimuth) <= 1; step++) {
    const miss = circle(cosAzimuth) - level;
    if (Math.abs(miss) < slackPercent) return cosAzimuth;
    cosAzimuth -= miss / steepness;
  }
  return rootBetween((each) => circle(each) - level, dipOf(circle), side, slackPercent);
}

/** A turning point of a profile, or one of its ends. */
export interface Turn {
  readonly arcRad: number;
  readonly value: number;
}

/** Closer together near the place and its antipode, where the error changes fastest. */
const SCANNED_ARCS_RAD = /* @__PURE__ */ spread(0, Math.PI, 40).map(
  (step) => (Math.PI / 2) * (1 - Math.cos(step)),
);
const ROUNDING_NOISE = 1e-7;

/** A profile's two ends, and its peaks and troughs in order between them. It is monotonic from each to the next. */
export function turnsOf(profile: (arcRad: number) => number): Turn[] {
  const samples = SCANNED_ARCS_RAD.map((arcRad) => ({ arcRad, value: profile(arcRad) }));
  const turns = samples.flatMap((sample, index) => {
    const [before, after] = [samples[index - 1], samples[index + 1]];
    if (!before || !after) return sample;
    const [rise, nextRise] = [sample.value - before.value, after.value - sample.value];
    if (rise * nextRise > 0 || Math.abs(rise - nextRise) < ROUNDING_NOISE) return [];
    const sign = Math.sign(nextRise - rise);
    const arcRad = minimise((each) => sign * profile(each), before.arcRad, after.arcRad, 20);
    return { arcRad, value: profile(arcRad) };
  });
  return turns.sort((a, b) => a.arcRad - b.arcRad);
}

/** The error along one line from the place to its antipode. */
export interface Profile {
  readonly turns: readonly Turn[];
  cosAzimuthAt(arcRad: number): number;
  valueAt(arcRad: number): number;
}

/** Every circle's greatest error is due north or due south. `valley` follows each circle's least. */
export type Profiles = Readonly<Record<'north' | 'south' | 'valley', Profile>>;

export function profilesOf(field: Field): Profiles {
  function profile(choose: (circle: Circle) => number): Profile {
    const valueAt = (arcRad: number): number => {
      const circle = field(arcRad);
      return circle(choose(circle));
    };
    return { turns: turnsOf(valueAt), cosAzimuthAt: (arcRad) => choose(field(arcRad)), valueAt };
  }
  return { north: profile(() => 1), south: profile(() => -1), valley: profile(dipOf) };
}

export interface Extreme extends Turn {
  readonly cosAzimuth: number;
}

/** The least or the greatest error over the whole Earth. Among equals it is the nearest to the place. */
export function extremeOf({ north, south, valley }: Profiles, which: 'least' | 'greatest'): Extreme {
  const sign = which === 'least' ? -1 : 1;
  const { turn, profile } = (which === 'least' ? [valley] : [north, south])
    .flatMap((profile) => profile.turns.map((turn) => ({ turn, profile })))
    .sort((a, b) => a.turn.arcRad - b.turn.arcRad)
    .reduce((best, each) => (sign * (each.turn.value - best.turn.value) > ROUNDING_NOISE ? each : best));
  return { ...turn, cosAzimuth: profile.cosAzimuthAt(turn.arcRad) };
}
