import * as z from 'zod';
import {
  degrees,
  list,
  longitude,
  mask,
  metres,
  place,
  refraction,
  sourceFile,
  stationHeight,
  terrain,
  time,
} from '../../engine/schema.ts';

export const stationSchema = z.strictObject({
  places: list(place, 'place'),
  /** Above sea level, for every place. Without it a place keeps its own height, or stands on the ground. */
  heightM: stationHeight.optional(),
  maskDeg: mask,
  satellites: z.array(z.object({ name: z.string().optional(), lon: longitude })).default([]),
  wellKnown: z.boolean().default(false),
  elements: sourceFile.optional(),
  /** For the elements and the magnetic field. The elements' own time, or today, when absent. */
  time: time.optional(),
  terrain,
  /** With terrain, and no `heightM`. */
  aboveGroundM: metres('height above the ground', 0, 10_000).optional(),
  k: refraction.default(4 / 3),
  horizon: z
    .array(
      z.object({ azimuthDeg: degrees('azimuth', -360, 360), elevationDeg: degrees('elevation', -90, 90) }),
    )
    .default([]),
});

export type StationInput = z.output<typeof stationSchema>;
