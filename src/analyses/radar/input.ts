import * as z from 'zod';
import { altitude, degrees, list, metres, place, refraction, terrain } from '../../engine/schema.ts';

export const radarSchema = z.strictObject({
  places: list(place, 'place'),
  /** For every radar. Without it each place's own height is its antenna's, above sea level. */
  antennaM: altitude("antenna's height", 1_000_000).optional(),
  /** With no terrain, the ground is at the place's own height, or at sea level. */
  antennaAbove: z.enum(['sea', 'ground']).default('sea'),
  altitudesM: list(altitude('altitude', 2_000_000), 'altitude', 1, 50),
  k: refraction.default(4 / 3),
  minElevationDeg: degrees('minimum elevation', -90, 89).optional(),
  /** The radar sees nothing above this elevation: its cone of silence. */
  coneDeg: degrees("cone of silence's elevation", 1, 90).optional(),
  /** Along the ground. */
  maxRangeM: metres('maximum range', 1, 10_000_000).optional(),
  /** Places over which to find the lowest visible altitude. */
  targets: z.array(place).default([]),
  /** Asks what antenna height would cover each altitude out to this range. */
  coverRangeM: metres('range to cover', 1, 5_000_000).optional(),
  terrain,
});

export type RadarInput = z.output<typeof radarSchema>;
