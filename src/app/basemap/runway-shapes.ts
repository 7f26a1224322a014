// Runways as shapes to draw. Each end owns the half next to it, so that a click picks the nearer end.
import { lineString, multiPolygon, point } from '@turf/turf';
import type { Feature, Position } from 'geojson';
import { cosDeg, RADIANS_PER_DEGREE, wrap180, wrap360 } from '../../geodesy/angles.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { UsableEnd } from '../../places/runway-end.ts';
import { METRES_PER_DEGREE } from '../../terrain/grid.ts';

/** The data has widths of 0 and of 9,000 ft. Outside this range, or with none, a runway is drawn at the usual width. */
const WIDTH_M = { least: 3, usual: 45, most: 200 };
/** Narrower runways are seldom painted. */
const NARROWEST_MARKED_M = 18;
/** From afar the centre line stops this short of the threshold, to leave room for its dot. */
const BARE_M = 200;
/** Schematic markings, measured from the threshold. The keys are the threshold's stripes. */
const PAINT_M = {
  keysFrom: 6,
  keysTo: 36,
  keyPitch: 3.6,
  number: 62,
  dashesFrom: 92,
  dash: 30,
  dashPitch: 50,
};

export interface DrawnEnd extends UsableEnd {
  /** Such as `KMCI/19L`. Absent for one that a click cannot choose. */
  readonly name?: string | undefined;
  /** A result names it already, and has a line where its label would go. */
  readonly isInUse?: boolean;
}

interface Strip {
  readonly courseDeg: number;
  readonly widthM: number;
  /** How far from its end this end's share reaches. */
  readonly ownM: number;
  at(alongM: number, rightM: number): Position;
}

/** A runway is short enough to be laid out on a plane. */
function stripOf({ at, farEnd, headingDeg, lengthFt, widthFt }: DrawnEnd): Strip | undefined {
  const far =
    farEnd ??
    (lengthFt && headingDeg !== undefined
      ? getEarth().direct(at, headingDeg, lengthFt * METRES_PER.ft)
      : undefined);
  if (!far) return undefined;
  const lonDegreeM = METRES_PER_DEGREE * cosDeg(at.lat);
  const [eastM, northM] = [wrap180(far.lon - at.lon) * lonDegreeM, (far.lat - at.lat) * METRES_PER_DEGREE];
  const lengthM = Math.hypot(eastM, northM);
  if (lengthM === 0) return undefined;
  const givenM = (widthFt ?? 0) * METRES_PER.ft;
  return {
    courseDeg: wrap360(Math.atan2(eastM, northM) / RADIANS_PER_DEGREE),
    widthM: givenM >= WIDTH_M.least && givenM <= WIDTH_M.most ? givenM : WIDTH_M.usual,
    ownM: farEnd ? lengthM / 2 : lengthM,
    at: (alongM, rightM) => [
      at.lon + (alongM * eastM + rightM * northM) / lengthM / lonDegreeM,
      at.lat + (alongM * northM - rightM * eastM) / lengthM / METRES_PER_DEGREE,
    ],
  };
}

/** The stripes at the threshold, and the centre line's dashes. */
function paintOf({ at, widthM, ownM }: Strip, thresholdM: number): Position[][][] {
  const bar = (fromM: number, toM: number, rightM: number, barM: number): Position[][] => [
    [-1, 1, 1, -1, -1].map((side, corner) =>
      at(corner === 2 || corner === 3 ? toM : fromM, rightM + (side * barM) / 2),
    ),
  ];
  const { keysFrom, keysTo, keyPitch, dashesFrom, dash, dashPitch } = PAINT_M;
  const bars: Position[][][] = [];
  for (let rightM = keyPitch; rightM < widthM / 2 - keyPitch / 2; rightM += keyPitch)
    for (const side of [-1, 1])
      bars.push(bar(thresholdM + keysFrom, thresholdM + keysTo, side * rightM, keyPitch / 2));
  for (let fromM = thresholdM + dashesFrom; fromM + dash < ownM; fromM += dashPitch)
    bars.push(bar(fromM, fromM + dash, 0, widthM / 30));
  return bars;
}

/** The side of a label that faces its runway, by which way that runs on the screen. */
const ANCHORS = ['top', 'top-right', 'right', 'bottom-right', 'bottom', 'bottom-left', 'left', 'top-left'];

/** Each has a `part`. `mapWidthM` is the width as Web Mercator stretches it. */
export function runwayShapes(end: DrawnEnd, isPainted: boolean, bearingDeg: number): Feature[] {
  const strip = stripOf(end);
  if (!strip) return [];
  const { at, courseDeg, widthM, ownM } = strip;
  const { name, designator } = end;
  const mapWidthM = widthM / cosDeg(end.at.lat);
  const thresholdM = (end.displacedFt ?? 0) * METRES_PER.ft;
  const anchor = ANCHORS[Math.round(wrap360(courseDeg - bearingDeg) / 45) % 8];
  const shapes = [
    lineString([at(0, 0), at(ownM, 0)], { part: 'pavement', mapWidthM, ...(name && { name }) }),
    lineString([at(ownM, 0), at(Math.min(ownM, thresholdM + BARE_M), 0)], { part: 'dashes' }),
    ...(end.isInUse ? [] : [point(at(0, 0), { part: 'label', designator, anchor })]),
  ];
  if (!isPainted || widthM < NARROWEST_MARKED_M) return shapes;
  return [
    ...shapes,
    multiPolygon(paintOf(strip, thresholdM), { part: 'paint' }),
    point(at(thresholdM + PAINT_M.number, 0), { part: 'number', designator, courseDeg, mapWidthM }),
  ];
}

export function isWithin(a: LatLon, b: LatLon, rangeM: number): boolean {
  const eastDeg = wrap180(a.lon - b.lon) * cosDeg(a.lat);
  return Math.hypot(eastDeg, a.lat - b.lat) * METRES_PER_DEGREE <= rangeM;
}
