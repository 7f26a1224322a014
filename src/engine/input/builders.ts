// One builder for each kind of field.
import * as z from 'zod';
import { fieldsOf, sentenceOf } from '../../base/input-error.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import {
  listNotation,
  notationFor,
  textNotation,
  type TypedMeasure,
  type Usage,
} from '../../text/notations.ts';
import { fixedTime, parseTimeMs } from '../../text/times.ts';
import { declared, type Declaration, type Field } from './field.ts';

export interface NumberDeclaration extends Declaration, Pick<Usage, 'usualUnit'> {
  readonly measure: TypedMeasure;
  /** In stored units: metres, degrees, seconds, hertz. */
  readonly range: readonly [least: number, most: number];
  readonly tooLow?: string;
}

export function measured({ measure, ...declaration }: NumberDeclaration): z.ZodNumber {
  const [least, most] = declaration.range;
  const schema = z.number().min(least).max(most);
  return declared(measure === 'lon' ? schema.overwrite(wrap180) : schema, {
    ...declaration,
    notation: notationFor(measure, declaration),
  });
}

export interface ListDeclaration extends Declaration {
  /** The least and the greatest number of items. */
  readonly count?: readonly [least: number, most: number];
}

export const MAX_ITEMS = 1_000_000;

export function list<Item extends z.ZodType>(
  item: Item,
  { count: [least, most] = [1, MAX_ITEMS], ...field }: ListDeclaration & Field,
): z.ZodArray<Item> {
  return declared(z.array(item).min(least).max(most), field);
}

export function measuredList(item: NumberDeclaration, declaration: ListDeclaration): z.ZodArray<z.ZodNumber> {
  return list(measured(item), { ...declaration, notation: listNotation(item.measure, item) });
}

export function choice<Value extends string>(
  choices: Readonly<Record<Value, string>>,
  declaration: Declaration,
): z.ZodEnum<{ [Each in Value]: Each }> {
  return declared(z.enum(Object.keys(choices) as Value[]), { ...declaration, choices });
}

/** Off unless it is given. */
export function toggle(declaration: Declaration): z.ZodDefault<z.ZodBoolean> {
  return declared(z.boolean(), declaration).default(false);
}

/**
 * Text that `read` accepts. The error that `read` throws becomes the message.
 * It is kept as typed, except that the time `now` is replaced by the present instant.
 */
export function checkedText(
  read: (text: string) => unknown,
  hint: string,
  declaration: Declaration,
): z.ZodString {
  const settle = read === parseTimeMs ? fixedTime : (text: string): string => text;
  const schema = z
    .string()
    .overwrite(settle)
    .superRefine((value, context) => {
      try {
        read(value);
      } catch (error) {
        context.addIssue({ code: 'custom', message: sentenceOf(error), params: { fields: fieldsOf(error) } });
      }
    });
  return declared(schema, { ...declaration, notation: textNotation(hint, settle) });
}

/** For `refine`: these fields do not go together, or one of them is missing. */
export function combinationError(sentence: string, ...fields: readonly string[]): z.core.$ZodCustomParams {
  return { error: `${sentence}.`, params: { fields, isCombination: true } };
}
