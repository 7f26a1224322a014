import { placesIn, type CommandLine } from '../../engine/command-line.ts';
import { findSatellitePlace, splitSatellites } from '../../places/find.ts';

export const command: CommandLine = {
  group: 'satellites',
  summary: 'who sees a satellite, and where several overlap',
  examples: ['98W 107.3W 133W --elevations 5 -o waas.geojson', '51.5,0 --height 550km --elevations 25'],
  argument: {
    syntax: '[satellite...]',
    help: 'a GSO longitude, or the place below the satellite',
    heights: () => 'if-chosen',
    read: async (texts, given, file) => ({
      ...given,
      satellites: await placesIn(texts.flatMap(splitSatellites), file, findSatellitePlace),
    }),
  },
};
