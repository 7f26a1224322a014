import type { FeatureCollection, Geometry } from 'geojson';
import { resolveStyles } from '../cartography/styling.ts';
import type { Feature, FeatureProperties } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { provenanceOf } from './provenance.ts';
import { textChunks, type Writer } from './writer.ts';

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

/** As simplestyle has them. A file's own column of such a name keeps it. */
function withColours(result: Result): readonly Feature[] {
  if (result.style?.colourBy === undefined) return result.features;
  const { styles } = resolveStyles(result);
  return result.features.map((feature, index) => {
    const [{ colour }, { type }] = [styles[index]!, feature.geometry];
    const keys =
      type === 'Point' ? ['marker-color'] : type.endsWith('Polygon') ? ['stroke', 'fill'] : ['stroke'];
    const added = keys
      .filter((key) => colour && !(key in feature.properties))
      .map((key) => [key, colour!] as const);
    return { ...feature, properties: { ...feature.properties, ...Object.fromEntries(added) } };
  });
}

function featuresOf(result: Result): readonly Feature[] {
  const [features, { comparison }] = [withColours(result), result];
  return comparison ? [...features, ...comparison.features] : features;
}

/** GDAL takes a numeric `id` for the feature's number unless it has its own, and a file's may repeat. */
function hasIdColumn(features: readonly Feature[]): boolean {
  return features.some(({ properties }) => typeof properties.id === 'number');
}

/** GIS tools make a column of each property, so a name that has two types becomes text throughout. */
function exporterOf(results: readonly Result[]): (feature: Feature) => Omit<Feature, 'identity'> {
  const features = results.flatMap(featuresOf);
  const [mixed, isNumbered] = [namesOfTwoTypes(features), hasIdColumn(features)];
  let count = 0;
  const retyped = (properties: FeatureProperties): FeatureProperties =>
    Object.fromEntries(
      Object.entries(properties).map(([key, value]) => [
        key,
        mixed.has(key) && value !== null ? String(value) : value,
      ]),
    ) as FeatureProperties;
  return ({ type, properties, geometry }) => ({
    type,
    ...(isNumbered && { id: ++count }),
    properties: mixed.size > 0 ? retyped(properties) : properties,
    geometry,
  });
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
  const all = listOf(results);
  return { ...headOf(all), features: all.flatMap(featuresOf).map(exporterOf(all)) };
}

/** One feature to a line. */
export function geoJsonWriter(results: readonly Result[]): Writer {
  const exported = exporterOf(results);
  let count = 0;
  return {
    head: `${JSON.stringify(headOf(results)).slice(0, -1)},"features":[`,
    *body(part, skipped) {
      for (const feature of featuresOf(part).slice(skipped))
        yield `${count++ > 0 ? ',' : ''}\n${JSON.stringify(exported(feature))}`;
    },
    tail: '\n]}\n',
  };
}

export function geoJsonText(results: Result | readonly Result[]): Generator<string> {
  return textChunks(geoJsonWriter(listOf(results)), listOf(results));
}
