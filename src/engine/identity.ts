// Keys for rows and features. They are made from content, such as a position, since names repeat in real files and
// the index in a filtered list differs between Earths.
import type { LatLon } from '../geodesy/position.ts';
import type { Columns } from '../places/columns.ts';
import type { Place } from '../places/place.ts';

export interface Identity {
  /** Unique among the rows of a table, and among the features of a role. A row and its features share it. */
  readonly key: string;
  /** The key of the member of the input's list that it belongs to. */
  readonly member?: string | undefined;
  /** The cells of the file's row that it came from. The engine copies them into its row and its features. */
  readonly columns?: Columns | undefined;
  /** For a calendar's event: what it is, without the inputs that only move its times, so that it outlasts a correction. */
  readonly occasion?: string;
  /** For a stretch of a line, whose ends differ between Earths. Stretches of the same line are paired by overlap. */
  readonly span?: { readonly line: string; readonly from: number; readonly to: number };
}

/** Something in an input, with its identity. */
export interface Identified<Value> {
  readonly identity: Identity;
  readonly value: Value;
}

/** 60 bits of two FNV-1a hashes. A collision costs nothing, since `identify` makes keys unique. */
function digestOfCodes(count: number, codeAt: (index: number) => number): string {
  let low = 0x811c9dc5 | 0;
  let high = 0x9e3779b9 | 0;
  for (let index = 0; index < count; index++) {
    const code = codeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x85ebca6b);
  }
  return (high >>> 2).toString(32) + (low >>> 2).toString(32);
}

export function digestOf(text: string): string {
  return digestOfCodes(text.length, (index) => text.charCodeAt(index));
}

/** To a ten-millionth of a degree. Writing the numbers out would take several times as long. */
export function digestOfPositions(positions: readonly LatLon[]): string {
  return digestOfCodes(2 * positions.length, (index) => {
    const { lat, lon } = positions[index >> 1]!;
    return Math.round((index % 2 === 0 ? lat : lon) * 1e7);
  });
}

/** Gives each value an identity. Duplicates, such as two identical rows of a file, get `~2`, `~3` and so on. */
export function identify<Value>(
  values: readonly Value[],
  describe: (value: Value) => Identity,
): Identified<Value>[] {
  const counts = new Map<string, number>();
  return values.map((value) => {
    const identity = describe(value);
    const count = (counts.get(identity.key) ?? 0) + 1;
    counts.set(identity.key, count);
    return { value, identity: count === 1 ? identity : { ...identity, key: `${identity.key}~${count}` } };
  });
}

/** Marks each item as a member of the list that a user selects from. */
export function asMembers<Value>(items: readonly Identified<Value>[]): Identified<Value>[] {
  return items.map(({ value, identity: { key, columns } }) => ({
    value,
    identity: { key, member: key, columns },
  }));
}

export function withColumns(key: string, columns: Columns | undefined): Identity {
  const cells = columns ? Object.values(columns) : [];
  return cells.length > 0 ? { key: [key, digestOf(cells.join('\n'))].join('#'), columns } : { key };
}

/** The key is made from the position and the file's cells. */
export function placeIdentity({ lat, lon, heightM, properties }: Place): Identity {
  // `join` makes one flat string, where a template literal would keep each of its pieces in memory.
  return withColumns((heightM === undefined ? [lat, lon] : [lat, lon, heightM]).join(), properties);
}

export function placeMembers<Own extends Place>(places: readonly Own[]): Identified<Own>[] {
  return asMembers(identify(places, placeIdentity));
}

/** The identity of a part, such as one contour of a radar. It keeps the whole's member and columns. */
export function partOf({ key, member, columns }: Identity, what: string | number): Identity {
  return { key: `${key}/${what}`, member, columns };
}

export function stretchOf(line: Identity, from: number, to: number): Identity {
  return { ...partOf(line, from), span: { line: line.key, from, to } };
}
