import { placesIn, type CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';

export const command: CommandLine = {
  group: 'aviation',
  summary: 'altitude contours, on a smooth Earth or behind the ground',
  examples: [
    '42.0345,-70.0543 --antenna-msl 224ft --altitudes 3000ft,10000ft,FL250 --target BOS',
    '38.76,-27.09 --antenna-agl 30m --altitudes 3000ft --terrain N38W028.hgt.zip',
    'DEN --antenna-agl 30m --ground world --altitudes "3000ft AGL" --target COS',
    '--places radars.txt --height-unit ft --altitudes 10000ft -o radars.geojson',
  ],
  argument: {
    syntax: '[place...]',
    // A place's own height is its antenna's, or else the ground below it where there is no terrain.
    heights: ({ antennaM, antennaAbove, terrain }) =>
      antennaM !== undefined && (antennaAbove === 'sea' || terrain) ? 'unused' : 'needed',
    async read(texts, given, file) {
      if (given.antennaM === undefined && (texts.length > 0 || !file))
        throw new UsageError('Give the antenna height.', { fields: ['antennaM'] });
      return { ...given, places: await placesIn(texts, file) };
    },
  },
};
