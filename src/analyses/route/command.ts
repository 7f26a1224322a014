import type { CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { findPaths } from '../../places/paths.ts';
import { mention } from '../../text/mentions.ts';

/** `route BOS to NRT` arrives as three arguments. */
function joinedAtTo(texts: readonly string[]): string[] {
  return texts.length === 0
    ? []
    : texts
        .join('\n')
        .replace(/\nto\n/gi, ' to ')
        .split('\n');
}

export const command: CommandLine = {
  group: 'aviation',
  summary: 'distances, azimuths, vertices and crossings',
  examples: [
    'BOS-NRT --crossing-lat 67 --units nm',
    'BOS-NRT-SYD LHR-JNB --compare sphere',
    '"-33.87,151.21 to LAX" -o route.geojson',
    '--places routes.csv',
  ],
  argument: {
    syntax: '[path...]',
    help: 'such as BOS-NRT-SYD or "42.36,-71.01 to NRT"',
    heights: () => 'unused',
    async read(texts, given, file) {
      if (texts.length === 0 && !file)
        throw new UsageError(`Give a path such as BOS-NRT, or a file of routes${mention('places')}.`);
      const typed = await Promise.all(joinedAtTo(texts).map(findPaths));
      return {
        ...given,
        paths: [...typed.flat(), ...(file?.type === 'places' ? [file.places] : (file?.paths ?? []))],
      };
    },
  },
};
