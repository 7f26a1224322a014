import type { CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'antennas',
  summary: 'every direction of a pattern that can face the arc',
  examples: [
    '--mount aligned --latitudes 35,65',
    '--mount equatorial --latitudes -74,74 --pole-azimuth-error 4 --pole-elevation-error 3 -o cuts.csv',
  ],
};
