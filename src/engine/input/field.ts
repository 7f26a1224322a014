// A field is declared once, on its schema. Its flag, its help, its place in a panel and its errors all come from here.
import * as z from 'zod';
import type { FieldPath } from '../../base/input-error.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { Imported } from '../../places/import/imported.ts';
import type { Notation } from '../../text/notations.ts';

/** Some of an input's fields, by key. */
export type Values = Record<string, unknown>;

/** Reads a file of places as `--places` is read. */
export type ImportPlaces = (
  path: string,
  heights: 'needed' | 'wanted' | 'if-clear' | 'unused',
) => Promise<Imported>;

/** Reads a file with the given reader, and tells the user its warnings. */
export type ReadFile = <Read extends { readonly warnings: readonly string[] }>(
  path: string,
  reader: (file: SourceFile) => Read | Promise<Read>,
) => Promise<Read>;

/** A flag, without its dashes. */
export interface Flag {
  readonly name: string;
  /** Stands for its value in the help. A switch has none. */
  readonly hint?: string | undefined;
  readonly help: string;
  readonly choices?: readonly string[] | undefined;
  /** Each use adds to a list. */
  readonly repeats?: boolean | undefined;
  /** From one use of the flag. `given` holds the fields that are declared before its own. */
  read(text: string, given: Values, importPlaces: ImportPlaces, readFile: ReadFile): Values | Promise<Values>;
}

/** What an analysis says of one of its fields. */
export interface Declaration {
  /** A noun, for the panel and for errors. */
  readonly label: string;
  /** A line of the command's help, where the label is not enough. */
  readonly help?: string;
  /** A sentence or two for a newcomer, behind the panel's question mark. */
  readonly explanation?: string;
  /** What leaving it out means, unless it has a default. */
  readonly whenAbsent?: string;
  readonly example?: string;
  /** A name, or whole flags where they do not simply give this field's value. */
  readonly flag?: string | readonly Flag[];
  /** The heading of its flag in the help. */
  readonly group?: string;
  /** A field that cannot be given with this one. The app clears it, and the command refuses the pair. */
  readonly excludes?: string;
  /** Its flag has no effect without that other field. */
  readonly needs?: string;
  /** Its flag has an effect only while another field has this value. */
  readonly onlyWith?: readonly [key: string, value: string];
}

export interface TerrainExtent {
  readonly places: readonly LatLon[];
  readonly rangeM: number;
}

export type Takes = 'points' | 'lines' | 'regions' | 'shapes' | 'features';

export interface Field extends Declaration {
  readonly notation?: Notation<unknown>;
  /** For a number: the least and the greatest allowed. */
  readonly range?: readonly [least: number, most: number];
  /** The error's words for a number below its range, in place of "is out of range". */
  readonly tooLow?: string;
  /** Titles, by value. */
  readonly choices?: Readonly<Record<string, string>>;
  /** Present if other layers can fill it: what it takes of them. `shapes` are lines and regions, and `features` are all three. */
  readonly takes?: Takes;
  /** The kind of file that fills it. An attachment is kept as it came, and its analysis reads it. */
  readonly file?: 'elements' | 'terrain' | 'horizon' | 'attachment';
  /** For terrain: where it matters, given the other fields. */
  readonly extent?: (input: Values) => TerrainExtent;
}

const FIELDS = new WeakMap<z.ZodType, Field>();

/** Only `optional` and `default` may follow this. zod's other methods make a new schema, which loses the field. */
export function declared<Schema extends z.ZodType>(schema: Schema, field: Field): Schema {
  const own = schema.clone();
  FIELDS.set(own, field);
  return own;
}

/** The schema without its `optional` and `default`. */
export function unwrapSchema(schema: z.ZodType): z.ZodType {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault
    ? unwrapSchema(schema.unwrap() as z.ZodType)
    : schema;
}

export function fieldOf(schema: z.ZodType): Field | undefined {
  return FIELDS.get(unwrapSchema(schema));
}

/** For a flag of its own making: reads text as the number field does, with the same errors. */
export function parseAs(schema: z.ZodType<number | undefined>, text: string): number {
  return fieldOf(schema)!.notation!.parse(text) as number;
}

export function defaultOf(schema: z.ZodType): unknown {
  return schema instanceof z.ZodDefault ? schema.def.defaultValue : undefined;
}

/** Whether a value is more than what leaving the field out would give. */
export function isSetIn(schema: z.ZodType, value: unknown): boolean {
  const usual = defaultOf(schema);
  if (Array.isArray(value))
    return Array.isArray(usual)
      ? value.length !== usual.length || value.some((item, index) => item !== usual[index])
      : value.length > 0;
  return value !== undefined && value !== (usual ?? false);
}

export function isRequired(schema: z.ZodType): boolean {
  return unwrapSchema(schema) === schema;
}

/** The schemas of an object's fields, by key. Anything else has none. */
export function shapeOf(schema: z.ZodType): Record<string, z.ZodType> {
  const inner = unwrapSchema(schema);
  return inner instanceof z.ZodObject ? inner.shape : {};
}

export function schemaAt(schema: z.ZodType, [step, ...rest]: FieldPath): z.ZodType | undefined {
  if (step === undefined) return schema;
  const inner = unwrapSchema(schema);
  const next = inner instanceof z.ZodArray ? (inner.element as z.ZodType) : shapeOf(inner)[step];
  return next && schemaAt(next, rest);
}

/** The label as it reads inside a sentence. */
export function nounOf({ label }: Declaration): string {
  return label.replace(/^[A-Z](?![A-Z])/, (initial) => initial.toLowerCase());
}

/** The field that a kind of file fills, with its key. */
export function fieldForFile(
  schema: z.ZodType,
  file: Field['file'],
): [key: string, field: Field] | undefined {
  return Object.entries(shapeOf(schema))
    .map(([key, own]): [string, Field] => [key, fieldOf(own)!])
    .find(([, field]) => field.file === file);
}

/** What the field of that key takes from other layers. */
export function findTakes(schema: z.ZodType, key: string): Takes | undefined {
  return fieldOf(shapeOf(schema)[key]!)!.takes;
}

/** The fields that other layers can fill, with their keys. */
export function findLayerFields(schema: z.ZodType): [key: string, field: Field][] {
  return Object.entries(shapeOf(schema)).flatMap(([key, own]): [string, Field][] => {
    const field = fieldOf(own);
    return field?.takes ? [[key, field]] : [];
  });
}
