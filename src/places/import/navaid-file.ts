import { InputError, quoted } from '../../base/input-error.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { Place } from '../place.ts';
import { readPlaces } from './read.ts';

/** Any file of places serves. It must say for itself where they are, since the flags for columns are another file's. */
export async function readNavaids(file: SourceFile): Promise<Place[]> {
  const fields = ['navaids'];
  const read = await readPlaces(file, { heightColumn: '' }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.sentence, { fields }) : error;
  });
  if (read.type === 'routes' || read.places.length === 0)
    throw new InputError(`${quoted(file.name)} holds no points. Give a file of navaids or fixes.`, {
      fields,
    });
  return read.places.map((place) => ({ ...place, source: file.name }));
}
