import type * as z from 'zod';
import { fieldOf, isSetIn, shapeOf, type Field, type Values } from '../../engine/input/field.ts';

/** A declared field, with its present value and a way to change it. */
export interface Bound<Value> {
  /** From the input's root, as errors give it: `fixes[0].distanceM`. */
  readonly path: string;
  readonly field: Field;
  readonly value: Value | undefined;
  /** It differs from its default. */
  readonly isSet: boolean;
  /** Undefined empties it. Throws if the input would no longer be valid. */
  set(value: Value | undefined, undoKey?: string): void;
}

export type BoundFields<Shape> = { readonly [Key in keyof Shape]-?: Bound<NonNullable<Shape[Key]>> };

export function anySet(...fields: readonly Pick<Bound<unknown>, 'isSet'>[]): boolean {
  return fields.some(({ isSet }) => isSet);
}

export function bind<Shape extends object>(
  schema: z.ZodType<Shape>,
  values: Partial<Shape> | undefined,
  change: (patch: Partial<Shape>, undoKey?: string) => void,
  parentPath = '',
): BoundFields<Shape> {
  const fields = Object.entries(shapeOf(schema)).map(([key, own]) => ({ key, own, field: fieldOf(own)! }));
  const bound = fields.map(({ key, own, field }): [string, Bound<unknown>] => {
    const rivals = fields.filter((other) => other.key === field.excludes || other.field.excludes === key);
    const cleared = Object.fromEntries(rivals.map((other) => [other.key, undefined]));
    const set = (value: unknown, undoKey?: string): void =>
      change(
        { ...(value !== undefined && value !== false && cleared), [key]: value } as Partial<Shape>,
        undoKey,
      );
    const value = (values as Values | undefined)?.[key];
    return [key, { path: parentPath + key, field, value, isSet: isSetIn(own, value), set }];
  });
  return Object.fromEntries(bound) as BoundFields<Shape>;
}
