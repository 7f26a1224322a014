import * as z from 'zod';
import { checkedText, list, measured, MOST_ITEMS } from '../../engine/input/builders.ts';
import { coordinates, place, terrain } from '../../engine/input/common.ts';
import { declared, type Flag, type Values } from '../../engine/input/field.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { METRES_PER, parseLength } from '../../geodesy/lengths.ts';
import type { Place } from '../../places/place.ts';

const ALTITUDE = { measure: 'altitude', range: [-500, 50_000] } as const;

/** Terrain is downloaded this far round the threshold, or to the outermost fix if that is farther. */
const TERRAIN_RANGE_M = 40_000;

export const fixSchema = z
  .object({
    name: checkedText(String, 'name', { label: "Fix's name" }),
    /** From the threshold, along the ground. */
    distanceM: measured({ label: "Fix's distance", measure: 'distance', range: [0, 500_000] }).optional(),
    altitudeM: measured({ ...ALTITUDE, label: "Fix's altitude", excludes: 'distanceM' }).optional(),
    /** As published. */
    minimumM: measured({ ...ALTITUDE, label: 'Minimum altitude' }).optional(),
  })
  .refine(
    ({ distanceM, altitudeM }) => (distanceM === undefined) !== (altitudeM === undefined),
    'Give each fix a distance or an altitude, not both.',
  );

function fixFlag(name: string, key: 'distanceM' | 'altitudeM', help: string): Flag {
  function read(text: string): Values {
    const [, fix, length, minimum] = /^(.+)=([^=:]+)(?::([^=:]+))?$/.exec(text) ?? [];
    if (!fix || !length)
      throw new InputError(
        `The fix ${quoted(text)} cannot be read. Give NAME=4.9nm, or NAME=4.9nm:2600ft with its minimum.`,
      );
    const minimumM = minimum === undefined ? undefined : parseLength(minimum);
    return { fixes: [{ name: fix.trim(), [key]: parseLength(length), minimumM }] };
  }
  return { name, hint: `name=${key.slice(0, -1)}[:minimum]`, help, repeats: true, read };
}

export const approachSchema = z.strictObject({
  threshold: declared(place, { label: 'Threshold' }),
  thresholdM: measured({
    label: 'Elevation',
    measure: 'altitude',
    range: [-500, 9000],
    flag: 'threshold-msl',
    help: "the threshold's elevation above sea level",
  }).optional(),
  /** When absent, the course is towards `farEnd`. */
  courseDeg: measured({
    label: 'True course',
    measure: 'angle',
    range: [0, 360],
    flag: 'course',
    help: 'the inbound true course',
  }).optional(),
  farEnd: coordinates({ label: "Runway's far end" }).optional(),
  glideDeg: measured({ label: 'Glide angle', measure: 'angle', range: [0.1, 45], flag: 'glide' }).default(3),
  tchM: measured({
    label: 'TCH',
    measure: 'altitude',
    range: [0, 1000],
    flag: 'tch',
    help: 'threshold crossing height',
    explanation: 'Threshold crossing height: how high the glide path is above the runway’s threshold.',
  }).default(50 * METRES_PER.ft),
  fixes: list(fixSchema, {
    label: 'Fixes',
    count: [0, MOST_ITEMS],
    flag: [
      fixFlag('fix', 'distanceM', 'a fix by its distance from the threshold'),
      fixFlag('fix-altitude', 'altitudeM', 'a fix by its altitude'),
    ],
  }).default([]),
  terrain: terrain(({ threshold, fixes = [] }) => ({
    places: [threshold as Place],
    rangeM: (fixes as z.output<typeof fixSchema>[]).reduce(
      (rangeM, { distanceM = 0 }) => Math.max(rangeM, distanceM),
      TERRAIN_RANGE_M,
    ),
  })),
});

export type ApproachInput = z.output<typeof approachSchema>;
