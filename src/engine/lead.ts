import { signedDifference } from './compare.ts';
import { nounOf } from './input/field.ts';
import type { Figure, Quantity } from './result.ts';

/** The figure that a comparison's headline is about. */
export interface Lead extends Quantity {
  /** Such as "this route", or "the elevation". */
  readonly subject: string;
  readonly first: number;
  readonly difference: number;
}

export type Subjects = Readonly<Record<string, string>>;

/** A difference of less than this share of a value is only rounding. */
const MIN_SHARE = 1e-9;

export function leadOf(
  first: readonly Figure[],
  second: readonly Figure[],
  subjects: Subjects = {},
): Lead | undefined {
  const leads = first.flatMap(({ value, ...each }): Lead[] => {
    const other = second.find(({ key }) => key === each.key)?.value;
    if (typeof value !== 'number' || typeof other !== 'number' || each.measure === 'text') return [];
    const difference = signedDifference(each, value, other);
    const subject = subjects[each.key] ?? `the ${nounOf(each)}`;
    return Math.abs(difference) > MIN_SHARE * Math.max(1, Math.abs(value))
      ? [{ ...each, subject, first: value, difference }]
      : [];
  });
  return Object.keys(subjects).flatMap((key) => leads.filter((lead) => lead.key === key))[0] ?? leads[0];
}
