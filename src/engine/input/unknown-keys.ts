import * as z from 'zod';
import { quoted, type FieldPath } from '../../geodesy/input-error.ts';
import { suggestionFor } from '../../text/spelling.ts';
import { bare, shapeOf } from './field.ts';

/** More unknown keys than this are probably the caller's own data, and not misspellings. */
const MOST_WARNINGS = 20;

export function pathText(path: FieldPath): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index > 0 ? `.${step}` : step))
    .join('');
}

/** One warning for each key that a schema drops, however many items of a list have it. */
export function unknownKeyWarnings(schema: z.ZodType, value: unknown): string[] {
  const warnings = new Map<string, string>();
  function visit(own: z.ZodType, item: unknown, where: string): void {
    if (typeof item !== 'object' || item === null) return;
    const inner = bare(own);
    if (inner instanceof z.ZodArray && Array.isArray(item))
      for (const each of item) visit(inner.element as z.ZodType, each, where);
    if (!(inner instanceof z.ZodObject)) return;
    const shape = shapeOf(inner);
    for (const [key, each] of Object.entries(item)) {
      if (Object.hasOwn(shape, key)) {
        if (typeof each === 'object') visit(shape[key]!, each, where ? `${where}.${key}` : key);
      } else if (each !== undefined && warnings.size < MOST_WARNINGS && !warnings.has(`${where} ${key}`)) {
        warnings.set(
          `${where} ${key}`,
          `The key ${quoted(key)}${where && ` in ${where}`} is not used. ${suggestionFor(key, Object.keys(shape))}`,
        );
      }
    }
  }
  visit(schema, value, '');
  return [...warnings.values()];
}
