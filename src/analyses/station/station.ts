import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { elementHealth, loadElements, snapshotOf } from '../../engine/parts/constellation.ts';
import {
  arcFeature,
  arcSeries,
  bandSeries,
  ringInSpace,
  sightLine,
  skyPlot,
  skyPoint,
} from '../../engine/parts/sky.ts';
import { AZIMUTH, ELEVATION, LAT, LON, SLANT_RANGE } from '../../engine/quantities.ts';
import {
  explained,
  feature,
  figure,
  figuresOf,
  gather,
  gatherAll,
  named,
  quantity,
  type Findings,
  type Row,
  type Series,
} from '../../engine/result.ts';
import { sum } from '../../geodesy/numeric.ts';
import { gsoPosition, lookAtGso, visibleArc } from '../../orbit/gso.ts';
import { nameOf } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { counted } from '../../text/display.ts';
import { formatTime, parseTimeMs } from '../../text/times.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { stationSchema, type StationInput } from './input.ts';
import {
  CLEARANCE,
  DELAY,
  MAGNETIC,
  satelliteColumns,
  sightingsFrom,
  SKEW,
  targetsOf,
  type Target,
} from './satellites.ts';
import { arcStretches, skylineSeries, surveyOf, type Surroundings } from './surroundings.ts';
import { azimuthWedge } from './wedge.ts';

const DAY_MS = 86_400_000;
const MOST_WEDGES = 500;

const ARC = [
  quantity('westLonDeg', 'West end', 'lon', 2),
  quantity('eastLonDeg', 'East end', 'lon', 2),
  explained(
    quantity('widthDeg', 'Width', 'angle'),
    'How much of the geostationary (GSO) ring is above the mask, in longitude.',
  ),
];
const ARC_COLUMNS = [
  named('Station'),
  ...ARC,
  quantity('westAzimuthDeg', 'Azimuth of west end', 'angle'),
  quantity('eastAzimuthDeg', 'Azimuth of east end', 'angle'),
  quantity('highestElevationDeg', 'Highest elevation', 'angle'),
  LAT,
  LON,
  quantity('heightM', 'Height', 'height'),
];

interface View extends Partial<Findings> {
  readonly arcRow: Row;
  readonly satelliteRows: readonly Row[];
  readonly stretchRows: readonly Row[];
}

function viewFrom(
  surroundings: Surroundings,
  input: StationInput,
  context: Context,
  targets: readonly Target[],
  timeMs: number,
): View {
  const { earth } = context;
  const { station, skyline, clearanceDeg, missingPercent } = surroundings;
  const { lat, lon, heightM } = station;
  const { maskDeg } = input;
  const name = nameOf(station);
  const arc = visibleArc(earth, station, maskDeg);
  const arcCells = arc && {
    widthDeg: 2 * arc.halfWidthDeg,
    westAzimuthDeg: lookAtGso(earth, station, arc.westLonDeg).azimuthDeg,
    eastAzimuthDeg: lookAtGso(earth, station, arc.eastLonDeg).azimuthDeg,
  };
  const highestElevationDeg = lookAtGso(earth, station, lon).elevationDeg;
  const arcRow = {
    name,
    westLonDeg: arc?.westLonDeg ?? null,
    eastLonDeg: arc?.eastLonDeg ?? null,
    ...arcCells,
    highestElevationDeg,
    lat,
    lon,
    heightM,
  };
  const stretches = arc && clearanceDeg && arcStretches(context, station, name, arc, clearanceDeg);
  const { sightings, warnings } = sightingsFrom(earth, surroundings, targets, maskDeg, timeMs);
  const nothingVisible = `No part of the GSO arc is visible from ${name}${maskDeg === 0 ? '' : ` above a ${maskDeg}° mask`}: its highest point is at ${highestElevationDeg.toFixed(1)}° of elevation.`;

  const common: View = {
    arcRow,
    satelliteRows: sightings.map(({ row }) => row),
    stretchRows: stretches?.rows ?? [],
    warnings: [...(arc ? [] : [nothingVisible]), ...surroundings.warnings, ...warnings],
    features: [
      ...feature('station', name, pointGeometry(station), { heightM, maskDeg }),
      ...(arc && input.places.length <= MOST_WEDGES
        ? feature('azimuth-wedge', name, azimuthWedge(context, station, arc), arcCells)
        : []),
      ...(arc
        ? arcFeature(context, 'gso-arc', name, lon - arc.halfWidthDeg, 2 * arc.halfWidthDeg, arcCells)
        : []),
      ...(stretches?.features ?? []),
      ...sightings.flatMap(({ target, row }) =>
        feature('satellite', row.name, pointGeometry(target.location), {
          ...row,
          heightM: target.location.heightM,
          chosen: target.chosen,
        }),
      ),
    ],
  };
  if (input.places.length > 1) return common;

  const chosen = sightings.filter(({ target }) => target.chosen);
  const dots = (title: string, mark: Series['mark'], which: typeof sightings): Series => ({
    name: title,
    mark,
    tone: mark === 'labels' ? 'ink' : 'muted',
    parts: [
      which
        .filter(({ row }) => row.elevationDeg >= Math.min(0, maskDeg))
        .map(({ row, target }) => ({ ...skyPoint(row), name: row.name, at: target.location })),
    ],
  });
  const clearDeg = stretches && sum(stretches.rows.map((row) => (row.clear ? Number(row.widthDeg) : 0)));
  const pointing = [AZIMUTH, ELEVATION, SKEW, ...(skyline ? [CLEARANCE] : []), MAGNETIC, SLANT_RANGE, DELAY];
  return {
    ...common,
    verdict: arc
      ? chosen.length > 0
        ? `Pointing at ${chosen.at(-1)!.row.name}`
        : undefined
      : 'No GSO satellite is visible from here.',
    figures: [
      ...figuresOf(chosen.at(-1)?.row, pointing),
      ...figuresOf(arc && arcRow, ARC),
      ...(clearDeg === undefined ? [] : [figure('clearWidthDeg', 'Clear of the skyline', 'angle', clearDeg)]),
      ...(missingPercent === undefined
        ? []
        : [figure('missingTerrainPercent', 'Without terrain data', 'percent', missingPercent)]),
    ],
    plots: [
      skyPlot(maskDeg, [
        ...(skyline ? [skylineSeries(skyline, Math.min(0, maskDeg))] : []),
        bandSeries(earth, station, maskDeg),
        arcSeries(earth, station, maskDeg),
        ...(stretches ? [stretches.blocked] : []),
        dots(
          'Other satellites',
          'dots',
          sightings.filter(({ target }) => !target.chosen),
        ),
        dots('Chosen', 'labels', chosen),
      ]),
    ],
    spaceLines: [
      ...ringInSpace(earth, arc),
      ...(arc
        ? [
            sightLine(earth, 'West end', station, gsoPosition(earth, arc.westLonDeg)),
            sightLine(earth, 'East end', station, gsoPosition(earth, arc.eastLonDeg)),
          ]
        : []),
      ...chosen
        .filter(({ row }) => row.visible)
        .map(({ target }) => sightLine(earth, target.name, station, target.position)),
    ],
  };
}

export const analysis = defineAnalysis({
  schema: stationSchema,
  command,
  editing,
  isSlow: ({ places, terrain, elements }) =>
    places.length > 4 || terrain.length > 0 || elements !== undefined,
  async run(input, context) {
    const constellation = input.elements && (await loadElements(input.elements));
    const timeMs = input.time
      ? parseTimeMs(input.time)
      : (constellation?.suitedTimeMs ?? Math.floor(Date.now() / DAY_MS) * DAY_MS);
    const snapshot = constellation && snapshotOf(constellation, timeMs);
    const targets = targetsOf(context.earth, input, snapshot);
    const survey = await surveyOf(context.earth, input);
    const views = input.places.map((place, index) => {
      const onProgress = (fraction: number): void =>
        context.onProgress?.((index + fraction) / input.places.length);
      return viewFrom(survey(place, onProgress), input, context, targets, timeMs);
    });
    const seeing = views.filter(({ arcRow }) => arcRow.westLonDeg !== null).length;
    const hasSkyline = input.terrain.length > 0 || input.horizon.length > 0;
    return gather(
      gatherAll(views),
      views.length > 1 && { verdict: `${counted(seeing, 'station')} of ${views.length} can see the arc.` },
      {
        figures: snapshot ? [figure('time', 'Positions at', 'text', formatTime(timeMs))] : [],
        tables: [
          {
            id: 'satellites',
            title: 'Satellites',
            columns: satelliteColumns(input, hasSkyline),
            rows: views.flatMap((view) => view.satelliteRows),
          },
          { id: 'arcs', title: 'Visible arc', columns: ARC_COLUMNS, rows: views.map((view) => view.arcRow) },
          {
            id: 'stretches',
            title: 'Clear and blocked',
            columns: [named('Stretch'), ...ARC],
            rows: views.flatMap((view) => view.stretchRows),
          },
        ],
      },
      constellation && snapshot && elementHealth(constellation, snapshot.failed, timeMs),
    );
  },
});
