import type { CommandLine } from '../../engine/command-line.ts';
import { vouchFor } from '../../engine/input/recheck.ts';
import { UsageError } from '../../engine/input/usage-error.ts';
import { toShapeRecord, type Imported } from '../../places/import/imported.ts';
import { nameOf, type PathPlace } from '../../places/place.ts';
import type { MemberRecord } from './input.ts';
import { readNamedSource } from './sources.ts';

/** A path of one stop is a place. */
function toMember(path: readonly PathPlace[]): MemberRecord {
  const { pathProperties, source } = path[0]!;
  const waypoints = path.map(({ pathProperties: _, ...place }) => place);
  return path.length === 1
    ? waypoints[0]!
    : { name: path.map(nameOf).join('–'), waypoints, properties: pathProperties, source };
}

function listMembers(file: Imported): MemberRecord[] {
  return file.type === 'routes'
    ? file.paths.map(toMember)
    : [...file.places, ...file.shapes.map(toShapeRecord)];
}

async function readTyped(text: string): Promise<MemberRecord[]> {
  const { findPaths, splitPaths } = await import('../../places/paths.ts');
  const { findPlace } = await import('../../places/find.ts');
  return splitPaths(text).flat().length > 1 ? (await findPaths(text)).map(toMember) : [await findPlace(text)];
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
    heights: () => 'unused',
    async read(texts, given, file, _, importPlaces) {
      if (texts.length === 0 && !file)
        throw new UsageError('Give the members first: a file, a built-in layer, a place or a route.');
      if (!given.areas) throw new UsageError('Give the areas.', { fields: ['areas'] });
      const lists: MemberRecord[][] = [];
      for (const text of texts) {
        const source = await readNamedSource(text, importPlaces);
        lists.push(source ? listMembers(source) : await readTyped(text));
      }
      return {
        ...given,
        members: vouchFor(([] as MemberRecord[]).concat(...lists, file ? listMembers(file) : [])),
      };
    },
  },
};
