import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { partOf, type Identified } from '../../engine/identity.ts';
import { membersAt } from '../../engine/members.ts';
import { AREA, EARTH_SHARE, ELEVATION } from '../../engine/quantities.ts';
import {
  feature,
  figuresOf,
  gather,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
  type Item,
  type NamedRow,
  type Plot,
} from '../../engine/result.ts';
import { cosDeg } from '../../geodesy/angles.ts';
import { meanRadiusM, type Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import { drawFootprint, footprintAngleDeg, footprintEdge } from '../../orbit/footprint.ts';
import type { Disc } from '../../shapes/disc.ts';
import type { Region } from '../../shapes/planar.ts';
import { summariseCases } from '../../text/cases.ts';
import { areaCells, type AreaCells } from '../shared/areas.ts';
import { command } from './command.ts';
import { editing, satelliteNameOf } from './editing.ts';
import { footprintSchema } from './input.ts';
import { lookFindings, probe } from './look-angles.ts';
import { overlaps } from './overlaps.ts';
import { groundedWarnings, offEquatorWarnings, satellitesOf, type Satellite } from './satellites.ts';

const REACH = quantity('reachM', 'Reach on the ground', 'distance', 1);
const COLUMNS = [
  nameQuantity('Contour'),
  ELEVATION,
  AREA,
  EARTH_SHARE,
  REACH,
  quantity('centralAngleDeg', 'Central angle', 'angle'),
];

const CACHED_CONTOURS = 24;
/** Dragging one satellite leaves the others' contours as they were. */
const contourCache = contentCache<Disc>(CACHED_CONTOURS);

type Role = 'satellite' | 'footprint' | 'overlap' | 'target';

interface Contour extends Item<NamedRow & AreaCells & { readonly elevationDeg: number }> {
  readonly region: Region | undefined;
}

/** The ground from which a satellite is at least `elevationDeg` above the horizontal. */
function contourOf(
  context: Context,
  { identity, value: satellite }: Identified<Satellite>,
  elevationDeg: number,
  isCached: boolean,
): Contour {
  const { earth, toleranceM } = context;
  const edgeAt = footprintEdge(earth, satellite, elevationDeg);
  const centralAngleDeg = footprintAngleDeg(earth.equatorialRadiusM, satellite.heightM, elevationDeg);
  const draw = (): Disc => drawFootprint(context, satellite, elevationDeg);
  const content = [earth.name, toleranceM, satellite.lat, satellite.lon, satellite.heightM, elevationDeg];
  const { region, areaM2 } = isCached ? contourCache(content, draw) : draw();
  const label = `${elevationDeg}°`;
  return {
    identity: partOf(identity, elevationDeg),
    region,
    row: {
      name: `${satellite.name}, ${label}`,
      label,
      elevationDeg,
      reachM: earth.inverse(satellite, edgeAt(90)).distanceM,
      centralAngleDeg,
      ...areaCells(earth, areaM2),
    },
  };
}

/** Volpe Figure 11, on the sphere of the Earth's mean radius. */
function sharePlot(
  earth: Earth,
  elevationsDeg: readonly number[],
  satellite: Satellite,
  sharePercent: number,
): Plot {
  const heightsM = spread(
    Math.log10(Math.min(1e5, satellite.heightM)),
    Math.log10(Math.max(1e8, satellite.heightM)),
    60,
  ).map((power) => 10 ** power);
  const shareAt = (heightM: number, elevationDeg: number): number =>
    50 * (1 - cosDeg(footprintAngleDeg(meanRadiusM(earth), heightM, elevationDeg)));
  return {
    id: 'share',
    title: 'Share of the Earth against height',
    view: 'xy',
    x: { label: 'Height', measure: 'distance', log: true },
    y: { label: 'Share of the Earth', measure: 'percent', domain: [0, 50] },
    series: [
      ...elevationsDeg.map((elevationDeg, tone) => ({
        name: `Above ${elevationDeg}°`,
        mark: 'line' as const,
        tone,
        parts: [heightsM.map((x) => ({ x, y: shareAt(x, elevationDeg) }))],
      })),
      {
        name: 'Satellite',
        mark: 'labels',
        tone: 'ink',
        parts: [[{ x: satellite.heightM, y: sharePercent, name: satellite.name }]],
      },
    ],
  };
}

export const analysis = defineAnalysis({
  schema: footprintSchema,
  command,
  editing,
  members: {
    noun: 'satellite',
    field: 'satellites',
    of: ({ satellites }) => membersAt(satellites, satelliteNameOf),
  },
  offers: () => ({ as: 'areas', role: 'footprint', highest: 'elevationDeg' }),
  comparing: {
    subjects: { areaM2: 'this footprint', atLeast1Percent: 'the share of the Earth that is covered' },
    lines: { footprint: 'the edge of the footprint' },
    unmeasured: ['overlap'],
  },
  isSlow: ({ satellites, elevationsDeg, targets = [] }) =>
    satellites.length > 3 || targets.length > 300 || satellites.length * elevationsDeg.length > 8,

  run(input, context) {
    const { earth } = context;
    const satellites = satellitesOf(input, earth);
    const overlapDeg = input.overlapElevationDeg ?? Math.min(...input.elevationsDeg);
    const elevationsDeg = [...new Set([...input.elevationsDeg, overlapDeg])].sort((a, b) => a - b);
    const looks = lookFindings(earth, input.targets ?? [], satellites, overlapDeg);
    // A longer list would push each contour out of the cache before it was used again.
    const isCached = satellites.length * elevationsDeg.length <= CACHED_CONTOURS;
    const contours = satellites.flatMap((satellite) =>
      elevationsDeg.map((elevationDeg) => contourOf(context, satellite, elevationDeg, isCached)),
    );
    const first = contours[0]!.row;
    return gather<Role>(
      { ...looks, features: [], warnings: [...offEquatorWarnings(input), ...groundedWarnings(input)] },
      satellites.length > 1
        ? overlaps(
            earth,
            contours.filter(({ row }) => row.elevationDeg === overlapDeg).map(({ region }) => region),
            overlapDeg,
          )
        : {
            verdict: `Seen above ${first.elevationDeg}° of elevation`,
            figures: figuresOf(first, [EARTH_SHARE, AREA, REACH]),
          },
      {
        tables: [{ id: 'footprints', title: 'Footprints', columns: COLUMNS, ...rowsOf(contours) }],
        plots: [sharePlot(earth, elevationsDeg, satellites[0]!.value, first.earthSharePercent)],
        features: [
          ...contours.flatMap((contour) => feature('footprint', contour, contour.region)),
          ...(looks.features ?? []),
          ...satellites.flatMap((satellite) =>
            placeFeature('satellite', satellite, { heightM: satellite.value.heightM }),
          ),
        ],
        warnings: summariseCases(
          contours
            .filter(({ region }) => !region)
            .map(({ row: { name } }) => ({
              subject: name,
              message: `The footprint ${name} is too small to draw.`,
            })),
          'footprint',
        ),
      },
    );
  },

  probe,
});
