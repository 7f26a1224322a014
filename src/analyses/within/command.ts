import type { CommandLine } from '../../engine/command-line.ts';
import { vouchFor } from '../../engine/input/recheck.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { toShapeRecord, type Imported } from '../../places/import/imported.ts';
import { nameOf, type PathPlace } from '../../places/place.ts';
import type { MemberRecord } from './input.ts';
import { readNamedSource } from './sources.ts';

const MAX_NAMED_STOPS = 6;

/** A path of one stop is a place. */
function toMember(path: readonly PathPlace[]): MemberRecord {
  const { pathProperties, source } = path[0]!;
  const waypoints = path.map(({ name, lat, lon, notes }) => ({ name, lat, lon, notes }));
  if (path.length === 1) return waypoints[0]!;
  const named = path.length > MAX_NAMED_STOPS ? [path[0]!, path.at(-1)!] : path;
  return { name: named.map(nameOf).join('–'), waypoints, properties: pathProperties, source };
}

/** The fixes of a flight's log are one line, as they are to `route`. */
async function listMembers(file: Imported): Promise<MemberRecord[]> {
  if (file.type === 'routes') return file.paths.map(toMember);
  const { holdsOnlyFlights } = await import('../../places/import/route-offer.ts');
  const { tracePaths } = await import('../../places/import/file-paths.ts');
  return holdsOnlyFlights(file)
    ? tracePaths(file).map(toMember)
    : [...file.places, ...file.shapes.map(toShapeRecord)];
}

async function readTyped(text: string): Promise<MemberRecord[]> {
  const { findPaths, isOnePlace } = await import('../../places/paths.ts');
  const { findPlace } = await import('../../places/find.ts');
  return (await isOnePlace(text, {})) ? [await findPlace(text)] : (await findPaths(text)).map(toMember);
}

export const command: CommandLine = {
  group: 'aviation',
  summary: 'which sites, routes and regions are inside which areas',
  examples: [
    'LHR-SIN --areas countries',
    'sites.csv --areas beam.gxt --highest gainDb',
    'Australia --areas beam.gxt -o gap.geojson',
    'airports --where "size = large" --areas us-states',
  ],
  argument: {
    syntax: '[members...]',
    help: 'a file, airports, countries, us-states, one country or state, a place, or a route such as LHR-SIN',
    heights: () => 'if-clear',
    async read(texts, given, file, _, importPlaces) {
      if (texts.length === 0 && !file)
        throw new UsageError('Give the members first: a file, a built-in layer, a place or a route.');
      if (!given.areas) throw new UsageError('Give the areas.', { fields: ['areas'] });
      const lists: MemberRecord[][] = [];
      for (const text of texts) {
        const source = await readNamedSource(text, importPlaces);
        lists.push(await (source ? listMembers(source) : readTyped(text)));
      }
      return {
        ...given,
        members: vouchFor(([] as MemberRecord[]).concat(...lists, file ? await listMembers(file) : [])),
      };
    },
  },
};
