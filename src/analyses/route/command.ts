import type { CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { findPathsInWords } from '../../places/paths.ts';
import { mention } from '../../text/mentions.ts';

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
      const typed = await findPathsInWords(texts);
      return {
        ...given,
        paths: [...typed, ...(file?.type === 'places' ? [file.places] : (file?.paths ?? []))],
      };
    },
  },
};
