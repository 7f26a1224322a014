// Finds each row of one Earth's table in the other's.
import type { Identity } from './identity.ts';
import { identityAt, type Findings, type Row, type Table } from './result.ts';

/** A row's index in each table, or undefined where that table does not have it. */
export type Pairing = readonly [first: number | undefined, second: number | undefined];

function overlapOf({ span: a }: Identity, { span: b }: Identity): number {
  return Math.min(a!.to, b!.to) - Math.max(a!.from, b!.from);
}

/** Pairs identities by key. A stretch is paired with the stretch of the same line that it overlaps most. */
export function pairUp(first: readonly Identity[], second: readonly Identity[]): Pairing[] {
  const isSame = ({ key, span }: Identity, index: number): boolean => !span && key === second[index]!.key;
  if (first.length === second.length && first.every(isSame)) return first.map((_, index) => [index, index]);
  const candidates = new Map<string, number[]>();
  second.forEach(({ key, span }, index) => {
    const group = candidates.get(span?.line ?? key);
    if (group) group.push(index);
    else candidates.set(span?.line ?? key, [index]);
  });
  const matches = first
    .flatMap((own, a) =>
      (candidates.get(own.span?.line ?? own.key) ?? []).map((b) => ({
        a,
        b,
        overlap: own.span ? overlapOf(own, second[b]!) : 0,
      })),
    )
    .filter(({ overlap }) => overlap >= 0)
    .sort((x, y) => y.overlap - x.overlap);
  const partners = new Map<number, number>();
  const taken = new Set<number>();
  for (const { a, b } of matches) {
    if (partners.has(a) || taken.has(b)) continue;
    partners.set(a, b);
    taken.add(b);
  }
  return [
    ...first.map((_, a): Pairing => [a, partners.get(a)]),
    ...second.flatMap((_, b): Pairing[] => (taken.has(b) ? [] : [[undefined, b]])),
  ];
}

export interface RowPair {
  readonly identity: Identity;
  readonly first: Row | undefined;
  readonly second: Row | undefined;
}

export function pairRows(id: string, first: Findings, second: Findings): RowPair[] {
  const [a, b] = [first, second].map(({ tables }) => {
    const table = tables.find((each) => each.id === id);
    const whole = tables.find((each) => each.id === table?.excerptOf);
    const identitiesOf = (own: Table | undefined): Identity[] =>
      own?.rows.map((_, index) => identityAt(own, index)) ?? [];
    const inWhole = new Map(identitiesOf(whole).map(({ key }, index) => [key, whole!.rows[index]!]));
    return { rows: table?.rows ?? [], identities: identitiesOf(table), inWhole };
  });
  return pairUp(a!.identities, b!.identities).map(([inFirst = -1, inSecond = -1]) => {
    const identity = a!.identities[inFirst] ?? b!.identities[inSecond]!;
    return {
      identity,
      first: a!.rows[inFirst] ?? a!.inWhole.get(identity.key),
      second: b!.rows[inSecond] ?? b!.inWhole.get(identity.key),
    };
  });
}
