// The place at a bearing and distance from another. It is fixed on WGS-84, as every typed position is, so that a
// comparison runs both Earths on the same point.
import { InputError, quoted } from '../base/input-error.ts';
import { wrap360 } from '../geodesy/angles.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import { lengthUnitNamed, METRES_PER, splitQuantity, type LengthUnit } from '../geodesy/lengths.ts';
import type { BearingDistance } from '../text/bearing-distance.ts';
import { parseBearingDeg, parseVariationDeg } from '../text/bearings.ts';
import { formatAngle, formatPosition, trimmed } from '../text/display.ts';
import { formatIsoDate } from '../text/times.ts';
import { declination } from './magnetic.ts';
import type { Note } from './note.ts';
import type { Place } from './place.ts';

/** No two places are farther apart. */
const FARTHEST_M = 20_004_000;

function distanceOf({ distance, unit: typed = 'nm' }: BearingDistance): { value: number; unit: LengthUnit } {
  if (typed === 'M')
    throw new InputError(
      `${quoted(distance + typed)} can be read in more than one way. Write ${distance}m for metres, or ${distance}nm.`,
    );
  const unit = lengthUnitNamed(typed) ?? 'nm';
  const { value } = splitQuantity(distance) ?? { value: Number(distance.replace(',', '.')) };
  if (value >= 0 && value * METRES_PER[unit] <= FARTHEST_M) return { value, unit };
  throw new InputError(`The distance ${quoted(distance + typed)} is out of range. Give 0km to 20004km.`);
}

interface Variation {
  readonly variationDeg: number;
  readonly source: string;
  readonly doubts: readonly string[];
}

/** Undefined for a true bearing. */
function variationOf(
  origin: Place,
  { north, variation }: BearingDistance,
  timeMs: number,
): Variation | undefined {
  const isTrue = /^t/i.test(north ?? (variation ? 'magnetic' : 'true'));
  if (isTrue && variation)
    throw new InputError(
      `A true bearing has no use for the variation ${quoted(variation)}. Leave one of them out.`,
    );
  if (isTrue) return undefined;
  if (variation) return { variationDeg: parseVariationDeg(variation), source: 'as given', doubts: [] };
  const { declinationDeg, warnings } = declination(origin, timeMs);
  const source = `from the World Magnetic Model for ${formatIsoDate(timeMs)}`;
  return { variationDeg: declinationDeg, source, doubts: warnings };
}

/** Warnings for aviation shorthand that a pilot might mean differently from how it was read. */
function shorthandDoubts(name: string, from: string, { north, unit, variation }: BearingDistance): string[] {
  if (/^r/i.test(north ?? '') || /^DME$/i.test(unit ?? '')) {
    const advice = variation
      ? ''
      : ' A VOR keeps a variation of its own, which you can add, as in "var 16W".';
    const reading =
      (north ?? variation) ? '' : ' The bearing was taken as true; add M to it if it is a radial.';
    return [
      `${name} is measured over the ground from ${from} itself, and not from a VOR or DME of that name.${reading || advice}`,
    ];
  }
  return unit === undefined && (north ?? variation) === undefined
    ? [
        `${name} was taken as a true bearing, though flight computers mean a magnetic one. Add T or M to the bearing.`,
      ]
    : [];
}

/**
 * A magnetic bearing with no variation given takes the model's at the origin, at `timeMs`.
 * This runs when the text is read, so an input holds the resulting position and does not change with the date.
 */
export function offsetPlace(origin: Place, typed: BearingDistance, timeMs = Date.now()): Place {
  const bearingDeg = parseBearingDeg(typed.bearing);
  const { value, unit } = distanceOf(typed);
  const magnetic = variationOf(origin, typed, timeMs);
  const trueDeg = wrap360(bearingDeg + (magnetic?.variationDeg ?? 0));
  const { lat, lon } = getEarth('wgs84').direct(origin, trueDeg, value * METRES_PER[unit]);

  const from = origin.name ?? formatPosition(origin, 5);
  const distance = `${trimmed(value, 6)} ${unit === 'nm' ? 'NM' : unit}`;
  const name = `${from} ${trimmed(bearingDeg, 4)}°${magnetic ? 'M' : ''} ${distance}`;
  const taken = `${name} is ${formatPosition({ lat, lon }, 5)}: ${distance} from ${from} on ${trimmed(trueDeg, magnetic ? 2 : 4)}° true, along a WGS-84 geodesic.`;
  const turned =
    magnetic &&
    ` The magnetic variation is ${formatAngle(magnetic.variationDeg, 'lon')}, ${magnetic.source}.`;
  const doubts = [...shorthandDoubts(name, from, typed), ...(magnetic?.doubts ?? [])];
  const notes: Note[] = [
    ...(origin.notes ?? []),
    { text: taken + (turned ?? ''), level: magnetic && !typed.variation ? 'guess' : 'fact' },
    ...doubts.map((text) => ({ text, level: 'doubt' as const })),
  ];
  return { ...(origin.name !== undefined && { name }), lat, lon, notes };
}
