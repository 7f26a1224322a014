import * as z from 'zod';
import { quoted, type FieldPath } from '../../base/input-error.ts';
import { isRecord } from '../../files/json.ts';
import { suggestionFor } from '../../text/spelling.ts';
import { unwrapSchema, shapeOf } from './field.ts';

/** More unknown keys than this are probably the caller's own data, and not misspellings. */
const MAX_WARNINGS = 20;

export function pathText(path: FieldPath): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step))
    .join('');
}

type Visitor = (value: unknown) => void;
type Report = (key: string, where: string, known: readonly string[]) => void;

/** Finds the unknown keys in a value. The schema is walked once, however long its lists are. */
function visitorOf(schema: z.ZodType, where: string, report: Report): Visitor | undefined {
  const inner = unwrapSchema(schema);
  if (inner instanceof z.ZodArray) {
    const visit = visitorOf(inner.element as z.ZodType, where, report);
    return visit && ((items) => Array.isArray(items) && items.forEach(visit));
  }
  if (!(inner instanceof z.ZodObject)) return undefined;
  const known = Object.keys(shapeOf(inner));
  const fields = new Map(
    known.map((key) => [key, visitorOf(shapeOf(inner)[key]!, where ? `${where}.${key}` : key, report)]),
  );
  return (item) => {
    if (!isRecord(item)) return;
    for (const key of Object.keys(item)) {
      if (fields.has(key)) fields.get(key)?.(item[key]);
      else if (item[key] !== undefined) report(key, where, known);
    }
  };
}

/** One warning for each key that a schema drops, however many items of a list have it. */
export function unknownKeyWarnings(schema: z.ZodType, value: unknown): string[] {
  const warnings = new Map<string, string>();
  const report: Report = (key, where, known) => {
    if (warnings.size >= MAX_WARNINGS || warnings.has(`${where} ${key}`)) return;
    warnings.set(
      `${where} ${key}`,
      `The key ${quoted(key)}${where && ` in ${where}`} is not used. ${suggestionFor(key, known)}`,
    );
  };
  visitorOf(schema, '', report)?.(value);
  return [...warnings.values()];
}
