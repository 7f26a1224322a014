import type { Position } from 'geojson';
import {
  childOf,
  childrenOf,
  descendantsOf,
  textIn,
  textOf,
  type XmlElement,
} from '../../files/xml-elements.ts';
import { clamp, sinCosDeg, wrap180 } from '../../geodesy/angles.ts';
import { counted } from '../../text/display.ts';
import { lenientNumber } from '../../text/numbers.ts';
import { positionOf, positionsOfRuns, positionsOfText } from './kml-coordinates.ts';
import { readFixTimeMs, type Assumptions, type RawGeometry } from './markup-document.ts';
import { FIX_TIMES } from './track-times.ts';

export interface KmlPart {
  readonly geometry: RawGeometry;
  /** A point's altitude, where that is not a height above sea level. */
  readonly columns?: Record<string, number>;
}

const ON_THE_GROUND = {
  column: 'ignoredAltitudeM',
  meaning: 'belong to points that are clamped to the ground, as is any whose altitudeMode is not given',
};
const RELATIVE_MODES = new Map([
  ['relativetoground', { column: 'aboveGroundM', meaning: 'are above the ground' }],
  ['relativetoseafloor', { column: 'aboveSeaFloorM', meaning: 'are above the sea floor' }],
]);

function pointPart(position: Position, mode: string, assumptions: Assumptions): KmlPart {
  const [lon, lat, altitudeM] = position;
  if (mode === 'absolute' || !altitudeM) return { geometry: { type: 'Point', coordinates: position } };
  const { column, meaning } = RELATIVE_MODES.get(mode) ?? ON_THE_GROUND;
  assumptions.note(
    column,
    `Altitudes such as ${altitudeM} m ${meaning}. They are kept in the column ${column}, and are not used as heights. Only the altitudeMode "absolute" gives a height above sea level.`,
  );
  return { geometry: { type: 'Point', coordinates: [lon, lat] }, columns: { [column]: altitudeM } };
}

function linePart(positions: Position[], mode: string): KmlPart {
  const coordinates = mode === 'absolute' ? positions : positions.map((position) => position.slice(0, 2));
  return { geometry: { type: 'LineString', coordinates } };
}

/** Wraps unreadable text as a point, so that the GeoJSON reader refuses the feature and quotes the text. */
function unreadParts(text: string): KmlPart[] {
  const excerpt = text.trim().slice(0, 100);
  return excerpt ? [{ geometry: { type: 'Point', coordinates: [excerpt] } }] : [];
}

function trackParts(track: XmlElement, mode: string, assumptions: Assumptions): KmlPart[] {
  const [texts = [], whens = []] = ['coord', 'when'].map((name) =>
    childrenOf(track, name).map((child) => textOf(child).trim()),
  );
  const isPaired = whens.length === texts.length;
  if (!isPaired && whens.length > 0)
    assumptions.note(
      'when',
      `A track has ${counted(whens.length, 'time')} for ${counted(texts.length, 'position')}, so its times are left out.`,
    );
  // A track may leave a position empty, for the viewer to fill in.
  const fixes = texts.flatMap((text, index) => {
    const run = (/^[^\s,]+,\d+\s/.test(text) ? text.replaceAll(',', '.') : text).split(/[\s,]+/);
    return text ? { run, when: isPaired ? whens[index]! : '' } : [];
  });
  const positions = positionsOfRuns(
    fixes.map(({ run }) => run),
    assumptions,
  );
  if (positions.length === 0) return unreadParts(texts.find(Boolean) ?? '');
  if (positions.length === 1) return [pointPart(positions[0]!, mode, assumptions)];
  if (mode !== 'absolute' && positions.some(([, , altitudeM]) => altitudeM))
    assumptions.note(
      'track altitudes',
      'A track’s altitudes are left out, since only the altitudeMode "absolute" gives them above sea level.',
    );
  const read = positions.length < fixes.length ? fixes.filter(({ run }) => positionOf(run)) : fixes;
  const timesMs = read.map(({ when }) => readFixTimeMs(when, assumptions));
  return [{ geometry: { ...linePart(positions, mode).geometry, [FIX_TIMES]: [timesMs] } }];
}

function coordinatesIn(element: XmlElement): XmlElement[] {
  return descendantsOf(element).filter(({ name }) => name === 'coordinates');
}

function ringOf(coordinates: XmlElement | undefined, assumptions: Assumptions): Position[] {
  const ring = positionsOfText(textOf(coordinates), false, assumptions).map((position) =>
    position.slice(0, 2),
  );
  return ring[0] && ring[0].join() !== ring.at(-1)!.join() ? [...ring, ring[0]] : ring;
}

function polygonParts(polygon: XmlElement, assumptions: Assumptions): KmlPart[] {
  const read = (coordinates: XmlElement[]): Position[][] =>
    coordinates.map((each) => ringOf(each, assumptions)).filter((ring) => ring.length >= 4);
  const shells = new Set(
    childrenOf(polygon, 'outerBoundaryIs').map((boundary) => coordinatesIn(boundary)[0]),
  );
  const rings = coordinatesIn(polygon);
  const isShell = (ring: XmlElement, index: number): boolean =>
    shells.size > 0 ? shells.has(ring) : index === 0;
  const holes = read(rings.filter((ring, index) => !isShell(ring, index)));
  return read(rings.filter(isShell)).map((shell) => ({
    geometry: { type: 'Polygon', coordinates: [shell, ...holes] },
  }));
}

function partsOfElement(element: XmlElement, outerMode: string, assumptions: Assumptions): KmlPart[] {
  // Where both are given, gx:altitudeMode is the more exact, and the plain one is for other programs.
  const modes = childrenOf(element, 'altitudeMode');
  const mode =
    textOf(modes.find(({ prefix }) => prefix !== element.prefix) ?? modes[0])
      .trim()
      .toLowerCase() || outerMode;
  switch (element.name) {
    case 'Placemark':
    case 'PhotoOverlay':
    case 'MultiGeometry':
    case 'GeometryCollection':
    case 'MultiTrack':
      return childrenOf(element).flatMap((child) => partsOfElement(child, mode, assumptions));
    case 'Point':
    case 'LineString':
    case 'LinearRing': {
      const text = textOf(coordinatesIn(element)[0]);
      const positions = positionsOfText(text, element.name === 'Point', assumptions);
      if (positions.length === 0) return unreadParts(text);
      if (element.name === 'Point')
        return positions.map((position) => pointPart(position, mode, assumptions));
      return positions.length > 1 ? [linePart(positions, mode)] : [];
    }
    case 'Track':
      return trackParts(element, mode, assumptions);
    case 'Model': {
      const run = ['longitude', 'latitude', 'altitude'].map((axis) =>
        textIn(childOf(element, 'Location'), axis),
      );
      return positionsOfRuns([run], assumptions).map((position) => pointPart(position, mode, assumptions));
    }
    case 'Polygon':
      return polygonParts(element, assumptions);
    default:
      return [];
  }
}

/** Every point, line and polygon of a placemark. */
export function partsOf(placemark: XmlElement, assumptions: Assumptions): KmlPart[] {
  return partsOfElement(placemark, 'clamptoground', assumptions);
}

/** The outline of an image on the ground, or of a region. */
export function outlineOf(element: XmlElement, assumptions: Assumptions): RawGeometry[] {
  const inside = descendantsOf(element);
  const quad = inside.find(({ name }) => name === 'LatLonQuad');
  if (quad) return [{ type: 'Polygon', coordinates: [ringOf(coordinatesIn(quad)[0], assumptions)] }];
  const boxName = element.name === 'GroundOverlay' ? 'LatLonBox' : 'LatLonAltBox';
  const box = inside.find(({ name }) => name === boxName);
  const [west, east, south, north, rotationDeg = 0] = ['west', 'east', 'south', 'north', 'rotation'].map(
    (side) => lenientNumber(textOf(childOf(box, side))),
  );
  if (west === undefined || east === undefined || south === undefined || north === undefined) return [];
  const halfWidthDeg = (east - west + (east < west ? 360 : 0)) / 2;
  const halfHeightDeg = (north - south) / 2;
  const { sin, cos } = sinCosDeg(rotationDeg);
  // A side of 180° or more needs points along it, or it would be taken the short way round.
  const across = halfWidthDeg < 90 ? [-1, 1] : [-1, -0.5, 0, 0.5, 1];
  const corners = [...across.map((x) => [x, 1]), ...across.map((x) => [-x, -1]), [-1, 1]];
  const ring = corners.map(([x, y]) => {
    const [eastDeg, northDeg] = [x! * halfWidthDeg, y! * halfHeightDeg];
    return [
      wrap180(west + halfWidthDeg + eastDeg * cos - northDeg * sin),
      clamp(south + halfHeightDeg + eastDeg * sin + northDeg * cos, -90, 90),
    ];
  });
  return [{ type: 'Polygon', coordinates: [ring] }];
}
