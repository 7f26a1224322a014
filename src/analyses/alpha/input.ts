import * as z from 'zod';
import { WIDEST_EXCLUSION_DEG } from '../../orbit/exclusion.ts';
import { parseWalker } from '../../orbit/walker.ts';
import {
  degrees,
  mask,
  metres,
  place,
  plain,
  position,
  readable,
  sourceFile,
  stationHeight,
  time,
} from '../../engine/schema.ts';

const MOST_STEPS = 1_000_000;
const orbitHeight = metres("orbit's height", 20_000, 1e9);

export const alphaSchema = z
  .strictObject({
    place,
    heightM: stationHeight.optional(),
    maskDeg: mask,
    exclusionDeg: degrees('exclusion angle', 0, WIDEST_EXCLUSION_DEG).default(0),
    elements: sourceFile.optional(),
    walker: readable(parseWalker).optional(),
    /** The start. When absent, a time that suits the elements. */
    time: time.optional(),
    /** The moment shown is this long after the start. */
    elapsedS: plain('elapsed time in seconds', 0, 1e9).default(0),
    /** One satellite placed by hand. */
    satellite: position.extend({ heightM: orbitHeight }).optional(),
    /** Of the exclusion zone. When absent, that of the satellite, or the constellation's median. */
    orbitHeightM: orbitHeight.optional(),
    /** Asks for statistics from the start over this long. */
    durationS: plain('duration in seconds', 1, 366 * 86_400).optional(),
    stepS: plain('step in seconds', 0.01, 86_400).default(10),
  })
  .refine(
    ({ elements, walker }) => !(elements && walker),
    'Give elements or a Walker constellation, not both.',
  )
  .refine(
    (input) => input.elements ?? input.walker ?? input.satellite ?? input.orbitHeightM,
    'Give elements, a Walker constellation, a satellite or an orbit height.',
  )
  .refine(
    ({ durationS, elements, walker }) => durationS === undefined || (elements ?? walker),
    'A duration needs elements or a Walker constellation.',
  )
  .refine(
    ({ durationS = 0, stepS }) => durationS / stepS <= MOST_STEPS,
    'That is more than a million steps. Give a longer step or a shorter duration.',
  );

export type AlphaInput = z.output<typeof alphaSchema>;
