import * as z from 'zod';
import { combinationError, list, MAX_ITEMS, measured, toggle } from '../../engine/input/builders.ts';
import {
  elements,
  mask,
  placeList,
  refraction,
  stationHeight,
  terrain,
  time,
} from '../../engine/input/common.ts';
import { WELL_KNOWN_DATE } from '../../orbit/well-known-table.ts';
import type { Place } from '../../places/place.ts';
import { BELOW_SEA } from '../../terrain/below-sea.ts';
import { TERRAIN_RANGE_M } from '../../terrain/grid.ts';
import { gsoSatellites } from '../shared/gso-satellites.ts';
import { asksForSun, SUN_FIELDS } from './sun-input.ts';

const direction = z.object({
  azimuthDeg: measured({ label: 'Azimuth', measure: 'angle', range: [-360, 360] }),
  elevationDeg: measured({ label: 'Elevation', measure: 'angle', range: [-90, 90] }),
});

export const stationSchema = z
  .strictObject({
    places: placeList({ label: 'Stations' }),
    heightM: stationHeight({ whenAbsent: 'its own, 0 m, or 2 m above the terrain' }),
    aboveGroundM: measured({
      label: 'Height above the ground',
      measure: 'height',
      range: [0, 10_000],
      flag: 'height-agl',
      excludes: 'heightM',
    }).optional(),
    maskDeg: mask,
    satellites: gsoSatellites().default([]),
    wellKnown: toggle({
      label: `Well-known satellites, as of ${WELL_KNOWN_DATE}`,
      flag: 'well-known',
      help: 'list the well-known satellites in view',
    }),
    elements,
    /** For the elements and the magnetic field. */
    time: time({ label: 'Time (UTC)', whenAbsent: 'to suit the elements, or today' }),
    terrain: terrain(({ places }) => ({ places: places as Place[], rangeM: TERRAIN_RANGE_M.skyline })),
    belowSea: toggle(BELOW_SEA),
    horizon: list(direction, { label: 'Horizon points', count: [0, MAX_ITEMS], file: 'horizon' }).default([]),
    k: refraction.default(4 / 3),
    ...SUN_FIELDS,
  })
  .refine(
    ({ sunOutagesYear, dishM, frequencyHz }) =>
      sunOutagesYear === undefined || (dishM !== undefined && frequencyHz !== undefined),
    combinationError(
      'Sun outages depend on the width of the beam. Give the dish’s diameter and the frequency',
      'dishM',
      'frequencyHz',
    ),
  )
  .refine(
    (input) => input.timeZone === undefined || asksForSun(input),
    combinationError(
      'A time zone is only for the Sun’s times. Give a year of outages or a day too',
      'sunOutagesYear',
      'sunDay',
    ),
  );

export type StationInput = z.output<typeof stationSchema>;
