import * as z from 'zod';
import { MAX_ITEMS, measured, measuredList, toggle } from '../../engine/input/builders.ts';
import { ABOVE_GROUND, placeList, refraction, terrain } from '../../engine/input/common.ts';
import { targetFlag } from '../../engine/parts/place-flags.ts';
import { ANTENNA, RADAR_LIMITS } from '../../engine/parts/radar-fields.ts';
import type { Place } from '../../places/place.ts';
import { BELOW_SEA, LOWEST_LAND_M } from '../../terrain/below-sea.ts';
import { TERRAIN_RANGE_M } from '../../terrain/grid.ts';
import { formatLength } from '../../text/display.ts';

const fields = z.strictObject({
  places: placeList({ label: 'Radars' }),
  antennaM: ANTENNA.antennaM,
  antennaAbove: ANTENNA.antennaAbove.default('sea'),
  altitudesM: measuredList(
    { ...ABOVE_GROUND, label: 'Altitude', measure: 'altitude', range: [LOWEST_LAND_M, 2_000_000] },
    { label: 'Altitudes above sea level', count: [1, 50], flag: 'altitudes', example: '3000ft,FL100' },
  ),
  k: refraction.default(4 / 3),
  ...RADAR_LIMITS,
  targets: placeList({
    label: 'Places to check',
    count: [0, MAX_ITEMS],
    flag: [targetFlag('find the lowest visible altitude there')],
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
  terrain: terrain(({ places, maxRangeM = TERRAIN_RANGE_M.radar }) => ({
    places: places as Place[],
    rangeM: Number(maxRangeM),
  })),
  belowSea: toggle(BELOW_SEA),
});

export const radarSchema = fields.superRefine((input, context) => {
  const hasBasins = input.belowSea && input.terrain.length > 0;
  const refuse = (what: string, path: (string | number)[], isAboveSea = true): void =>
    context.addIssue({
      code: 'custom',
      path,
      params: { fields: isAboveSea ? ['belowSea'] : [] },
      message: `The ${what} is below the ground${isAboveSea ? ', unless there is terrain and its land below sea level is kept' : ''}. Give 0 or more`,
    });
  const { antennaM = 0, altitudesM } = input;
  const isAboveSea = input.antennaAbove === 'sea';
  if (antennaM < 0 && !(hasBasins && isAboveSea))
    refuse(`antenna height ${formatLength(antennaM, 'm')}`, ['antennaM'], isAboveSea);
  const index = hasBasins ? -1 : altitudesM.findIndex((altitudeM) => altitudeM < 0);
  if (index >= 0) refuse(`altitude ${formatLength(altitudesM[index]!, 'ft')}`, ['altitudesM', index]);
});

export type RadarInput = z.output<typeof radarSchema>;
