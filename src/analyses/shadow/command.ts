import type { CommandLine } from '../../engine/command-line.ts';
import { findPlace } from '../../places/find.ts';

export const command: CommandLine = {
  group: 'antennas',
  summary: "the GSO arc on one antenna's pattern",
  examples: ['36,0 --satellite 70.553 --mount equatorial --earth etsi'],
  argument: {
    syntax: '<place>',
    read: async ([text = ''], given) => ({ ...given, place: await findPlace(text) }),
  },
};
