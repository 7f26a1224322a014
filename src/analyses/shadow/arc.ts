// The visible GSO arc as one antenna sees it: plotted and tabulated in the antenna's coordinates and in the sky's.
import { axisAngles, patternDirection } from '../../antenna/coordinates.ts';
import type { AntennaAxes } from '../../antenna/mount.ts';
import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import {
  nameQuantity,
  quantity,
  rowsOf,
  type Plot,
  type PlotPoint,
  type Series,
  type Table,
} from '../../engine/result.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { lookAlong, type LocalFrame } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import { subtract, type Vector } from '../../geodesy/vector.ts';
import { GSO_BAND_DEG } from '../../orbit/gso.ts';
import { formatAngle } from '../../text/display.ts';
import { patternPoint } from '../shared/pattern/pattern.ts';
import { ringPoints } from '../shared/sky.ts';

const ARC_INTERVALS = 180;
const POINTS_PER_ROW = 5;
/** A longer step along the x axis is an angle that has wrapped round. */
const LONGEST_STEP_DEG = 120;

/** An antenna that is aimed at its satellite. */
export interface Antenna {
  readonly station: Location;
  readonly frame: LocalFrame;
  readonly axes: AntennaAxes;
  readonly horizonDeg: number;
  readonly satelliteName: string;
}

interface ArcPoint {
  readonly lon: number;
  /** From the station to the point. */
  readonly sight: Vector;
}

/** Places a line of sight on a plot. */
type Projection = (sight: Vector) => PlotPoint;

/** Starts a new part wherever a line would jump across the plot. */
function splitAtJumps(points: readonly PlotPoint[]): PlotPoint[][] {
  const parts: PlotPoint[][] = [];
  points.forEach((point, index) => {
    if (index === 0 || Math.abs(point.x - points[index - 1]!.x) > LONGEST_STEP_DEG) parts.push([]);
    parts.at(-1)!.push(point);
  });
  return parts;
}

function pointsAlong(earth: Earth, { station, frame, horizonDeg }: Antenna, ringLat: number): ArcPoint[] {
  return ringPoints(earth, station, horizonDeg, ringLat, ARC_INTERVALS).map(({ lon, position }) => ({
    lon,
    sight: subtract(position, frame.origin),
  }));
}

function arcLine(arc: readonly ArcPoint[], project: Projection): Series {
  const points = arc.map(({ lon, sight }) => ({ ...project(sight), at: { lat: 0, lon } }));
  return { name: 'GSO arc', mark: 'line', tone: 'main', parts: splitAtJumps(points) };
}

function plotsOf(earth: Earth, antenna: Antenna, arc: readonly ArcPoint[]): Plot[] {
  const { station, frame, axes, satelliteName } = antenna;
  const bandEdges = [-GSO_BAND_DEG, GSO_BAND_DEG].map((ringLat) => pointsAlong(earth, antenna, ringLat));
  const plot = (id: string, title: string, xLabel: string, yLabel: string, project: Projection): Plot => ({
    id,
    title,
    view: 'xy',
    x: { label: xLabel, measure: 'angle' },
    y: { label: yLabel, measure: 'angle' },
    series: [
      {
        name: `±${GSO_BAND_DEG}° band`,
        mark: 'dashes',
        tone: 'muted',
        parts: bandEdges.flatMap((edge) => splitAtJumps(edge.map(({ sight }) => project(sight)))),
      },
      arcLine(arc, project),
      {
        name: 'Satellite',
        mark: 'labels',
        tone: 'ink',
        parts: [[{ ...project(axes.beam), name: satelliteName }]],
      },
    ],
  });
  return [
    plot('axes', 'In antenna coordinates', 'φAz', 'φEl', (sight) => {
      const { phiAzDeg, phiElDeg } = axisAngles(axes, sight);
      return { x: phiAzDeg, y: phiElDeg };
    }),
    plot('sky', 'In azimuth and elevation', 'Azimuth', 'Elevation', (sight) => {
      const { azimuthDeg, elevationDeg } = lookAlong(frame, sight);
      // A southern station sees the arc to its north, where azimuths would wrap at 360°.
      return { x: station.lat < 0 ? wrap180(azimuthDeg) : azimuthDeg, y: elevationDeg };
    }),
  ];
}

function tableOf({ frame, axes }: Antenna, arc: readonly ArcPoint[]): Table {
  const items = arc
    .filter((_, index) => index % POINTS_PER_ROW === 0)
    .map(({ lon, sight }) => ({
      identity: { key: `arc ${lon}` },
      row: {
        name: formatAngle(lon, 'lon'),
        ...lookAlong(frame, sight),
        ...axisAngles(axes, sight),
        ...patternDirection(axes, sight),
      },
    }));
  return {
    id: 'arc',
    title: 'Along the arc',
    bulky: true,
    ...rowsOf(items),
    columns: [
      nameQuantity('Longitude'),
      AZIMUTH,
      ELEVATION,
      quantity('phiAzDeg', 'φAz', 'angle'),
      quantity('phiElDeg', 'φEl', 'angle'),
      quantity('offAxisDeg', 'φ', 'angle'),
      quantity('planeDeg', 'α', 'angle'),
    ],
  };
}

/** `onPattern` is the arc as a line for the pattern plot. */
export function arcFindings(
  earth: Earth,
  antenna: Antenna,
): { onPattern: Series; plots: Plot[]; tables: Table[] } {
  const arc = pointsAlong(earth, antenna, 0);
  return {
    onPattern: arcLine(arc, (sight) => patternPoint(patternDirection(antenna.axes, sight))),
    plots: plotsOf(earth, antenna, arc),
    tables: [tableOf(antenna, arc)],
  };
}
