// GeoJSON in an input, read as a file of it would be. This loads only when there is some.
import { InputError } from '../base/input-error.ts';
import type { Values } from '../engine/input/field.ts';
import { describeProblem } from '../files/table/problem.ts';
import { tracePaths } from '../places/import/file-paths.ts';
import { crsNamedIn, placesOfFeatures } from '../places/import/geojson.ts';
import { toShapeRecord } from '../places/import/imported.ts';
import { withExportUndone } from '../places/import/own-export.ts';
import { counted } from '../text/display.ts';
import { suits } from './feature-records.ts';
import { isGeoJson, type Wanted } from './geojson-input.ts';

/** Features of another form are left out, with a warning. One that cannot be read is refused. */
async function readRecords(
  json: unknown,
  key: string,
  wanted: Wanted,
  warnings: string[],
): Promise<unknown[]> {
  const refuse = (sentence: string): InputError => new InputError(sentence, { fields: [key], path: [key] });
  const read = withExportUndone(await placesOfFeatures(json, key, crsNamedIn(json, key), {}));
  if (read.problems[0]) throw refuse(`${describeProblem(read.problems[0])} Mend it, or leave it out.`);
  warnings.push(...read.warnings.map((warning) => `In ${key}: ${warning}`));
  const takes = wanted === 'point' ? 'points' : wanted;
  const all = [...read.places, ...read.shapes.map(toShapeRecord)];
  const suited = all.filter((record) => suits('geometry' in record ? record : {}, takes));
  const records = takes === 'lines' ? tracePaths(read) : suited;
  if (wanted === 'point' && all.length !== 1)
    throw refuse(`The GeoJSON has ${counted(all.length, 'feature')}. Give one Point.`);
  if (records.length === 0 && all.length > 0) throw refuse(`The GeoJSON has no ${takes}. Give some.`);
  // A path takes its names from the points, or is made of them.
  const leftOutCount = (takes === 'lines' ? read.shapes : all).length - suited.length;
  if (leftOutCount > 0)
    warnings.push(
      `In ${key}, only ${takes} are taken, which leaves out ${counted(leftOutCount, 'feature')}.`,
    );
  return records;
}

async function readField(value: unknown, key: string, wanted: Wanted, warnings: string[]): Promise<unknown> {
  if (!Array.isArray(value) || value.every(isGeoJson)) {
    const records = await readRecords(value, key, wanted, warnings);
    return wanted === 'point' ? records[0] : records;
  }
  const lists: unknown[][] = [];
  for (const item of value as unknown[]) {
    if (isGeoJson(item)) lists.push(await readRecords(item, key, wanted, warnings));
    else
      lists.push([
        Array.isArray(item) && item.some(isGeoJson) ? await readField(item, key, 'points', warnings) : item,
      ]);
  }
  return lists.flat();
}

export async function readGeoJsonFields(
  input: Values,
  fields: readonly [key: string, wanted: Wanted][],
  warnings: string[],
): Promise<Values> {
  const read = { ...input };
  for (const [key, wanted] of fields) read[key] = await readField(input[key], key, wanted, warnings);
  return read;
}
