import { placesIn, type CommandLine } from '../../engine/command-line.ts';

export const command: CommandLine = {
  group: 'tools',
  summary: "the sphere's azimuth and distance errors over pairs of places, or mapped from one",
  examples: ['--units nm', 'BOS NRT SYD JNB --method parabolic', '--from BOS -o errors.geojson'],
  argument: {
    syntax: '[place...]',
    help: "(default: the Volpe memorandum's fourteen airports)",
    heights: () => 'unused',
    read: async (texts, given, file) =>
      texts.length > 0 || file ? { ...given, places: await placesIn(texts, file) } : given,
  },
};
