import { InputError } from '../../base/input-error.ts';
import type { CommandLine } from '../../engine/command-line.ts';
import type { Values } from '../../engine/input/field.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { isFlown } from '../../places/flown.ts';
import type { Imported } from '../../places/import/imported.ts';
import { findPathsInWords } from '../../places/paths.ts';
import type { PathPlace } from '../../places/place.ts';
import { mention } from '../../text/mentions.ts';

function needsOwnAltitudes({ altitudeM, satellites, radars }: Values): boolean {
  return altitudeM === undefined && Boolean(satellites ?? radars);
}

/** A track always keeps its altitudes, or says why it has none. Any other path keeps them only if they are needed. */
function settleAltitudes(path: PathPlace[], file: Imported, areNeeded: boolean): PathPlace[] {
  const doubt = file.type === 'places' ? file.heightDoubt : undefined;
  if (!isFlown(path))
    return areNeeded
      ? path
      : path.map((place) => (place.heightM === undefined ? place : { ...place, heightM: undefined }));
  if (!doubt) return path;
  const text = `${doubt.sentence.replace(/\.$/, '')}${doubt.fields.map((field) => mention(field)).join('')}. They are not used.`;
  return path.with(0, { ...path[0]!, notes: [...(path[0]!.notes ?? []), { text, level: 'doubt' }] });
}

async function pathsIn(file: Imported, given: Values): Promise<PathPlace[][]> {
  const paths = (await import('../../places/import/file-paths.ts')).tracePaths(file);
  if (paths.length > 0) return paths.map((path) => settleAltitudes(path, file, needsOwnAltitudes(given)));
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
    '--places flight.kml --radars radars.csv --ground world',
  ],
  argument: {
    syntax: '[path...]',
    help: 'such as BOS-NRT-SYD, "42.36,-71.01 to NRT" or "EINN DCT 52N020W CYQX"',
    heights: (given) => (needsOwnAltitudes(given) ? 'needed' : 'if-clear'),
    lookup: { flag: 'navaids', help: "places a flight plan's fixes, by their idents" },
    async read(texts, given, file, lookup) {
      if (texts.length === 0 && !file)
        throw new UsageError('Give a path such as BOS-NRT, or a file of routes.', { fields: ['places'] });
      if (given.altitudeM !== undefined && !given.satellites && !given.radars)
        throw new UsageError('The altitude matters only to satellites and radars. Give some.', {
          fields: ['satellites', 'radars'],
        });
      const navaids =
        lookup && (await (await import('../../places/import/navaid-file.ts')).readNavaids(lookup));
      const typed = await findPathsInWords(texts, { navaids });
      return {
        ...given,
        paths: [...typed, ...(file ? await pathsIn(file, given) : [])],
      };
    },
  },
};
