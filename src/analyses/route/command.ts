import { InputError } from '../../base/input-error.ts';
import type { CommandLine } from '../../engine/command-line.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import type { Imported } from '../../places/import/imported.ts';
import { findPathsInWords } from '../../places/paths.ts';
import type { PathPlace } from '../../places/place.ts';

async function pathsIn(file: Imported): Promise<PathPlace[][]> {
  const paths = (await import('../../places/import/file-paths.ts')).tracePaths(file);
  if (paths.length > 0) return paths;
  throw new InputError('The file holds only areas. Give a file of lines, places or routes.', {
    fields: ['places'],
  });
}

export const command: CommandLine = {
  group: 'aviation',
  summary: 'distances, times, diversions, and satellite or radar coverage',
  examples: [
    'BOS-NRT --crossing-lat 67 --units nm',
    'BOS-NRT-SYD LHR-JNB --compare sphere',
    '"-33.87,151.21 to LAX" -o route.geojson',
    '--places routes.csv',
    'JFK-LHR --speed 480kt --rhumb',
    'JFK-LHR --alternate JFK,YQX,KEF,SNN,LHR --diversion 60min --diversion-speed 420kt',
    'JFK-HKG --satellite 98W --satellite 143.5E --mask 5 --altitude FL350 --speed 480kt',
    'BOS-SFO --radars radars.csv --altitude 10000ft',
  ],
  argument: {
    syntax: '[path...]',
    help: 'such as BOS-NRT-SYD or "42.36,-71.01 to NRT"',
    heights: () => 'unused',
    async read(texts, given, file) {
      if (texts.length === 0 && !file)
        throw new UsageError('Give a path such as BOS-NRT, or a file of routes.', { fields: ['places'] });
      if (given.altitudeM !== undefined && !given.satellites && !given.radars)
        throw new UsageError('The altitude matters only to satellites and radars. Give some.', {
          fields: ['satellites', 'radars'],
        });
      const typed = await findPathsInWords(texts);
      return {
        ...given,
        paths: [...typed, ...(file ? await pathsIn(file) : [])],
      };
    },
  },
};
