// What differs between one analysis's findings on two Earths.
import { wrap180 } from '../geodesy/angles.ts';
import { isLength, type Cell, type Measure } from '../text/display.ts';
import { detailsOf, type Member } from './members.ts';
import { pairRows, type RowPair } from './pairing.ts';
import { pickCells, type Figure, type Findings, type Quantity, type Row } from './result.ts';

/** The row that a difference is about. The figures count as one row, of no table. */
export interface Subject {
  /** For a reader: the row's name, made distinct, or "Overall". */
  readonly item: string;
  readonly table: string | null;
  readonly rowKey: string | null;
  readonly member?: string | undefined;
  /** Its cells from the user's file. */
  readonly columns?: Row | undefined;
}

export interface Difference extends Quantity, Subject {
  readonly first: number | null;
  readonly second: number | null;
  /** The second Earth's value less the first's. Null if only one of them has a value. */
  readonly difference: number | null;
  /** The Earth that has a value, if only one does. */
  readonly onlyOn?: string | undefined;
}

/** A row that only one Earth has. */
export interface Unpaired extends Subject {
  readonly onlyOn: string;
}

/** A yes on one Earth that is a no on the other, such as whether a satellite is visible. */
export interface Reversal extends Quantity, Subject {
  readonly first: boolean;
  readonly second: boolean;
}

/** A difference between two Earths that belongs to a row but is no column of it, such as the gap between two tracks. */
export interface Contrast extends Figure {
  readonly table: string;
  readonly rowKey: string;
}

export interface Summary {
  readonly rowCount: number;
  /** How many of the rows that both Earths have differ. */
  readonly differingCount: number;
  /** The greatest difference in each quantity. */
  readonly greatest: readonly Difference[];
  readonly unpaired: readonly Unpaired[];
  readonly reversals: readonly Reversal[];
}

export interface Compared {
  /** The greatest come first, and those with a value on one Earth only come last. */
  readonly differences: readonly Difference[];
  readonly summary: Summary;
}

type OnEarth = Findings & { readonly earth: string };

/** One row as each Earth has it, and the quantities to compare in it. */
interface Line extends Pick<RowPair, 'first' | 'second'> {
  readonly subject: Subject;
  readonly quantities: readonly Quantity[];
}

/** Measures that are stored in one unit, and so can be ranked together. */
export function dimensionOf(measure: Measure): string {
  if (measure === 'lat' || measure === 'lon') return 'angle';
  return isLength(measure) ? 'distance' : measure;
}

/** The second value less the first, the short way round for an angle. */
export function signedDifference({ measure }: Quantity, first: number, second: number): number {
  return measure === 'lon' || measure === 'angle' ? wrap180(second - first) : second - first;
}

/** Rows of one name are told apart by their members and their dates, and failing that by a number. */
function itemNamer(
  members: readonly Member[],
): (pairs: readonly RowPair[], nameKey: string, timeKey?: string) => string[] {
  const details = detailsOf(members);
  const byKey = new Map(
    members.map(({ identity, name }, index) => [identity.key, { name, detail: details[index] }]),
  );
  return (pairs, nameKey, timeKey) => {
    const uses = new Map<string, number>();
    return pairs.map(({ identity, first, second }) => {
      const own = String((first ?? second)![nameKey]);
      const member = members.length > 1 ? byKey.get(identity.member ?? '') : undefined;
      const date = timeKey && String((first ?? second)![timeKey]).slice(0, 10);
      const more = [member?.name && !own.includes(member.name) && member.name, member?.detail, date].filter(
        Boolean,
      );
      const name = more.length > 0 ? `${own} (${more.join(', ')})` : own;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      return uses.get(name)! > 1 ? `${name} (${uses.get(name)})` : name;
    });
  };
}

function linesOf(first: Findings, second: Findings, members: readonly Member[]): Line[] {
  const nameItems = itemNamer(members);
  const tables = [...first.tables, ...second.tables].filter(({ bulky }) => !bulky);
  return [...new Set(tables.map(({ id }) => id))].flatMap((table) => {
    const all = tables.filter(({ id }) => id === table).flatMap(({ columns }) => columns);
    const [naming, ...columns] = new Map(all.map((column) => [column.key, column])).values();
    const [carried, quantities] = [
      columns.filter((each) => each.isCarried),
      columns.filter((each) => !each.isCarried),
    ];
    const pairs = pairRows(table, first, second);
    const items = nameItems(pairs, naming!.key, columns.find(({ measure }) => measure === 'time')?.key);
    return pairs.map((rows, index) => {
      const { key: rowKey, member } = rows.identity;
      const own = carried.length > 0 ? pickCells((rows.first ?? rows.second)!, carried) : undefined;
      return {
        first: rows.first,
        second: rows.second,
        quantities,
        subject: { item: items[index]!, table, rowKey, member, columns: own },
      };
    });
  });
}

function overallLine(first: Findings, second: Findings): Line {
  const cellsOf = ({ figures }: Findings): Row =>
    Object.fromEntries(figures.map(({ key, value }) => [key, value]));
  const quantities = [
    ...new Map([...second.figures, ...first.figures].map((each) => [each.key, each])).values(),
  ];
  return {
    subject: { item: 'Overall', table: null, rowKey: null },
    quantities,
    first: cellsOf(first),
    second: cellsOf(second),
  };
}

function formatOf({ key, label, measure, decimals, symbol, rounding }: Quantity): Quantity {
  return { key, label, measure, decimals, symbol, rounding };
}

function differencesIn(
  { subject, quantities, ...rows }: Line,
  earths: readonly [string, string],
): Difference[] {
  const { item, table, rowKey, member, columns } = subject;
  const numberIn = (cell: Cell | undefined): number | null => (typeof cell === 'number' ? cell : null);
  return quantities.flatMap((each) => {
    const [first, second] = [numberIn(rows.first?.[each.key]), numberIn(rows.second?.[each.key])];
    if (each.measure === 'text' || first === second) return [];
    const isPaired = first !== null && second !== null;
    const onlyOn = isPaired ? undefined : earths[first === null ? 1 : 0];
    const difference = isPaired ? signedDifference(each, first, second) : null;
    const { key, label, measure, decimals, symbol, rounding } = each;
    // There can be a million of these, and spreading would make each several times as large.
    return {
      item,
      table,
      rowKey,
      member,
      columns,
      key,
      label,
      measure,
      decimals,
      symbol,
      rounding,
      first,
      second,
      difference,
      onlyOn,
    };
  });
}

function reversalsIn({ subject, quantities, ...rows }: Line): Reversal[] {
  return quantities.flatMap((each) => {
    const [first, second] = [rows.first?.[each.key], rows.second?.[each.key]];
    return typeof first === 'boolean' && second === !first
      ? [{ ...subject, ...formatOf(each), first, second: !first }]
      : [];
  });
}

/** Metres and degrees cannot be ranked against each other, so each is ranked against the greatest of its unit. */
function greatestFirst(differences: readonly Difference[]): Difference[] {
  const tops = new Map<string, number>();
  for (const { measure, difference } of differences)
    tops.set(dimensionOf(measure), Math.max(tops.get(dimensionOf(measure)) ?? 0, Math.abs(difference ?? 0)));
  const shares = Float64Array.from(differences, ({ measure, difference }) =>
    difference === null ? -1 : Math.abs(difference) / (tops.get(dimensionOf(measure)) || 1),
  );
  return [...differences.keys()].sort((a, b) => shares[b]! - shares[a]!).map((index) => differences[index]!);
}

function greatestOfEach(ranked: readonly Difference[]): Difference[] {
  const found: Difference[] = [];
  for (const each of ranked)
    if (each.difference && !found.some(({ key, label }) => key === each.key && label === each.label))
      found.push(each);
  return found;
}

export function compareFindings(
  first: OnEarth,
  second: OnEarth,
  members: readonly Member[],
  contrasts: readonly Contrast[],
): Compared {
  const earths = [first.earth, second.earth] as const;
  const [lines, overall] = [linesOf(first, second, members), overallLine(first, second)];
  const byLine = lines.map((line) => differencesIn(line, earths));
  const inTables = byLine.flat();
  const byRow = new Map(contrasts.map((each) => [each.rowKey, each]));
  const differences = greatestFirst([
    // A figure that only repeats a table's cell is not listed twice.
    ...differencesIn(overall, earths).filter(
      (figure) => !inTables.some((other) => other.first === figure.first && other.second === figure.second),
    ),
    ...inTables,
    ...lines.flatMap(({ subject }) => {
      const own = byRow.get(subject.rowKey!);
      return own?.table === subject.table
        ? { ...subject, ...formatOf(own), first: null, second: null, difference: Number(own.value) }
        : [];
    }),
  ]);
  const isPaired = (line: Line): boolean => line.first !== undefined && line.second !== undefined;
  return {
    differences,
    summary: {
      rowCount: lines.length,
      differingCount: lines.filter((line, index) => isPaired(line) && byLine[index]!.length > 0).length,
      greatest: greatestOfEach(differences),
      unpaired: lines
        .filter((line) => !isPaired(line))
        .map((line) => ({ ...line.subject, onlyOn: earths[line.first ? 0 : 1] })),
      reversals: [overall, ...lines].flatMap(reversalsIn),
    },
  };
}
