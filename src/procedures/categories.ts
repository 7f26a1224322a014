// From ARINC 424-20, column 26 is the aircraft category, and a route may be coded once for each.
import { textAt, type NumberedRecord } from './record.ts';

/** The codes of paragraph 5.301 that stand for several categories. A to E stand for themselves. */
const CATEGORIES: Readonly<Record<string, string>> = {
  F: 'AB',
  G: 'CD',
  I: 'ABC',
  J: 'ABCD',
  K: 'ABCDE',
  L: 'DE',
  M: 'BC',
  N: 'CDE',
  O: 'BCDE',
};

export interface Variant {
  /** Such as `CAT AB`. Empty if the route is coded only once. */
  readonly category: string;
  readonly records: readonly NumberedRecord[];
}

const codeOf = ({ text }: NumberedRecord): string => textAt(text, 26);
const sequenceOf = ({ text }: NumberedRecord): string => textAt(text, 27, 29);

function categoryOf(code: string): string {
  if (code === '') return 'OTHERS';
  return /[A-GI-O]/.test(code) ? `CAT ${CATEGORIES[code] ?? code}` : `TYPE ${code}`;
}

/** The records of one route, by category. Legs that name none are shared, unless they are a route of their own. */
export function variantsOf(records: readonly NumberedRecord[]): Variant[] {
  const taken = new Set(records.filter(codeOf).map(sequenceOf));
  const plain = records.filter((record) => !codeOf(record));
  const isShared = !plain.some((record) => taken.has(sequenceOf(record)));
  const codes = [...new Set(records.map(codeOf))].filter((code) => code || !isShared);
  if (codes.length < 2) return [{ category: '', records }];
  return codes.map((code) => ({
    category: categoryOf(code),
    records: records.filter((record) => codeOf(record) === code || (isShared && !codeOf(record))),
  }));
}
