import { InputError } from '../../base/input-error.ts';
import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { feature, figure, gather, type Part } from '../../engine/result.ts';
import { fromEcef } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import { exclusionZone } from '../../orbit/exclusion.ts';
import { visibleArc } from '../../orbit/gso.ts';
import { nameOf } from '../../places/place.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import { formatLength } from '../../text/display.ts';
import { parseTimeMs } from '../../text/times.ts';
import { constellationNamePart } from '../shared/constellation-fields.ts';
import {
  elementHealth,
  loadElements,
  loadOrbits,
  loadWalker,
  snapshotOf,
  type LoadedConstellation,
  type Snapshot,
} from '../shared/constellation.ts';
import { exclusionBand } from '../shared/exclusion-band.ts';
import { arcSeries, skyPlot, stationOf, stationPart } from '../shared/sky.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { alphaSchema, type AlphaInput } from './input.ts';
import type { Role } from './roles.ts';
import { constellationPart, placedSatellitePart } from './sightings.ts';
import { study } from './study.ts';

const zoneCache = contentCache<Part<Role>>(4);
const medianHeightCache = contentCache<number>(4);

function zonePart(
  context: Context,
  station: Location,
  { maskDeg, exclusionDeg }: AlphaInput,
  heightM: number,
): Part<Role> {
  const { earth, toleranceM } = context;
  if (heightM < (station.heightM ?? 0) + 1000)
    throw new InputError(
      `An orbit at ${formatLength(heightM)} is not above the station. Give a greater height.`,
    );
  return zoneCache(
    [earth.name, toleranceM, station.lat, station.lon, station.heightM, maskDeg, exclusionDeg, heightM],
    () => {
      const { inView, excluded } = exclusionZone(context, station, heightM, { maskDeg, exclusionDeg });
      const cells = { orbitHeightM: heightM, maskDeg };
      const areaM2 = regionAreaM2(earth, excluded);
      return {
        figures: excluded
          ? [figure('zoneAreaM2', `Exclusion zone at ${formatLength(heightM)}`, 'area', areaM2)]
          : [],
        features: [
          ...feature(
            'field-of-view',
            { identity: { key: 'in view' }, row: { name: 'Above the mask', ...cells } },
            inView,
          ),
          ...feature(
            'exclusion-zone',
            {
              identity: { key: 'excluded' },
              row: { name: 'Exclusion zone', ...cells, exclusionDeg, areaM2 },
            },
            excluded,
          ),
        ],
      };
    },
  );
}

async function constellationOf(
  { elements, walker, orbits }: AlphaInput,
  startMs: number | undefined,
): Promise<LoadedConstellation | undefined> {
  if (elements) return loadElements(elements);
  if (orbits) return loadOrbits(orbits, startMs);
  return walker ? loadWalker(walker) : undefined;
}

interface Satellites {
  readonly statistics: Part | undefined;
  readonly sightings: ReturnType<typeof constellationPart>;
  readonly health: Part;
  /** The median at the start, to the nearest kilometre. */
  heightM(): number;
}

async function satellitesOf(
  input: AlphaInput,
  context: Context,
  station: Location,
): Promise<Satellites | undefined> {
  const { earth } = context;
  const { durationS = 0, stepS } = input;
  const givenMs = input.time ? parseTimeMs(input.time) : undefined;
  const constellation = await constellationOf(input, givenMs);
  if (!constellation) return undefined;
  const startMs = givenMs ?? constellation.suitedTimeMs;
  const timeMs = startMs + 1000 * input.elapsedS;
  const timeline = { startMs, stepS, steps: Math.ceil(durationS / stepS - 1e-9) };
  const statistics = durationS
    ? await study(context, station, constellation, input, timeline, durationS)
    : undefined;
  const atStart = (): Snapshot => snapshotOf(constellation, startMs, statistics?.startPositionsKm);
  const snapshot = timeMs === startMs ? atStart() : snapshotOf(constellation, timeMs);
  const failed = [...snapshot.failed, ...(statistics?.failed ?? [])];
  return {
    statistics,
    sightings: constellationPart(context, station, input, snapshot, timeMs),
    health: elementHealth(constellation, failed, startMs, Math.max(timeMs, startMs + 1000 * durationS)),
    heightM: () =>
      medianHeightCache([earth.name, constellation.key, startMs], () => {
        const { satellites } = timeMs === startMs ? snapshot : atStart();
        const heightsM = Float64Array.from(
          satellites,
          ({ position }) => fromEcef(earth, position).heightM,
        ).sort();
        return 1000 * Math.round(heightsM[Math.floor(heightsM.length / 2)]! / 1000);
      }),
  };
}

export const analysis = defineAnalysis({
  schema: alphaSchema,
  command,
  editing,
  subject: ({ place }) => place,
  isSlow: () => true,
  usesThreads: true,
  comparing: {
    subjects: {
      alphaDeg: 'alpha',
      noneUsablePercent: 'the time with none usable',
      usableCount: 'the number of usable satellites',
      visibleCount: 'the number of visible satellites',
      excludedCount: 'the number inside the angle',
      meanUsable: 'the mean number usable',
      meanVisible: 'the mean number visible',
      zoneAreaM2: 'the exclusion zone',
    },
    lines: {
      'gso-arc': 'an end of the visible arc',
      'field-of-view': 'the edge of the field of view',
      'exclusion-zone': 'the edge of the exclusion zone',
      'affected-stations': 'the edge of the affected stations',
    },
  },

  async run(input, context) {
    const { earth } = context;
    const { satellite, maskDeg } = input;
    const station = stationOf(input);
    const arc = visibleArc(earth, station);
    const satellites = await satellitesOf(input, context, station);
    const parts = [
      satellite && placedSatellitePart(context, station, input, satellite),
      satellites?.sightings,
    ];
    const series = [
      exclusionBand(earth, station, input),
      arcSeries(earth, station, 0),
      ...parts.toReversed().flatMap((part) => part?.series ?? []),
    ];
    return gather<Role>(
      constellationNamePart(input),
      satellites?.statistics,
      ...parts,
      zonePart(context, station, input, input.orbitHeightM ?? satellite?.heightM ?? satellites!.heightM()),
      { plots: [skyPlot(maskDeg, series)] },
      stationPart(context, station, arc, { maskDeg }),
      arc
        ? undefined
        : {
            warnings: [
              `No part of the GSO arc is visible from ${nameOf(station)}, so alpha is 180° for every satellite.`,
            ],
          },
      satellites?.health,
    );
  },
});
