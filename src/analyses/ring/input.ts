import * as z from 'zod';
import { combinationError, MAX_ITEMS, measured, measuredList } from '../../engine/input/builders.ts';
import { placeList } from '../../engine/input/common.ts';

export const ringSchema = z
  .strictObject({
    places: placeList({ label: 'Centres' }),
    rangesM: measuredList(
      { label: 'Range', measure: 'distance', usualUnit: 'nm', range: [0.1, 1e9] },
      { label: 'Ranges', count: [0, MAX_ITEMS], flag: 'range', example: '100nm,200nm' },
    ).default([]),
    speedMps: measured({
      label: 'Speed',
      measure: 'speed',
      range: [0.001, 100_000],
      flag: 'speed',
      help: 'in kt, km/h, mph or m/s',
      example: '420kt',
      needs: 'durationsS',
    }).optional(),
    durationsS: measuredList(
      { label: 'Time', measure: 'duration', range: [0.1, 1e7] },
      {
        label: 'Times',
        count: [0, MAX_ITEMS],
        flag: 'time',
        help: 'each, at that speed, makes a ring',
        example: '60min,120min',
        needs: 'speedMps',
      },
    ).default([]),
  })
  .refine(
    ({ rangesM, speedMps, durationsS }) => rangesM.length > 0 || (speedMps && durationsS.length > 0),
    combinationError('Give a range, or both a speed and a time', 'rangesM', 'speedMps', 'durationsS'),
  );

export type RingInput = z.output<typeof ringSchema>;
