import * as z from 'zod';
import { combinationError, measured } from '../../engine/input/builders.ts';
import { mask, place, position, stationHeight, time } from '../../engine/input/common.ts';
import { declared, type Flag } from '../../engine/input/field.ts';
import { WIDEST_EXCLUSION_DEG } from '../../orbit/exclusion.ts';
import { findPlace } from '../../places/find.ts';
import { COORDINATES } from '../../text/notations.ts';
import { CONSTELLATION, ONLY_ONE_SOURCE, sourceCount } from '../shared/constellation-fields.ts';

const MAX_STEPS = 1_000_000;
const ORBIT_HEIGHT = { measure: 'height', usualUnit: 'km', range: [20_000, 1e9] } as const;

const satelliteFlag: Flag = {
  name: 'satellite',
  hint: 'place',
  help: 'one satellite over this point, at the orbit height',
  async read(text, { orbitHeightM }) {
    const { lat, lon } = await findPlace(text);
    return { satellite: { lat, lon, heightM: orbitHeightM } };
  },
};

export const satelliteSchema = position.extend({
  heightM: measured({ ...ORBIT_HEIGHT, label: 'Satellite’s height' }),
});

export const alphaSchema = z
  .strictObject({
    place: declared(place, { label: 'Station' }),
    heightM: stationHeight(),
    maskDeg: mask,
    exclusionDeg: measured({
      label: 'Exclusion angle',
      measure: 'angle',
      range: [0, WIDEST_EXCLUSION_DEG],
      flag: 'exclusion',
      help: 'the angle to keep from the arc',
      explanation: 'A satellite closer to the GSO arc than this angle (alpha) must not serve the station.',
    }).default(0),
    ...CONSTELLATION,
    time: time({ label: 'Start time (UTC)', whenAbsent: 'to suit the elements' }),
    /** The moment shown is this long after the start. */
    elapsedS: measured({ label: 'Elapsed time', measure: 'duration', range: [0, 1e9] }).default(0),
    orbitHeightM: measured({
      ...ORBIT_HEIGHT,
      label: 'Zone’s orbit height',
      flag: 'orbit-height',
      help: 'of the exclusion zone',
      whenAbsent: 'the satellites’ median',
    }).optional(),
    /** One satellite placed by hand. */
    satellite: declared(satelliteSchema, {
      label: 'Point below the satellite',
      notation: COORDINATES,
      flag: [satelliteFlag],
      needs: 'orbitHeightM',
    }).optional(),
    durationS: measured({
      label: 'Duration',
      measure: 'duration',
      range: [1, 366 * 86_400],
      flag: 'duration',
      help: 'give statistics over this long',
      example: '24h',
    }).optional(),
    stepS: measured({
      label: 'Step',
      measure: 'duration',
      range: [0.01, 86_400],
      flag: 'step',
      needs: 'durationS',
    }).default(10),
  })
  .refine(
    ({ elements, walker }) => !(elements && walker),
    combinationError('Give elements or a Walker constellation, not both', 'elements', 'walker'),
  )
  .refine((input) => sourceCount(input) <= 1, ONLY_ONE_SOURCE)
  .refine(
    (input) => sourceCount(input) > 0 || (input.satellite ?? input.orbitHeightM),
    combinationError(
      'Give elements, a Walker constellation, a satellite or an orbit height',
      'elements',
      'walker',
      'satellite',
      'orbitHeightM',
    ),
  )
  .refine((input) => input.durationS === undefined || sourceCount(input) > 0, {
    error: 'A duration needs elements or a Walker constellation, or a table of orbits.',
    path: ['durationS'],
  })
  .refine(({ durationS = 0, stepS }) => durationS / stepS <= MAX_STEPS, {
    error: 'That is more than a million steps. Give a shorter duration or a longer step.',
    path: ['stepS'],
  });

export type AlphaInput = z.output<typeof alphaSchema>;
