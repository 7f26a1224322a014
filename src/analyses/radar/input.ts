import * as z from 'zod';
import { combinationError, MAX_ITEMS, measured, measuredList, toggle } from '../../engine/input/builders.ts';
import { ABOVE_GROUND, placeList, refraction, terrain } from '../../engine/input/common.ts';
import type { Flag } from '../../engine/input/field.ts';
import type { Place } from '../../places/place.ts';
import { BELOW_SEA, LOWEST_LAND_M } from '../../terrain/below-sea.ts';
import { TERRAIN_RANGE_M } from '../../terrain/grid.ts';
import { findLevelM } from '../../terrain/ground-model.ts';
import { formatLength } from '../../text/display.ts';
import { targetFlags } from '../shared/place-flags.ts';
import { GROUND } from '../shared/radar/ground-field.ts';
import { ANTENNA, RADAR_COLUMNS, RADAR_LIMITS } from '../shared/radar/radar-fields.ts';
import { ALTITUDES } from './altitudes.ts';

const MAX_ALTITUDES = 50;
const HIGHEST_M = 2_000_000;

const altitudesFlag: Flag = {
  name: 'altitudes',
  hint: ALTITUDES.hint,
  help: 'above sea level or the ground, such as 3000ft,FL100 or "3000ft AGL"',
  repeats: true,
  read: (text) => ALTITUDES.parse(text),
};

const fields = z.strictObject({
  places: placeList({ label: 'Radars' }),
  antennaM: ANTENNA.antennaM,
  antennaAbove: ANTENNA.antennaAbove.default('sea'),
  altitudesM: measuredList(
    { ...ABOVE_GROUND, label: 'Altitude', measure: 'altitude', range: [LOWEST_LAND_M, HIGHEST_M] },
    { label: 'Altitudes above sea level', count: [0, MAX_ALTITUDES], flag: [altitudesFlag] },
  ).default([]),
  altitudesAglM: measuredList(
    { ...ABOVE_GROUND, label: 'Altitude', measure: 'altitude', range: [0, HIGHEST_M] },
    { label: 'Altitudes above the ground', count: [0, MAX_ALTITUDES] },
  ).optional(),
  ground: GROUND,
  k: refraction.default(4 / 3),
  ...RADAR_LIMITS,
  ...RADAR_COLUMNS,
  targets: placeList({
    label: 'Places to check',
    count: [0, MAX_ITEMS],
    flag: targetFlags('find the lowest visible altitude there', 'places to check'),
  }).default([]),
  coverRangeM: measured({
    label: 'Range to cover',
    measure: 'distance',
    usualUnit: 'nm',
    range: [1, 5_000_000],
    flag: 'cover-range',
    help: 'find the antenna height that covers each altitude at this range',
    explanation: 'Gives the antenna height that would cover each altitude out to this range.',
  }).optional(),
  terrain: terrain(({ places, rangeColumn, maxRangeM = TERRAIN_RANGE_M.radar }) => ({
    places: places as Place[],
    // A radar's own range may be longer than the one for all.
    rangeM: Math.max(Number(maxRangeM), rangeColumn ? TERRAIN_RANGE_M.radar : 0),
  })),
  belowSea: toggle(BELOW_SEA),
});

const withAltitude = fields.refine(
  ({ altitudesM, altitudesAglM = [] }) => altitudesM.length + altitudesAglM.length > 0,
  combinationError('Give an altitude, such as 3000ft or 3000ft AGL', 'altitudesM'),
);

export const radarSchema = withAltitude.superRefine((input, context) => {
  const lowestM = Math.min(0, findLevelM(input.ground));
  const hasBasins = input.belowSea && input.terrain.length > 0;
  const refuse = (what: string, path: (string | number)[], isAboveSea = true): void =>
    context.addIssue({
      code: 'custom',
      path,
      params: { fields: isAboveSea ? ['belowSea'] : [] },
      message: `The ${what} is below the ground${isAboveSea ? ', unless there is terrain and its land below sea level is kept' : ''}. Give ${isAboveSea && lowestM < 0 ? formatLength(lowestM, 'm') : 0} or more`,
    });
  const { antennaM = 0, altitudesM } = input;
  const isAboveSea = input.antennaAbove === 'sea';
  if (antennaM < (isAboveSea ? lowestM : 0) && !(hasBasins && isAboveSea))
    refuse(`antenna height ${formatLength(antennaM, 'm')}`, ['antennaM'], isAboveSea);
  const index = hasBasins ? -1 : altitudesM.findIndex((altitudeM) => altitudeM < lowestM);
  if (index >= 0) refuse(`altitude ${formatLength(altitudesM[index]!, 'ft')}`, ['altitudesM', index]);
});

export type RadarInput = z.output<typeof radarSchema>;
