// How an analysis describes its command. The flags are not here: they come from its fields.
import { InputError } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Imported } from '../places/import/imported.ts';
import type { Place } from '../places/place.ts';
import type { ImportPlaces, Values } from './input/field.ts';
import { UsageError } from './input/usage-error.ts';

/**
 * How much a file's heights matter, for when their column or unit is unclear.
 * `if-chosen` needs them only if the user names a column. `if-clear` leaves it to the analysis to speak of a doubt.
 */
export type HeightUse = 'needed' | 'wanted' | 'unused' | 'if-chosen' | 'if-clear';

export const COMMAND_GROUPS = {
  satellites: 'Satellites:',
  aviation: 'Routes and coverage:',
  antennas: 'Antennas (ETSI TR 102 375):',
  tools: 'Geometry, files and the app:',
} as const;

export interface Argument {
  /** Such as `[place...]`. */
  readonly syntax: string;
  readonly help?: string;
  /** Present if a file of places may be given as well as the argument, or in place of it. */
  heights?(given: Values): HeightUse;
  /** The flag of a file in which the argument is looked up. The input keeps what was found, and not the file. */
  readonly lookup?: { readonly flag: string; readonly help: string };
  /** Completes the input that the flags have `given`. Several inputs make several runs. */
  read(
    texts: readonly string[],
    given: Values,
    file: Imported | undefined,
    lookup: SourceFile | undefined,
    importPlaces: ImportPlaces,
  ): Promise<Values | Values[]>;
}

/** A long input in parts, for an analysis that gives one row and one feature for each member of its list. */
export interface Blocks {
  /** A few members that between them have every column. Each block starts with them, so all have the same columns. */
  readonly samples: Values;
  inputs(): Iterable<Values>;
}

export interface CommandLine {
  readonly group: keyof typeof COMMAND_GROUPS;
  readonly summary: string;
  readonly examples: readonly string[];
  /** `file` means that the argument is a file, which is run by whichever analysis can start from it. */
  readonly argument?: Argument | 'file';
  blocksOf?(input: Values): Blocks | undefined;
}

/** The typed places, and then those of the file. */
export async function placesIn(
  texts: readonly string[],
  file: Imported | undefined,
  find?: (text: string) => Promise<Place>,
): Promise<Place[]> {
  if (texts.length === 0 && !file)
    throw new UsageError('Give a place, or a file of them.', { fields: ['places'] });
  if (file && (file.type === 'routes' || file.places.length === 0))
    throw new InputError('The file holds routes or shapes, not places. Give a file of points.', {
      fields: ['places'],
    });
  // Imported here to keep it out of the app's first load, which includes each analysis's command.
  const { findPlace, withNamesJoined } = await import('../places/find.ts');
  const typed = await Promise.all(
    (await withNamesJoined(texts, ' ')).map((text) => (find ?? findPlace)(text)),
  );
  return [...typed, ...(file?.places ?? [])];
}

/** For an analysis whose `places` are the argument. */
export function placesArgument(heights: (given: Values) => HeightUse): Argument {
  return {
    syntax: '[place...]',
    heights,
    read: async (texts, given, file) => ({ ...given, places: await placesIn(texts, file) }),
  };
}
