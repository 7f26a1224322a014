// The numbers that databases and terrain models write where they have no height.
import { counted } from '../../text/display.ts';
import type { ImportedPlaces } from './imported.ts';

/** 9999 is not among them, since it is also a real altitude. */
const VOID = /^(-9{3,}(\.9+)?|-999+8|-8888|-3276[78]|9{5,}(\.9+)?)$/;
/** The ends of a float's range. */
const MIN_HUGE = 1e20;

export function marksVoid(height: number | undefined): boolean {
  return (
    height !== undefined &&
    (Math.abs(height) >= MIN_HUGE || (Math.abs(height) >= 999 && VOID.test(String(height))))
  );
}

export function voidWarnings(marks: readonly number[]): string[] {
  if (marks.length === 0) return [];
  return [
    `No height is read for ${counted(marks.length, 'place')}, since ${[...new Set(marks)].slice(0, 3).join(' or ')} marks a missing value.`,
  ];
}

/** For features, whose heights are their third coordinates. */
export function withoutVoidHeights(imported: ImportedPlaces): ImportedPlaces {
  const marks = imported.places.filter(({ heightM }) => marksVoid(heightM)).map(({ heightM }) => heightM!);
  if (marks.length === 0) return imported;
  return {
    ...imported,
    places: imported.places.map((place) =>
      marksVoid(place.heightM) ? { ...place, heightM: undefined } : place,
    ),
    warnings: [...imported.warnings, ...voidWarnings(marks)],
  };
}
