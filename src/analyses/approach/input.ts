import * as z from 'zod';
import { InputError, quoted } from '../../base/input-error.ts';
import { checkedText, combinationError, list, measured, MAX_ITEMS } from '../../engine/input/builders.ts';
import { coordinates, place, terrain } from '../../engine/input/common.ts';
import { parseAs, declared, type Flag, type Values } from '../../engine/input/field.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { Place } from '../../places/place.ts';
import { MAX_RECORDS, RECORD_LENGTH } from '../../procedures/record.ts';
import { parseTimeMs } from '../../text/times.ts';

const ALTITUDE = { measure: 'altitude', range: [-500, 50_000] } as const;

/** Terrain is downloaded this far round the threshold, or to the outermost fix if that is farther. */
const TERRAIN_RANGE_M = 40_000;

export const LONGEST_PATH_M = 500_000;

export const fixSchema = z
  .object({
    name: checkedText(String, 'name', { label: "Fix's name" }),
    /** From the threshold, along the ground. */
    distanceM: measured({
      label: "Fix's distance",
      measure: 'distance',
      usualUnit: 'nm',
      range: [0, LONGEST_PATH_M],
    }).optional(),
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
    const minimumM = minimum === undefined ? undefined : parseAs(fixSchema.shape.minimumM, minimum);
    return { fixes: [{ name: fix.trim(), [key]: parseAs(fixSchema.shape[key], length), minimumM }] };
  }
  return { name, hint: `name=${key.slice(0, -1)}[:minimum]`, help, repeats: true, read };
}

const storedProcedure = z.object({
  name: z.string(),
  source: declared(z.string(), { label: 'From' }),
  records: z
    .array(z.object({ line: z.int().min(1), text: z.string().max(2 * RECORD_LENGTH) }))
    .max(MAX_RECORDS),
  glideDeg: declared(z.number(), { label: 'Published glide angle' }).optional(),
});

export const approachSchema = z
  .strictObject({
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
    glideDeg: measured({ label: 'Glide angle', measure: 'angle', range: [0.1, 45], flag: 'glide' }).default(
      3,
    ),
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
      count: [0, MAX_ITEMS],
      flag: [
        fixFlag('fix', 'distanceM', 'a fix by its distance from the threshold'),
        fixFlag('fix-altitude', 'altitudeM', 'a fix by its altitude'),
      ],
    }).default([]),
    /** The flag brings the whole file, of which the command keeps only the records that are needed. */
    procedure: declared(storedProcedure, {
      label: 'Published approach',
      file: 'attachment',
      flag: 'procedures',
      help: "an ARINC 424 file, such as the FAA's CIFP, zipped or not",
    }).optional(),
    transition: checkedText(String, 'name', {
      label: 'Transition',
      flag: 'transition',
      help: 'draw only this one of a published approach',
      whenAbsent: 'all',
      needs: 'procedure',
    }).optional(),
    time: checkedText(parseTimeMs, 'iso', {
      label: 'Date',
      flag: 'time',
      help: "when the file's cycle should be in effect",
      whenAbsent: 'now',
      needs: 'procedure',
    }).optional(),
    terrain: terrain(({ threshold, fixes = [] }) => ({
      places: [threshold as Place],
      rangeM: (fixes as z.output<typeof fixSchema>[]).reduce(
        (rangeM, { distanceM = 0 }) => Math.max(rangeM, distanceM),
        TERRAIN_RANGE_M,
      ),
    })),
  })
  .refine(
    ({ procedure, fixes, courseDeg }) => !procedure || (fixes.length === 0 && courseDeg === undefined),
    combinationError(
      'A published approach has fixes and courses of its own. Leave those out, or name only its runway',
      'fixes',
      'courseDeg',
    ),
  )
  .refine(
    ({ procedure, transition }) => procedure?.name.includes('/') || transition === undefined,
    combinationError(
      'Only a published approach has transitions. Name one, as in KJFK/I04R, or leave the transition out',
      'transition',
    ),
  );

export type ApproachInput = z.output<typeof approachSchema>;
