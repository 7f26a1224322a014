// A long list can give thousands of messages that differ only in whom they are about. A reader needs one for each cause.
import { grouped } from '../base/lists.ts';
import { abridgedList, counted } from './display.ts';

const MORE_EXAMPLES = 5;
const QUOTATION = /".*"/s;
const NUMBER = /-?\d[\d.,]*/g;

export interface Case {
  /** Such as a place's name, or a line of a file. */
  readonly subject: string;
  readonly message: string;
}

/** The message, less all that is particular to the case. */
function generalise({ subject, message }: Case): string {
  return message.replace(QUOTATION, '').replace(subject, '').replace(NUMBER, '');
}

function describeGroup([first, ...others]: readonly Case[]): string {
  const { subject, message } = first!;
  const examples = others.map((other) => {
    const quotation = QUOTATION.exec(other.message)?.[0];
    return quotation && !other.subject.includes(quotation)
      ? `${other.subject} (${quotation})`
      : other.subject;
  });
  const likewise = others.length > 0 ? ` Likewise ${abridgedList(examples, MORE_EXAMPLES)}.` : '';
  return `${message.includes(subject) ? '' : `${subject}: `}${message}${likewise}`;
}

/** For each cause, how many cases it has, and the first of them in full with a few more by name. */
export function groupCases(cases: readonly Case[]): { count: number; text: string }[] {
  return grouped(cases, generalise).map((group) => ({ count: group.length, text: describeGroup(group) }));
}

/** One line for each cause. `noun` is what each subject is, in the singular. */
export function summariseCases(cases: readonly Case[], noun: string): string[] {
  return groupCases(cases).map(({ count, text }) =>
    count > 1 ? `${text} That is ${counted(count, noun)} in all.` : text,
  );
}
