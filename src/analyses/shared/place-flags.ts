// Flags that give a list of places other than the command's argument.
import { InputError } from '../../base/input-error.ts';
import type { Flag } from '../../engine/input/field.ts';
import { readBuiltIn } from '../../places/built-in.ts';
import { findPlace } from '../../places/find.ts';
import type { Imported } from '../../places/import/imported.ts';
import type { Place } from '../../places/place.ts';

/** `noun` is what they are to be, in the plural. */
export function placesOfFile(file: Imported, noun: string): Place[] {
  if (file.type === 'places' && file.places.length > 0) return file.places;
  throw new InputError(`The file holds routes or shapes, not ${noun}. Give a file of points.`);
}

/** `--target` and `--targets`, for a field called `targets`. `noun` is what a file's places are to be. */
export function targetFlags(help: string, noun: string): Flag[] {
  return [
    {
      name: 'target',
      hint: 'place',
      help,
      repeats: true,
      read: async (text) => ({ targets: [await findPlace(text)] }),
    },
    {
      name: 'targets',
      hint: 'file',
      help: 'a file of such places, or airports',
      read: async (path, _, importPlaces) => ({
        targets:
          path === 'airports'
            ? (await readBuiltIn(path)).places
            : placesOfFile(await importPlaces(path, 'wanted'), noun),
      }),
    },
  ];
}
