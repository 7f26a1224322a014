import * as z from 'zod';
import { list, measured } from '../../engine/input/builders.ts';
import { fileColumns, LATITUDE, LONGITUDE, place } from '../../engine/input/common.ts';

export const routeSchema = z.strictObject({
  /** A path of one waypoint is a route that has only been begun. */
  paths: list(list(place.extend({ pathProperties: fileColumns }), { label: 'Waypoints' }), {
    label: 'Paths',
  }),
  crossingLat: measured({
    ...LATITUDE,
    label: 'Latitude to cross',
    flag: 'crossing-lat',
    help: 'find the crossings of a latitude, and the share beyond it',
    example: '67N',
  }).optional(),
  crossingLon: measured({
    ...LONGITUDE,
    label: 'Meridian to cross',
    flag: 'crossing-lon',
    help: 'find the crossings of a meridian',
    example: '30W',
  }).optional(),
});

export type RouteInput = z.output<typeof routeSchema>;
