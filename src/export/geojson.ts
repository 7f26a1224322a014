import type { FeatureCollection, Geometry } from 'geojson';
import { findDotColour } from '../cartography/dots.ts';
import { resolveStyles } from '../cartography/styling.ts';
import { headingsIn } from '../engine/file-columns.ts';
import type { Feature, FeatureProperties, Row } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { isRegion, type Point } from '../shapes/planar.ts';
import { nameLayers, type NamedLayer } from './layers.ts';
import { provenanceOf } from './provenance.ts';
import { textChunks, type Writer } from './writer.ts';

/** The layer's name, and its colours as simplestyle has them. */
const LAYER_KEYS = ['layer', 'marker-color', 'stroke', 'fill'];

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

function featuresOf({ features, comparison }: Result): readonly Feature[] {
  return comparison ? [...features, ...comparison.features] : features;
}

/** Gives the colours of the feature at an index of `featuresOf`. */
function createColourer({ result, colour }: NamedLayer): (feature: Feature, index: number) => Row {
  const { styles } = resolveStyles(result);
  return (feature, index): Row => {
    const [style, { geometry }] = [styles[index] ?? {}, feature];
    if (geometry.type === 'Point')
      return {
        'marker-color': findDotColour(
          result,
          { feature, style, shape: geometry.coordinates as Point },
          colour,
        ),
      };
    const stroke = style.colour ?? colour;
    return isRegion(geometry) ? { stroke, fill: stroke } : { stroke };
  };
}

/** GDAL's GeoPackages keep `geom` for the geometry, and `fid` for a whole number that no two features share. */
function findClashes(features: readonly Feature[], keys: ReadonlySet<string>): Map<string, string> {
  const isKey = (key: string): boolean => {
    const cells = features.map(({ properties }) => properties[key]);
    return cells.every(Number.isSafeInteger) && new Set(cells).size === cells.length;
  };
  return new Map(
    [...keys]
      .filter((key) => /^geom$/i.test(key) || (/^fid$/i.test(key) && !isKey(key)))
      .filter((key) => !keys.has(`file_${key}`))
      .map((key) => [key, `file_${key}`]),
  );
}

interface Head {
  type: 'FeatureCollection';
  /** `added` names the properties that only dress the features, which come off when the file is read back. */
  sightline: { analyses: unknown[]; added?: string[] };
}

interface Exporter {
  readonly head: Head;
  /** `part` is one of the results, or a block of the only one. */
  list(part: Result, skipped?: number): Generator<Omit<Feature, 'identity'>>;
}

function createExporter(results: readonly Result[]): Exporter {
  const features = results.flatMap(featuresOf);
  const keys = headingsIn(features.map(({ properties }) => properties));
  const [mixed, clashes] = [namesOfTwoTypes(features), findClashes(features, keys)];
  const isLayered = results.length > 1 || results.some(({ name, colour }) => name ?? colour);
  const isColoured = isLayered || results[0]?.style?.colourBy !== undefined;
  // To a GIS, `Layer` and `layer` are one name.
  const wanted = LAYER_KEYS.filter((key) => (key === 'layer' ? isLayered : isColoured)).filter(
    (key) => ![...keys].some((own) => own !== key && own.toLowerCase() === key),
  );
  const added = wanted.filter((key) => !keys.has(key) && (key !== 'layer' || results.length === 1));
  const layers = nameLayers(results);
  // GIS tools make a column of each property, so a name that has two types becomes text throughout.
  for (const key of wanted) if (features.some(({ properties }) => !(key in properties))) mixed.add(key);
  const isPlain = mixed.size + clashes.size + wanted.length === 0;
  let count = 0;

  function dress(own: Row, extra: Row): FeatureProperties {
    const entries = [
      ...Object.entries(own),
      ...Object.entries(extra).filter(([key]) => wanted.includes(key) && !(key in own)),
    ];
    return Object.fromEntries(
      entries.map(([key, value]) => [
        clashes.get(key) ?? key,
        mixed.has(key) && value !== null ? String(value) : value,
      ]),
    ) as FeatureProperties;
  }

  return {
    head: {
      type: 'FeatureCollection',
      sightline: { analyses: results.map(provenanceOf), ...(added.length > 0 && { added }) },
    },
    *list(part, skipped = 0) {
      const layer = layers.find(({ result }) => result === part);
      const colour = layer && isColoured ? createColourer(layer) : undefined;
      for (const [index, feature] of featuresOf(part).entries()) {
        if (index < skipped) continue;
        const { type, properties, geometry } = feature;
        yield {
          type,
          // Without it, GDAL takes a file's column `id` for the feature's number, and that may repeat.
          id: ++count,
          properties: isPlain
            ? properties
            : dress(properties, { layer: layer?.name ?? null, ...colour?.(feature, index) }),
          geometry,
        };
      }
    },
  };
}

/** One RFC 7946 collection, with both Earths of a comparison. Its `sightline` member records the inputs. */
export function toGeoJson(
  results: Result | readonly Result[],
): FeatureCollection<Geometry, FeatureProperties> & Head {
  const all = listOf(results);
  const exporter = createExporter(all);
  return { ...exporter.head, features: all.flatMap((result) => [...exporter.list(result)]) };
}

/** One feature to a line. */
export function geoJsonWriter(results: readonly Result[]): Writer {
  const exporter = createExporter(results);
  let count = 0;
  return {
    head: `${JSON.stringify(exporter.head).slice(0, -1)},"features":[`,
    *body(part, skipped) {
      for (const feature of exporter.list(part, skipped))
        yield `${count++ > 0 ? ',' : ''}\n${JSON.stringify(feature)}`;
    },
    tail: '\n]}\n',
  };
}

export function geoJsonText(results: Result | readonly Result[]): Generator<string> {
  return textChunks(geoJsonWriter(listOf(results)), listOf(results));
}
