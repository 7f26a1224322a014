import { placesIn, type CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';

export const command: CommandLine = {
  group: 'aviation',
  summary: 'geodesic range rings, and their union',
  examples: [
    '89,0 --range 300km',
    '1380nm@SNN',
    'KEF SNN YQX --speed 420kt --time 60min,120min -o etops.kml',
  ],
  argument: {
    syntax: '[place...]',
    heights: () => 'unused',
    async read(texts, given, file) {
      const { findRanges, groupRanges, looksLikeRange } = await import('../../places/typed-ranges.ts');
      if (!looksLikeRange(texts.join(' '))) return { ...given, places: await placesIn(texts, file) };
      if (file || (given.rangesM as number[] | undefined)?.length)
        throw new UsageError(
          'Give every centre its own range, as in 1380nm@SNN, or else give them all one.',
          {
            fields: ['rangesM'],
          },
        );
      const ranges = await findRanges(texts.join(' '));
      return groupRanges(ranges).map((input) => ({ ...given, ...input }));
    },
  },
};
