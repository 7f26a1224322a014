import { axisAngles, patternDirection } from '../../antenna/coordinates.ts';
import { inclinationDeg, inclined, levelAxes, poleErrorDeg } from '../../antenna/mount.ts';
import { PatternRegion, plotPoint } from '../../antenna/pattern-region.ts';
import { poseOf } from '../../antenna/pose.ts';
import { defineAnalysis } from '../../engine/analysis.ts';
import { mountsOf, patternFindings, patternOf } from '../../engine/parts/pattern.ts';
import { arcFeature, ringInSpace, ringPoints, sightLine, stationOf } from '../../engine/parts/sky.ts';
import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import {
  explained,
  figure,
  figuresOf,
  gather,
  named,
  placeFeature,
  quantity,
  rowsOf,
  type Plot,
  type PlotPoint,
  type Series,
} from '../../engine/result.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { localFrame, lookAlong } from '../../geodesy/frames.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { subtract, type Vector } from '../../geodesy/vector.ts';
import { GSO_BAND_DEG, gsoHeightM, gsoPosition, lookAtGso, visibleArc } from '../../orbit/gso.ts';
import { nameOf } from '../../places/place.ts';
import { formatAngle } from '../../text/display.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { shadowSchema } from './input.ts';

type Role = 'station' | 'gso-arc' | 'satellite';

const CUTS = 2880;

/** Starts a new part wherever a line would jump across the plot. */
function unbroken(points: readonly PlotPoint[]): PlotPoint[][] {
  const parts: PlotPoint[][] = [];
  points.forEach((point, index) => {
    if (index === 0 || Math.abs(point.x - points[index - 1]!.x) > 120) parts.push([]);
    parts.at(-1)!.push(point);
  });
  return parts;
}

export const analysis = defineAnalysis({
  schema: shadowSchema,
  command,
  editing,
  subject: ({ place }) => place,
  stage: 'below-map',
  isSlow: () => true,

  async run(input, context) {
    const { earth } = context;
    const { satelliteLon, horizonDeg } = input;
    const station = stationOf(input);
    const [name, satelliteName] = [nameOf(station), formatAngle(satelliteLon, 'lon')];
    const look = lookAtGso(earth, station, satelliteLon);
    const arc = visibleArc(earth, station, horizonDeg);
    if (!arc || look.elevationDeg < horizonDeg) {
      const mend = arc
        ? `Choose one between ${formatAngle(arc.westLonDeg, 'lon', 1)} and ${formatAngle(arc.eastLonDeg, 'lon', 1)}.`
        : 'No part of the arc is visible from there.';
      throw new InputError(
        `The satellite at ${satelliteName} is below the horizon of ${name}, at ${look.elevationDeg.toFixed(1)}° of elevation. ${mend}`,
      );
    }
    const frame = localFrame(earth, station);
    const satellite = gsoPosition(earth, satelliteLon);
    const level = levelAxes(frame, satellite);
    const inclination = inclinationDeg(earth, level, satelliteLon, input);
    const axes = inclined(level, inclination + input.offsetDeg);
    const patterns = mountsOf(input).map((mount) => {
      const region = new PatternRegion();
      region.add(poseOf(earth, station, satelliteLon, { ...input, mount }));
      return patternOf(mount, region, CUTS, input.upsideDown);
    });
    const check =
      input.pattern &&
      (await (await import('../../engine/parts/pattern-check.ts')).checkPattern(input, patterns));

    const sightsAlong = (ringLat: number): { lon: number; sight: Vector }[] =>
      ringPoints(earth, station, horizonDeg, ringLat, 180).map(({ lon, position }) => ({
        lon,
        sight: subtract(position, frame.origin),
      }));
    const [south, centre, north] = [sightsAlong(-GSO_BAND_DEG), sightsAlong(0), sightsAlong(GSO_BAND_DEG)];
    const seriesIn = (pointOf: (sight: Vector) => PlotPoint): Series[] => [
      {
        name: `±${GSO_BAND_DEG}° band`,
        mark: 'dashes',
        tone: 'muted',
        parts: [south, north].flatMap((ring) => unbroken(ring.map(({ sight }) => pointOf(sight)))),
      },
      {
        name: 'GSO arc',
        mark: 'line',
        tone: 'main',
        parts: unbroken(centre.map(({ lon, sight }) => ({ ...pointOf(sight), at: { lat: 0, lon } }))),
      },
      {
        name: 'Satellite',
        mark: 'labels',
        tone: 'ink',
        parts: [[{ ...pointOf(level.beam), name: satelliteName }]],
      },
    ];
    const view = (
      id: string,
      title: string,
      xLabel: string,
      yLabel: string,
      pointOf: (sight: Vector) => PlotPoint,
    ): Plot => ({
      id,
      title,
      view: 'xy',
      x: { label: xLabel, measure: 'angle' },
      y: { label: yLabel, measure: 'angle' },
      series: seriesIn(pointOf),
    });
    const onPattern = seriesIn((sight) => {
      const [x, y] = plotPoint(patternDirection(axes, sight));
      return { x, y };
    });
    const errorDeg =
      input.mount === 'equatorial'
        ? poleErrorDeg(input.poleAzimuthErrorDeg, input.poleElevationErrorDeg, station.lat)
        : poseOf(earth, station, satelliteLon, input).errorDeg;
    const arcItems = centre
      .filter((_, index) => index % 5 === 0)
      .map(({ lon, sight }) => ({
        identity: { key: `arc ${lon}` },
        row: {
          name: formatAngle(lon, 'lon'),
          ...lookAlong(frame, sight),
          ...axisAngles(axes, sight),
          ...patternDirection(axes, sight),
        },
      }));
    const identity = { key: 'station' };
    const angle = (key: string, label: string): ReturnType<typeof quantity> => quantity(key, label, 'angle');

    return gather<Role>(
      check?.findings,
      {
        figures: [
          explained(
            figure('inclinationDeg', 'Inclination i', 'angle', inclination, 3),
            'How far the mount turns the antenna’s Az-axis from the horizontal.',
          ),
          ...figuresOf({ ...look }, [AZIMUTH, ELEVATION]),
          figure('inclinationErrorDeg', 'Inclination error', 'angle', errorDeg, 3),
        ],
      },
      patternFindings(patterns, input, [onPattern[1]!]),
      {
        plots: [
          view('axes', 'In antenna coordinates', 'φAz', 'φEl', (sight) => {
            const { phiAzDeg, phiElDeg } = axisAngles(axes, sight);
            return { x: phiAzDeg, y: phiElDeg };
          }),
          view('sky', 'In azimuth and elevation', 'Azimuth', 'Elevation', (sight) => {
            const { azimuthDeg, elevationDeg } = lookAlong(frame, sight);
            return { x: station.lat < 0 ? wrap180(azimuthDeg) : azimuthDeg, y: elevationDeg };
          }),
        ],
        tables: [
          {
            id: 'arc',
            title: 'Along the arc',
            bulky: true,
            ...rowsOf(arcItems),
            columns: [
              named('Longitude'),
              AZIMUTH,
              ELEVATION,
              angle('phiAzDeg', 'φAz'),
              angle('phiElDeg', 'φEl'),
              angle('offAxisDeg', 'φ'),
              angle('planeDeg', 'α'),
            ],
          },
        ],
        features: [
          ...placeFeature('station', { identity, value: station }, { heightM: station.heightM }),
          ...arcFeature(
            context,
            'gso-arc',
            { identity, row: { name } },
            arc.westLonDeg,
            2 * arc.halfWidthDeg,
          ),
          ...placeFeature(
            'satellite',
            { identity: { key: 'satellite' }, value: { name: satelliteName, lat: 0, lon: satelliteLon } },
            { ...look, heightM: gsoHeightM(earth), chosen: true },
          ),
        ],
        spaceLines: [...ringInSpace(earth, arc), sightLine(earth, satelliteName, station, satellite)],
      },
    );
  },
});
