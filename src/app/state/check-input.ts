import * as z from 'zod';
import type { Analysis } from '../../engine/analysis.ts';
import { check } from '../../engine/input/check.ts';
import { shapeOf, type Values } from '../../engine/input/field.ts';
import { nextTask } from '../../engine/next-task.ts';

const ITEMS_PER_TASK = 5000;

/** The same as `check`, but it lets the page respond while it goes through a long list of members. */
export async function checkInput({ schema, members }: Analysis, input: Values): Promise<Values> {
  const field = members?.field ?? '';
  const [items, list] = [input[field], shapeOf(schema)[field]];
  const isLong = Array.isArray(items) && items.length > ITEMS_PER_TASK;
  if (!isLong || !(list instanceof z.ZodArray) || !(schema instanceof z.ZodObject))
    return check(schema, input);

  const checked: unknown[] = [];
  for (let start = 0; start < items.length; start += ITEMS_PER_TASK) {
    const { data } = z.array(list.element).safeParse(items.slice(start, start + ITEMS_PER_TASK));
    // This throws the fault, in the usual words.
    if (!data) return check(schema, input);
    checked.push(...data);
    await nextTask();
  }
  // The list's length and the other fields remain to be checked.
  const rest = schema.safeExtend({ [field]: list.clone({ ...list.def, element: z.unknown() }) });
  return rest.safeParse({ ...input, [field]: checked }).data ?? check(schema, input);
}
