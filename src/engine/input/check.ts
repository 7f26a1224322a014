// Checks a value against a schema. Errors are worded from the field's declaration, never with zod's own messages.
import type * as z from 'zod';
import { InputError, quoted, type FieldPath } from '../../base/input-error.ts';
import { counted } from '../../text/display.ts';
import { NOTATIONS } from '../../text/notations.ts';
import { suggestionFor } from '../../text/spelling.ts';
import { fieldOf, nounOf, schemaAt, shapeOf, type Field } from './field.ts';
import { pathText } from './unknown-keys.ts';
import { UsageError } from './usage-error.ts';

/** What a schema's own issue may carry as its `params`. */
interface IssueParams {
  readonly fields?: readonly string[];
  readonly isCombination?: boolean;
}

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function shown(value: unknown): string {
  return typeof value === 'object' && value !== null
    ? Array.isArray(value)
      ? 'given as a list'
      : 'given as an object'
    : quoted(value);
}

function numberFault(value: unknown, noun: string, { range, notation, tooLow }: Field): string {
  const [least, most] = range!;
  const isPosition = notation === NOTATIONS.lat || notation === NOTATIONS.lon;
  const show = (each: number): string => (isPosition ? NOTATIONS.angle : notation!).format(each, 'km');
  const fault =
    value === undefined
      ? 'is missing'
      : typeof value === 'number' && Number.isFinite(value)
        ? `${show(value)} ${(value < least && tooLow) || 'is out of range'}`
        : `${shown(value)} is not a number`;
  return `The ${noun} ${fault}. Give ${show(least)} to ${show(most)}`;
}

/** The message for an issue, without its last full stop. */
function faultOf(issue: z.core.$ZodIssue, root: z.ZodType, path: FieldPath): string {
  const schema = schemaAt(root, path)!;
  const field = fieldOf(schema);
  const last = path.at(-1);
  const noun = field
    ? nounOf(field)
    : typeof last === 'string'
      ? `field "${last}"`
      : last === undefined
        ? 'input'
        : 'item';
  const { input } = issue;
  if (field?.range) return numberFault(input, noun, field);
  const askFor = (wanted: string): string =>
    input === undefined
      ? `Nothing is given for the ${noun}. Give ${wanted}`
      : `The ${noun}, ${shown(input)}, cannot be used. Give ${wanted}`;
  switch (issue.code) {
    case 'unrecognized_keys':
      return `There is no field ${quoted(issue.keys[0])}. ${suggestionFor(issue.keys[0]!, Object.keys(shapeOf(schema)))}`;
    case 'invalid_value':
      return input === undefined
        ? askFor(issue.values.join(', '))
        : `There is no ${noun} called ${shown(input)}. Use ${issue.values.join(', ')}`;
    case 'too_small':
    case 'too_big': {
      const limit = issue.code === 'too_small' ? `at least ${issue.minimum}` : `at most ${issue.maximum}`;
      return Array.isArray(input)
        ? `The list of ${noun} has ${counted(input.length, 'item')}. Give ${limit}`
        : askFor(limit);
    }
    case 'invalid_type': {
      const keys = Object.keys(shapeOf(schema));
      return askFor(
        keys.length > 0
          ? `an object with the fields ${keys.join(', ')}`
          : (TYPE_NAMES[issue.expected] ?? 'another value'),
      );
    }
    default:
      return askFor('another value');
  }
}

function errorOf(issue: z.core.$ZodIssue, root: z.ZodType): InputError {
  const path = issue.path as FieldPath;
  const { fields = [], isCombination }: IssueParams = (issue.code === 'custom' && issue.params) || {};
  if (isCombination) return new UsageError(issue.message, { fields, path });
  const sentence = issue.message || faultOf(issue, root, path);
  if (sentence.endsWith('?')) return new InputError(sentence, { fields, path });
  const own = path.length > 0 ? [pathText(path)] : [];
  return new InputError(`${sentence.replace(/\.$/, '')}.`, { fields: [...fields, ...own], path });
}

/** The value with its defaults filled in. Throws an `InputError` that carries the path of the first fault. */
export function check<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: () => '', reportInput: true });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  // A misspelt key is often the reason why another is missing.
  throw errorOf(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!, schema);
}
