import type { FeatureCollection, Geometry } from 'geojson';
import type { Feature, FeatureProperties } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { provenanceOf } from './provenance.ts';

export function listOf(results: Result | readonly Result[]): readonly Result[] {
  return 'kind' in results ? [results] : results;
}

function namesOfTwoTypes(features: readonly Feature[]): Set<string> {
  const types = new Map<string, string>();
  const mixed = new Set<string>();
  for (const { properties } of features) {
    for (const key in properties) {
      if (properties[key] === null) continue;
      const type = typeof properties[key];
      const known = types.get(key);
      if (known === undefined) types.set(key, type);
      else if (known !== type) mixed.add(key);
    }
  }
  return mixed;
}

/** GIS tools make a column of each property, so a name that has two types becomes text throughout. */
function* exportedFeatures(results: readonly Result[]): Generator<Omit<Feature, 'identity'>> {
  const features = results.flatMap((result) => [result.features, result.comparison?.features ?? []]).flat();
  const mixed = namesOfTwoTypes(features);
  const retyped = (properties: FeatureProperties): FeatureProperties =>
    Object.fromEntries(
      Object.entries(properties).map(([key, value]) => [
        key,
        mixed.has(key) && value !== null ? String(value) : value,
      ]),
    ) as FeatureProperties;
  for (const { type, properties, geometry } of features)
    yield { type, properties: mixed.size > 0 ? retyped(properties) : properties, geometry };
}

function headOf(results: readonly Result[]): {
  type: 'FeatureCollection';
  sightline: { analyses: unknown[] };
} {
  return { type: 'FeatureCollection', sightline: { analyses: results.map(provenanceOf) } };
}

/** One RFC 7946 collection, with both Earths of a comparison. Its `sightline` member records the inputs. */
export function toGeoJson(
  results: Result | readonly Result[],
): FeatureCollection<Geometry, FeatureProperties> & { sightline: { analyses: unknown[] } } {
  return { ...headOf(listOf(results)), features: [...exportedFeatures(listOf(results))] };
}

/** One feature to a line, in pieces, since the whole can be longer than a string may be. */
export function* geoJsonText(results: Result | readonly Result[]): Generator<string> {
  yield `${JSON.stringify(headOf(listOf(results))).slice(0, -1)},"features":[`;
  let separator = '';
  for (const feature of exportedFeatures(listOf(results))) {
    yield `${separator}\n${JSON.stringify(feature)}`;
    separator = ',';
  }
  yield '\n]}\n';
}
