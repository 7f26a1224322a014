// One approach: its routes and legs, with each fix looked up.
import { groupBy } from '../base/lists.ts';
import type { Airport } from './airport.ts';
import { variantsOf, type Variant } from './categories.ts';
import { referenceIn, type Fix } from './fix.ts';
import { codingOf, type Coding } from './leg.ts';
import { DamagedRecord, textAt, variationAt, type NumberedRecord } from './record.ts';

export type Segment = 'transition' | 'final' | 'missed';

export interface Leg {
  readonly line: number;
  /** Empty in the final and the missed approach. */
  readonly transition: string;
  readonly sequence: number;
  readonly segment: Segment;
  /** Column 43: `F` is the final approach fix, and `M` the missed approach point. */
  readonly role: string;
  /** Absent if the record is damaged. */
  readonly coding: Coding | undefined;
  readonly fixName: string | undefined;
  readonly fix: Fix | undefined;
  readonly navaid: Fix | undefined;
  readonly centre: Fix | undefined;
  /** Added to its magnetic courses, to make them true. */
  readonly variationDeg: number | undefined;
  /** What could not be read or found, each as a clause. */
  readonly faults: readonly string[];
}

export interface Route {
  /** Empty for the final, which goes on into the missed approach. */
  readonly transition: string;
  readonly legs: readonly Leg[];
}

export interface Procedure {
  readonly routes: readonly Route[];
  /** Damaged lines that belong to no route. */
  readonly damagedRecords: readonly NumberedRecord[];
  /** The navaid whose variation stands in for the airport's, which the file lacks. */
  readonly variationFrom: Fix | undefined;
  /** If the final is coded for several aircraft categories. Only the first is among the routes. */
  readonly finalCategories: readonly string[];
}

function legOf(airport: Airport, { line, text }: NumberedRecord, transition: string, segment: Segment): Leg {
  const faults: string[] = [];
  const read = airport.read(text, codingOf);
  if (read instanceof DamagedRecord) faults.push(`the record is damaged: ${read.message}`);
  const coding = read instanceof DamagedRecord ? undefined : read;
  function resolve(role: 'fix' | 'navaid' | 'centre'): Fix | undefined {
    const reference = referenceIn(text, role);
    const found = reference && airport.fixes.find(reference);
    if (typeof found !== 'string') return found;
    if (coding) faults.push(`the ${role} ${found}`);
    return undefined;
  }
  const [fix, navaid] = [resolve('fix'), coding && resolve('navaid')];
  return {
    line,
    transition,
    sequence: Number(textAt(text, 27, 29)) || 0,
    segment,
    role: textAt(text, 43),
    coding,
    fixName: referenceIn(text, 'fix')?.name,
    fix,
    navaid,
    // On any other leg these columns name the centre of a minimum safe altitude.
    centre: coding?.type === 'RF' ? resolve('centre') : undefined,
    // A hold at a VOR lies on one of its radials.
    variationDeg: (navaid ?? (coding?.type.startsWith('H') ? fix : undefined))?.variationDeg,
    faults,
  };
}

/** By their sequence numbers, unless one is damaged. A record that was pasted twice counts once. */
function inSequence(records: readonly NumberedRecord[]): NumberedRecord[] {
  const distinct = [
    ...new Map(records.map((record) => [record.text.slice(0, 123).trimEnd(), record])).values(),
  ];
  const sequenceOf = ({ text }: NumberedRecord): number => Number(textAt(text, 27, 29)) || NaN;
  return distinct.every(sequenceOf) ? distinct.sort((a, b) => sequenceOf(a) - sequenceOf(b)) : distinct;
}

function variantsByTransition(airport: Airport, ident: string): Map<string, Variant[]> {
  const byTransition = groupBy(airport.legsOf(ident), ({ text }) =>
    textAt(text, 20) === 'A' ? textAt(text, 21, 25) || '?' : '',
  );
  return new Map([...byTransition].map(([transition, records]) => [transition, variantsOf(records)]));
}

/** A transition that is coded for several categories is a route for each, named as in `ALPHA CAT AB`. */
function routesOf(airport: Airport, ident: string): Route[] {
  const named = [...variantsByTransition(airport, ident)].flatMap(([name, variants]) =>
    name
      ? variants.map(({ category, records }) => ({ transition: `${name} ${category}`.trim(), records }))
      : { transition: '', records: variants[0]!.records },
  );
  return named.map(({ transition, records }) => {
    let isMissed = false;
    const legs = inSequence(records).map((record) => {
      // The missed approach follows the leg whose role is M. Its own first leg is marked too, which helps if that one
      // is lost.
      isMissed ||= textAt(record.text, 42) === 'M' || textAt(record.text, 20) === 'Z';
      const leg = legOf(
        airport,
        record,
        transition,
        transition ? 'transition' : isMissed ? 'missed' : 'final',
      );
      isMissed ||= leg.role === 'M';
      return leg;
    });
    return { transition, legs };
  });
}

/** The transitions come first, and the final last. */
export function procedureOf(airport: Airport, ident: string): Procedure {
  const routes = routesOf(airport, ident).sort((a, b) => Number(!a.transition) - Number(!b.transition));
  const { reference } = airport;
  const read = reference && airport.read(reference.text, (text) => variationAt(text, 52));
  const ownDeg = read instanceof DamagedRecord ? undefined : read;
  const navaids = routes.flatMap(({ legs }) => legs.map(({ navaid }) => navaid));
  const variationFrom =
    ownDeg === undefined ? navaids.findLast((each) => each?.variationDeg !== undefined) : undefined;
  const withVariation = (leg: Leg): Leg => ({
    ...leg,
    variationDeg: leg.variationDeg ?? ownDeg ?? variationFrom?.variationDeg,
  });
  return {
    routes: routes.map(({ transition, legs }) => ({ transition, legs: legs.map(withVariation) })),
    damagedRecords: [
      ...(read instanceof DamagedRecord ? [reference!] : []),
      ...airport.damagedRecordsOf(ident),
    ],
    variationFrom,
    finalCategories: (variantsByTransition(airport, ident).get('') ?? []).flatMap(
      ({ category }) => category || [],
    ),
  };
}

export function transitionsOf(airport: Airport, ident: string): string[] {
  return routesOf(airport, ident).flatMap(({ transition }) => transition || []);
}
