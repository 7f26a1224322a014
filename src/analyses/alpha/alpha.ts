import { defineAnalysis, type Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import {
  elementHealth,
  loadElements,
  loadOrbits,
  loadWalker,
  snapshotOf,
  type LoadedConstellation,
} from '../../engine/parts/constellation.ts';
import { exclusionBand } from '../../engine/parts/exclusion-band.ts';
import { arcFeature, arcSeries, ringInSpace, skyPlot } from '../../engine/parts/sky.ts';
import { feature, figure, gather, placeFeature, type Part } from '../../engine/result.ts';
import { fromEcef } from '../../geodesy/frames.ts';
import { InputError } from '../../geodesy/input-error.ts';
import type { Location } from '../../geodesy/position.ts';
import { exclusionZone } from '../../orbit/exclusion.ts';
import { visibleArc } from '../../orbit/gso.ts';
import { nameOf } from '../../places/place.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import { formatLength } from '../../text/display.ts';
import { parseTimeMs } from '../../text/times.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { alphaSchema, type AlphaInput } from './input.ts';
import type { Role } from './roles.ts';
import { constellationPart, placedSatellitePart } from './sightings.ts';
import { study } from './study.ts';

const rememberedZone = contentCache<Part<Role>>(4);

const rememberedHeight = contentCache<number>(4);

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
  return rememberedZone(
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

export const analysis = defineAnalysis({
  schema: alphaSchema,
  command,
  editing,
  subject: ({ place }) => place,
  isSlow: () => true,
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
  },

  async run(input, context) {
    const { earth } = context;
    const { satellite, durationS, stepS, maskDeg } = input;
    const station = { ...input.place, heightM: input.heightM ?? input.place.heightM ?? 0 };
    const name = nameOf(station);
    const arc = visibleArc(earth, station);
    const givenMs = input.time ? parseTimeMs(input.time) : undefined;
    const constellation = await constellationOf(input, givenMs);
    const startMs = givenMs ?? constellation?.suitedTimeMs ?? 0;
    const timeMs = startMs + 1000 * input.elapsedS;
    const snapshot = constellation && snapshotOf(constellation, timeMs);

    const medianHeightM = (): number =>
      rememberedHeight([earth.name, constellation!.key, startMs], () => {
        const heightsM = snapshotOf(constellation!, startMs)
          .satellites.map(({ position }) => fromEcef(earth, position).heightM)
          .sort((a, b) => a - b);
        return 1000 * Math.round(heightsM[Math.floor(heightsM.length / 2)]! / 1000);
      });
    const timeline = { startMs, stepS, steps: Math.ceil((durationS ?? 0) / stepS - 1e-9) };
    const statistics =
      constellation && durationS ? study(context, station, constellation, input, timeline) : undefined;
    const parts = [
      satellite && placedSatellitePart(context, station, input, satellite),
      snapshot && constellationPart(context, station, input, snapshot, timeMs),
    ];
    const identity = { key: 'station' };
    return gather<Role>(
      statistics,
      ...parts,
      zonePart(context, station, input, input.orbitHeightM ?? satellite?.heightM ?? medianHeightM()),
      {
        plots: [
          skyPlot(maskDeg, [
            exclusionBand(earth, station, input),
            arcSeries(earth, station, 0),
            ...parts.toReversed().flatMap((part) => part?.series ?? []),
          ]),
        ],
        features: [
          ...placeFeature('station', { identity, value: station }, { heightM: station.heightM, maskDeg }),
          ...(arc
            ? arcFeature(
                context,
                'gso-arc',
                { identity, row: { name } },
                arc.westLonDeg,
                2 * arc.halfWidthDeg,
              )
            : []),
        ],
        spaceLines: ringInSpace(earth, arc),
        warnings: arc
          ? []
          : [`No part of the GSO arc is visible from ${name}, so alpha is 180° for every satellite.`],
      },
      constellation &&
        snapshot &&
        elementHealth(
          constellation,
          [...snapshot.failed, ...(statistics?.failed ?? [])],
          startMs,
          Math.max(timeMs, startMs + 1000 * (durationS ?? 0)),
        ),
    );
  },
});
