// What a word of the command names: a built-in layer, a file, or one country or state.
import { InputError, MissingFile, quoted } from '../../base/input-error.ts';
import type { Flag, ImportPlaces } from '../../engine/input/field.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { BUILT_IN_IDS, findRegions, isBuiltIn, readBuiltIn } from '../../places/built-in.ts';
import { toShapeRecord, type Imported } from '../../places/import/imported.ts';
import { facts } from '../../places/note.ts';
import { addNotes } from '../../places/place.ts';
import { isRegion } from '../../shapes/planar.ts';
import { counted } from '../../text/display.ts';

/** USA is also an airport's code, which is far less likely to be meant here. */
const SHORT_NAMES: Record<string, string> = {
  US: 'United States',
  USA: 'United States',
  UK: 'United Kingdom',
  UAE: 'United Arab Emirates',
};
const LOOKS_LIKE_PATH = /^[.~]*[/\\]|\.[a-z]\w*$/i;

function asImported(found: Pick<Imported & { type: 'places' }, 'places' | 'shapes'>): Imported {
  return { type: 'places', ...found, problems: [], warnings: [] };
}

async function readNamedRegion(text: string): Promise<Imported | undefined> {
  const [found, other] = (await findRegions(SHORT_NAMES[text.toUpperCase()] ?? text)).filter(
    ({ isExact }) => isExact,
  );
  if (other)
    throw new InputError(
      `${quoted(text)} is both a country and a US state. Give countries or us-states, and filter by name.`,
    );
  if (!found) return undefined;
  const { shapes } = await readBuiltIn(found.layer);
  return asImported({ places: [], shapes: shapes.filter(({ name }) => name === found.name) });
}

/** Undefined if the text names none of them, and does not look like a path. */
export async function readNamedSource(
  text: string,
  importPlaces: ImportPlaces,
): Promise<Imported | undefined> {
  const id = text.toLowerCase();
  if (isBuiltIn(id)) return asImported(await readBuiltIn(id));
  try {
    return await importPlaces(text, 'if-clear');
  } catch (error) {
    if (!(error instanceof MissingFile)) throw error;
    const region = await readNamedRegion(text);
    if (!region && LOOKS_LIKE_PATH.test(text)) throw error;
    return region;
  }
}

export const AREAS_FLAG: Flag = {
  name: 'areas',
  hint: 'source...',
  help: 'a file of regions, countries, us-states, or one of those by name',
  repeats: true,
  async read(text, _, importPlaces) {
    const source = await readNamedSource(text, importPlaces);
    if (!source)
      throw new InputError(
        `${quoted(text)} is no file, country or state. Check the path, or give ${BUILT_IN_IDS.slice(0, 2).join(' or ')}.`,
      );
    // An area that is left out would turn what it holds to outside.
    const [problem] = source.problems;
    if (problem)
      throw new InputError(
        `${problem.name ? quoted(problem.name) : 'An area'} of ${quoted(text)} cannot be read. ${describeProblem(problem)} Mend it, or delete it.`,
      );
    if (source.type === 'routes' || !source.shapes.some(({ geometry }) => isRegion(geometry)))
      throw new InputError(`${quoted(text)} has no regions. Give polygons, or the contours of a GXT file.`);
    const [first, ...others] = source.shapes.map(toShapeRecord);
    const count = source.places.length;
    const notes = facts(count > 0 && `The areas leave out ${counted(count, 'point')} of ${text}.`);
    return { areas: [addNotes(first!, ...notes), ...others] };
  },
};
