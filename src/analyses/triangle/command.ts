import type { CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'tools',
  summary: 'any two of altitude, elevation, slant range and ground range give the others',
  examples: [
    '--altitude 35786km --elevation 5',
    '--altitude FL250 --ground-range 200nm --height 224ft --k 4/3',
  ],
};
