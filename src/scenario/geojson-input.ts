// Wherever an input takes places, paths or regions, a program may give GeoJSON.
import type { GeoJSON } from 'geojson';
import * as z from 'zod';
import type { Input, Kind } from '../analyses/registry.ts';
import { fieldOf, shapeOf, unwrapSchema, type Takes, type Values } from '../engine/input/field.ts';
import { isRecord } from '../files/json.ts';

type IsPlaced<Item> = Item extends
  { readonly lat: number; readonly lon: number } | { readonly geometry?: unknown }
  ? true
  : false;

type OrGeoJson<Value> = Value extends readonly (infer Item)[]
  ? true extends IsPlaced<Item extends readonly (infer Stop)[] ? Stop : Item>
    ? readonly (OrGeoJson<Item> | GeoJSON)[] | GeoJSON
    : Value
  : Value extends { readonly lat: number; readonly lon: number }
    ? Value | GeoJSON
    : Value;

/** An input in which any place, path or region, or any list of them, may be GeoJSON. */
export type GeoJsonInput<K extends Kind> = { [Key in keyof Input<K>]: OrGeoJson<Input<K>[Key]> };

/** `point` is a field of just one place. */
export type Wanted = Takes | 'point';

const TYPES = /^(Feature(Collection)?|(Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;

/** A record of our own may carry a stray `type`, so one that has a latitude, or a name beside its geometry, is not. */
export function isGeoJson(value: unknown): boolean {
  if (!isRecord(value) || typeof value.type !== 'string' || !TYPES.test(value.type)) return false;
  return !('lat' in value) && !('name' in value && 'geometry' in value);
}

function holdsGeoJson(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsGeoJson) : isGeoJson(value);
}

function findWanted(schema: z.ZodType): Wanted | undefined {
  const inner = unwrapSchema(schema);
  const isList = inner instanceof z.ZodArray;
  const isPlaced = 'lat' in shapeOf(isList ? (inner.element as z.ZodType) : inner);
  return fieldOf(schema)?.takes ?? (isPlaced ? (isList ? 'points' : 'point') : undefined);
}

/** The fields of an input that hold GeoJSON, with what each wants of it. */
export function findGeoJsonFields(schema: z.ZodType, input: unknown): [key: string, wanted: Wanted][] {
  return Object.entries(isRecord(input) ? shapeOf(schema) : {}).flatMap(([key, own]): [string, Wanted][] => {
    const wanted = findWanted(own);
    return wanted && holdsGeoJson((input as Values)[key]) ? [[key, wanted]] : [];
  });
}
