import { placesIn, type CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'satellites',
  summary: 'satellites too close to the GSO arc (ITU-R S.1503-4)',
  examples: [
    'BOS --walker starlink --mask 25 --exclusion 18',
    'BOS --walker iridium --mask 10 --exclusion 10 --duration 24h --step 10s',
    '45,0 --satellite 41,0 --orbit-height 550km --exclusion 5',
  ],
  argument: {
    syntax: '[place...]',
    help: 'each is analysed on its own',
    heights: ({ heightM }) => (heightM === undefined ? 'wanted' : 'unused'),
    read: async (texts, given, file) => (await placesIn(texts, file)).map((place) => ({ ...given, place })),
  },
};
