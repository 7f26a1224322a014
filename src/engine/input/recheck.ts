// Checks an edited input without copying, or looking again at, the records that the edit left alone.
import * as z from 'zod';
import { isRecord } from '../../files/json.ts';
import { check } from './check.ts';
import { shapeOf, unwrapSchema, type Values } from './field.ts';

const vouched = new WeakSet<object>();

/** For a long list that our own readers have just made, and that no caller holds. Its records are then never copied. */
export function vouchFor<List extends readonly unknown[]>(list: List): List {
  vouched.add(list);
  return list;
}

export function isVouched(value: unknown): boolean {
  return vouched.has(value as object);
}

/** The same as `check`, but for the lists that have been vouched for. */
export function checkUnvouched(schema: z.ZodType<Values>, input: Values): Values {
  const lists = isRecord(input) ? Object.entries(input).filter(([, value]) => isVouched(value)) : [];
  return lists.length > 0 ? recheck(schema, input, Object.fromEntries(lists)) : check(schema, input);
}

/** The fields that are lists of records, such as places or paths, with their schemas. */
function findRecordLists(schema: z.ZodType): [key: string, list: z.ZodArray][] {
  return Object.entries(shapeOf(schema)).flatMap(([key, own]): [string, z.ZodArray][] => {
    const list = unwrapSchema(own);
    const isOfRecords =
      list instanceof z.ZodArray &&
      (list.element instanceof z.ZodObject || list.element instanceof z.ZodArray);
    return isOfRecords ? [[key, list]] : [];
  });
}

/** Undefined if one of the new records is not valid. */
function checkNewRecords(list: z.ZodArray, items: unknown[], known: unknown): unknown[] | undefined {
  if (items === known) return items;
  const old = new Set(Array.isArray(known) ? known : []);
  const checked = items.map((item) => (old.has(item) ? item : z.safeParse(list.element, item).data));
  return checked.includes(undefined) ? undefined : checked;
}

/**
 * The same as `check`, but the records that `checked` holds are kept by reference. An `open` list is only a part of
 * what its field will hold. Its length, and whether the fields go together, are left for the run to check.
 */
export function recheck(
  schema: z.ZodType<Values>,
  input: Values,
  checked: Values,
  open: readonly string[] = [],
): Values {
  if (!(schema instanceof z.ZodObject)) return check(schema, input);
  const lists: Record<string, unknown[]> = {};
  const unchecked: Record<string, z.ZodType> = {};
  for (const [key, list] of findRecordLists(schema)) {
    const items = input[key] ?? (open.includes(key) ? [] : undefined);
    if (!Array.isArray(items)) continue;
    const records = checkNewRecords(list, items, checked[key]);
    // The full check throws the error, with its usual message.
    if (!records) check(z.object({ [key]: list }), { [key]: items });
    lists[key] = records!;
    unchecked[key] = open.includes(key)
      ? z.array(z.unknown())
      : list.clone({ ...list.def, element: z.unknown() });
  }
  const given = { ...input, ...lists };
  const parsed: Values =
    open.length > 0
      ? check(z.strictObject({ ...schema.shape, ...unchecked }), given)
      : (schema.safeExtend(unchecked).safeParse(given).data ?? check(schema, given));
  // A schema may empty a list that the other fields make needless.
  for (const [key, items] of Object.entries(lists))
    if ((parsed[key] as unknown[]).length === items.length) parsed[key] = items;
  return parsed;
}
