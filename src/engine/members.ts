// The list that a user selects from: the stations of a file, or the paths of a network.
import { InputError, quoted } from '../base/input-error.ts';
import { greatest } from '../base/lists.ts';
import type { LatLon } from '../geodesy/position.ts';
import { nameOf, type Place } from '../places/place.ts';
import { counted, formatPosition } from '../text/display.ts';
import { placeMembers, type Identity } from './identity.ts';
import type { Values } from './input/field.ts';

export interface Member {
  readonly identity: Identity;
  readonly name: string;
  /** Where a click selects it, if it is one point. */
  readonly at?: LatLon | undefined;
}

export interface Members<Input = Values> {
  /** In lower case and singular. */
  readonly noun: string;
  /** The field that holds the list. */
  readonly field: keyof Input & string;
  /** A second field, whose items follow those of the first. */
  readonly moreField?: keyof Input & string;
  of(input: Input): Member[];
  /** The input for one selected member. When absent, that is the input with its list cut down to the member. */
  only?(input: Input, index: number): Input;
}

export function membersAt(places: readonly Place[], name: (place: Place) => string = nameOf): Member[] {
  return placeMembers(places).map(({ identity, value }) => ({ identity, name: name(value), at: value }));
}

/** For an analysis whose `places` are its members. */
export function listOfPlaces(noun: string): Omit<Members<{ places: Place[] }>, 'only' | 'moreField'> {
  return { noun, field: 'places', of: ({ places }) => membersAt(places) };
}

export function memberFields({ field, moreField }: Members): string[] {
  return moreField ? [field, moreField] : [field];
}

export function listIn(members: Members, input: Values): readonly unknown[] {
  const [list, more = []] = memberFields(members).map((key) => input[key] as unknown[]);
  return more.length > 0 ? [...list!, ...more] : list!;
}

/** A patch that keeps some of the members, each known by its place among them all. */
export function keepMembers(members: Members, input: Values, isKept: (index: number) => boolean): Values {
  let index = 0;
  return Object.fromEntries(
    memberFields(members).map((key) => [key, (input[key] as unknown[]).filter(() => isKept(index++))]),
  );
}

/** The input for one member alone. */
export function inputOfMember(members: Members, input: Values, index: number): Values {
  return (
    members.only?.(input, index) ?? { ...input, ...keepMembers(members, input, (each) => each === index) }
  );
}

/** Turns a patch to one member's input into a patch to the whole input. */
export function listPatch(members: Members, input: Values, index: number, patch: Values): Values {
  const own = patch[members.field] as unknown[] | undefined;
  return own ? { ...patch, [members.field]: listIn(members, input).toSpliced(index, 1, ...own) } : patch;
}

/** The first column is chosen that has this share of the distinct values of the most varied one. */
const NEARLY_ALL = 0.9;
const MAX_SAMPLED = 2000;

function distinguishingColumn(members: readonly Member[]): string | undefined {
  const sample = members.slice(0, MAX_SAMPLED).map(({ identity }) => identity.columns ?? {});
  const counts = Object.keys(sample[0] ?? {}).map((key) => ({
    key,
    count: new Set(sample.map((columns) => columns[key] ?? '')).size,
  }));
  const most = greatest(counts.map(({ count }) => count));
  return counts.find(({ count }) => count > 1 && count >= NEARLY_ALL * most)?.key;
}

/** For each member, what tells it from others of its name, such as a call sign. Nothing if its name is unique. */
export function detailsOf(members: readonly Member[]): (string | undefined)[] {
  const uses = new Map<string, number>();
  for (const { name } of members) uses.set(name, (uses.get(name) ?? 0) + 1);
  const column = distinguishingColumn(members.filter(({ name }) => uses.get(name)! > 1));
  return members.map(({ name, identity, at }) => {
    if (uses.get(name) === 1) return undefined;
    const detail = String((column && identity.columns?.[column]) ?? (at ? formatPosition(at) : ''));
    return detail && detail !== name ? detail : undefined;
  });
}

export function labelsOfMembers(members: readonly Member[]): string[] {
  return detailsOf(members).map((detail, index) => members[index]!.name + (detail ? ` (${detail})` : ''));
}

/** The texts by which a member can be asked for. */
export function wordsFor({ name, identity }: Member): string[] {
  return [name, ...Object.values(identity.columns ?? {})].map((cell) => String(cell ?? '').toLowerCase());
}

const MAX_LISTED = 5;

/** The index of the member with that name, that value in one of its columns, or that number, as in `#3`. */
export function findMember(members: Members, input: Values, text: string): number {
  const all = members.of(input);
  if (all.length === 0)
    throw new InputError(`There is no list here to select ${quoted(text)} from. Leave that out.`, {
      fields: ['select'],
    });
  const labels = labelsOfMembers(all);
  const wanted = text.trim().toLowerCase();
  const found = all.flatMap((member, index) =>
    [`#${index + 1}`, labels[index]!.toLowerCase(), ...wordsFor(member)].includes(wanted) ? [index] : [],
  );
  if (found.length === 1) return found[0]!;
  const fault =
    found.length === 0 ? `matches no ${members.noun}` : `matches ${counted(found.length, members.noun)}`;
  const examples = (found.length > 0 ? found : [...all.keys()])
    .slice(0, MAX_LISTED)
    .map((index) => `#${index + 1} for ${labels[index]}`);
  throw new InputError(
    `${quoted(text)} ${fault}. Give a name or a cell that only one has, or its number: ${examples.join(', ')}.`,
    { fields: ['select'] },
  );
}
