import type { Geometry, Position } from 'geojson';
import { hexOpacity } from '../cartography/map-colours.ts';
import type { RoleStyle } from '../cartography/styles/role-style.ts';
import { CHOSEN_FILL, resolveStyles } from '../cartography/styling.ts';
import type { Feature, Findings, Row, SpaceLine } from '../engine/result.ts';
import { literalOf } from '../places/import/kml-literal.ts';
import type { Result } from '../scenario/analyse.ts';
import { paletteColour } from '../text/colours.ts';
import { listOf } from './geojson.ts';
import { provenanceOf } from './provenance.ts';
import { cutSpaceLine } from './space-line.ts';
import { escapeAttribute, escapeXml } from './xml-text.ts';

function tag(name: string, content: string): string {
  return `<${name}>${content}</${name}>`;
}

function coordinates(positions: readonly Position[], altitudeM: number | undefined): string {
  const text = positions.map(([lon, lat, own]) =>
    [lon!.toFixed(7), lat!.toFixed(7), (own ?? altitudeM)?.toFixed(2)].filter(Boolean).map(Number).join(','),
  );
  return tag('coordinates', text.join(' '));
}

function geometryOf(geometry: Geometry, altitudeM: number | undefined, isAboveGround = false): string {
  const isRaised = altitudeM !== undefined;
  const mode = isRaised
    ? tag('altitudeMode', isAboveGround ? 'relativeToGround' : 'absolute')
    : tag('tessellate', '1');
  const line = (positions: Position[]): string => tag('LineString', mode + coordinates(positions, altitudeM));
  const polygon = (rings: Position[][]): string =>
    tag(
      'Polygon',
      mode +
        rings
          .map((ring, index) =>
            tag(
              index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs',
              tag('LinearRing', coordinates(ring, altitudeM)),
            ),
          )
          .join(''),
    );
  switch (geometry.type) {
    case 'Point':
      return tag('Point', (isRaised ? mode : '') + coordinates([geometry.coordinates], altitudeM));
    case 'LineString':
      return line(geometry.coordinates);
    case 'MultiLineString':
      return tag('MultiGeometry', geometry.coordinates.map(line).join(''));
    case 'Polygon':
      return polygon(geometry.coordinates);
    case 'MultiPolygon':
      return tag('MultiGeometry', geometry.coordinates.map(polygon).join(''));
    default:
      throw new Error(`No analysis makes a ${geometry.type}.`);
  }
}

function dataField(key: string, value: unknown): string {
  const text = String(value);
  const isLookalike = typeof value === 'string' && literalOf(text) !== text;
  const content = isLookalike ? `<![CDATA[${text}]]>` : escapeXml(text);
  return `<Data name="${escapeAttribute(key)}">${tag('value', content)}</Data>`;
}

function extendedData(values: Row): string {
  const data = Object.entries(values).filter(
    ([key, value]) => value !== null && value !== undefined && key !== 'name',
  );
  return tag('ExtendedData', data.map(([key, value]) => dataField(key, value)).join(''));
}

function placemark(name: string, style: string, values: Row, geometry: string): string {
  return `${tag('Placemark', tag('name', escapeXml(name)) + tag('styleUrl', `#${style}`) + extendedData(values) + geometry)}\n`;
}

const ALTITUDE_KEYS = new Set(['altitudeM', 'antennaM', 'heightM', 'orbitHeightM']);

/**
 * The first altitude among the analysis's own properties. A file's column is none, whatever its name. Nor is zero,
 * so that Google Earth clamps the feature to the terrain.
 */
function altitudeOf({ properties, carriedKeys }: Feature): number | undefined {
  return Object.keys(properties)
    .filter((key) => ALTITUDE_KEYS.has(key) && !carriedKeys?.includes(key))
    .map((key) => properties[key])
    .find((value): value is number => typeof value === 'number' && value !== 0);
}

/** A GIS rejects a vertical line as invalid, so that is written as a point extruded to the ground. */
function spaceLineGeometry({ positions }: SpaceLine): string {
  const pieces = cutSpaceLine(positions);
  const [first, second] = pieces;
  if (second) return geometryOf({ type: 'MultiLineString', coordinates: pieces }, 0);
  if (first) return geometryOf({ type: 'LineString', coordinates: first }, 0);
  return tag(
    'Point',
    tag('extrude', '1') + tag('altitudeMode', 'absolute') + coordinates([positions.at(-1)!], 0),
  );
}

/** KML writes a colour as alpha, blue, green, red. */
function colourTag(colour: string, opacity: number): string {
  return tag('color', hexOpacity(opacity) + colour.slice(5, 7) + colour.slice(3, 5) + colour.slice(1, 3));
}

/** The radius of a dot that an icon stands for at its own size. */
const ICON_RADIUS_PX = 5;
/** Google Earth's own icon is a yellow pin, which would tint the colours. */
const WHITE_DOT = 'https://maps.google.com/mapfiles/kml/shapes/placemark_circle.png';

function describeStyle({ colour: own, chosen = {} }: RoleStyle, layerColour: string): string {
  const { sizePx, opacity = 1, filled = true } = chosen;
  const colour = own ?? layerColour;
  const solid = colourTag(colour, opacity);
  const scale = sizePx === undefined ? '' : tag('scale', (sizePx / ICON_RADIUS_PX).toFixed(1));
  const icon = chosen.colour ? tag('Icon', tag('href', WHITE_DOT)) : '';
  const fill = filled ? (chosen.colour ? CHOSEN_FILL : 0.2) * opacity : 0;
  return (
    tag('IconStyle', solid + scale + icon) +
    tag('LineStyle', solid + tag('width', sizePx?.toFixed(1) ?? '2')) +
    tag('PolyStyle', colourTag(colour, fill))
  );
}

/** A result's styles, the first of which is its own colour's, and the style of each of its features. */
interface Looks {
  readonly definitions: string;
  readonly ofFeatures: readonly { readonly id: string; readonly label: string | undefined }[];
}

function findLooks(result: Result, index: number): Looks {
  const { colour = paletteColour(index) } = result;
  const ids = new Map([[describeStyle({}, colour), `s${index}`]]);
  const ofFeatures = resolveStyles(result).styles.map((style) => {
    const text = describeStyle(style, colour);
    if (!ids.has(text)) ids.set(text, `s${index}-${ids.size}`);
    return { id: ids.get(text)!, label: style.chosen?.label };
  });
  const faint = colourTag(colour, 0.6);
  const compared =
    tag('IconStyle', faint) +
    tag('LineStyle', faint + tag('width', '1')) +
    tag('PolyStyle', colourTag(colour, 0));
  const definitions = [...ids, [compared, `c${index}`]]
    .map(([text, id]) => `<Style id="${id}">${text}</Style>\n`)
    .join('');
  return { definitions, ofFeatures };
}

function* placemarks(
  { features, spaceLines }: Findings,
  style: string,
  values: Row,
  looks?: Looks,
): Generator<string> {
  for (const [index, feature] of features.entries()) {
    const { id = style, label } = looks?.ofFeatures[index] ?? {};
    const { properties, geometry } = feature;
    // A placemark is labelled with its name, so under another label its own name goes among its data.
    const cells = label === undefined ? properties : { ...properties, ownName: properties.name };
    const isAboveGround =
      properties.altitudeAbove === 'ground' && !feature.carriedKeys?.includes('altitudeAbove');
    yield placemark(
      label ?? properties.name,
      id,
      cells,
      geometryOf(geometry, altitudeOf(feature), isAboveGround),
    );
  }
  for (const line of spaceLines)
    yield placemark(line.name, style, { ...values, role: `${line.role}-3d` }, spaceLineGeometry(line));
}

export function* kmlText(results: Result | readonly Result[]): Generator<string> {
  const list = listOf(results);
  const looks = list.map(findLooks);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document><name>Sightline</name>\n';
  for (const { definitions } of looks) yield definitions;
  yield `${extendedData({ sightline: JSON.stringify({ analyses: list.map(provenanceOf) }) })}\n`;
  for (const [index, result] of list.entries()) {
    const { kind, comparison } = result;
    if (result.features.length === 0) continue;
    yield `<Folder>${tag('name', escapeXml(result.name ?? kind))}\n`;
    yield* placemarks(result, `s${index}`, { kind, earth: result.earth }, looks[index]);
    if (comparison) yield* placemarks(comparison, `c${index}`, { kind, earth: comparison.earth });
    yield '</Folder>\n';
  }
  yield '</Document>\n</kml>\n';
}

/** For Google Earth: a folder for each result, with its colour, and with true altitudes where it has them. */
export function toKml(results: Result | readonly Result[]): string {
  return [...kmlText(results)].join('');
}
