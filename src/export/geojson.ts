import type { FeatureCollection, Geometry } from 'geojson';
import type { Feature, FeatureProperties } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { provenanceOf } from './provenance.ts';

export function listOf(results: Result | readonly Result[]): readonly Result[] {
  return 'kind' in results ? [results] : results;
}

type Exported = Omit<Feature, 'identity'>;

/** GIS tools make a column of each property, so a name that has two types becomes text throughout. */
function withOneTypeToAName(features: Exported[]): Exported[] {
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
  if (mixed.size === 0) return features;
  return features.map((feature) => {
    const entries = Object.entries(feature.properties).map(([key, value]) => [
      key,
      mixed.has(key) && value !== null ? String(value) : value,
    ]);
    return { ...feature, properties: Object.fromEntries(entries) as FeatureProperties };
  });
}

/** One RFC 7946 collection, with both Earths of a comparison. Its `sightline` member records the inputs. */
export function toGeoJson(
  results: Result | readonly Result[],
): FeatureCollection<Geometry, FeatureProperties> & { sightline: { analyses: unknown[] } } {
  const list = listOf(results);
  const features = list
    .flatMap((result) => [result.features, result.comparison?.features ?? []])
    .flat()
    .map(({ type, properties, geometry }) => ({ type, properties, geometry }));
  return {
    type: 'FeatureCollection',
    sightline: { analyses: list.map(provenanceOf) },
    features: withOneTypeToAName(features),
  };
}

/** One feature to a line, in pieces, since the whole can be longer than a string may be. */
export function* geoJsonText(results: Result | readonly Result[]): Generator<string> {
  const { features, ...head } = toGeoJson(results);
  yield `${JSON.stringify(head).slice(0, -1)},"features":[`;
  for (const [index, feature] of features.entries())
    yield `${index > 0 ? ',' : ''}\n${JSON.stringify(feature)}`;
  yield '\n]}\n';
}
