import * as z from 'zod';
import { list, MAX_ITEMS, measured, measuredList } from '../../engine/input/builders.ts';
import { place, placeList } from '../../engine/input/common.ts';
import { targetFlags } from '../shared/place-flags.ts';

const HEIGHT = { measure: 'height', usualUnit: 'km', range: [1, 1e10] } as const;
const ELEVATION = { label: 'Elevation', measure: 'angle', range: [0, 89.9] } as const;

export const footprintSchema = z.strictObject({
  /** Sub-satellite points. */
  satellites: list(
    place.extend({ heightM: measured({ ...HEIGHT, label: "Satellite's height" }).optional() }),
    { label: 'Satellites', takes: 'points' },
  ),
  heightM: measured({
    ...HEIGHT,
    label: 'Height',
    flag: 'height',
    help: 'of every satellite, in place of its own',
    whenAbsent: 'geostationary',
  }).optional(),
  elevationsDeg: measuredList(ELEVATION, {
    label: 'Elevations',
    flag: 'elevations',
    help: 'the contours to draw',
    explanation: 'Each contour is where the satellite stands this far above the horizontal.',
  }).default([0, 5]),
  overlapElevationDeg: measured({
    ...ELEVATION,
    label: 'Overlap elevation',
    flag: 'overlap-elevation',
    help: 'the contour whose overlaps are found',
    whenAbsent: 'the lowest',
  }).optional(),
  targets: placeList({
    label: 'Places to look from',
    count: [0, MAX_ITEMS],
    flag: targetFlags('give the look angles from there to every satellite', 'places'),
  }).optional(),
});

export type FootprintInput = z.output<typeof footprintSchema>;
