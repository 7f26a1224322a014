// The findings for a single station: how to point its dish, its sky plot, and its lines of sight.
import { sum } from '../../base/lists.ts';
import { figure, figuresOf, type Part, type Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { gsoPosition } from '../../orbit/gso.ts';
import { formatNumber } from '../../text/display.ts';
import {
  arcInSpace,
  arcSeries,
  bandSeries,
  ringInSpace,
  sightLine,
  skyPlot,
  skyPoint,
} from '../shared/sky.ts';
import { isMinor, pointingQuantities, type Sighting, type SightingRow } from './satellites.ts';
import { skylineSeries } from './surroundings.ts';
import { ARC, type View } from './view.ts';

function satelliteSeries(
  name: string,
  mark: 'dots' | 'labels',
  sightings: readonly Sighting[],
  maskDeg: number,
): Series {
  const points = sightings
    .filter(({ row }) => row.elevationDeg >= Math.min(0, maskDeg))
    .map(({ identity: { key }, row, target }) => ({
      ...skyPoint(row),
      key,
      name: row.name,
      at: target.location,
    }));
  return { name, mark, tone: mark === 'labels' ? 'ink' : 'muted', parts: [points] };
}

function verdictOn({ name, visible }: SightingRow, tallySentence: string | undefined): string {
  const aim = visible ? `Pointing at ${name}` : `${name} cannot be seen from here`;
  return tallySentence ? `${aim}. ${tallySentence}` : aim;
}

function describeSkew(skewDeg: number): string {
  const size = formatNumber(Math.abs(skewDeg), 2);
  const turn =
    Number(size) === 0
      ? 'The feed needs no turn'
      : `Turn the feed ${size}° ${skewDeg > 0 ? 'clockwise' : 'anticlockwise'}, as seen from behind the dish`;
  return `${turn}. Some operators tilt their polarisation, which is not included.`;
}

export function pointing(
  earth: Earth,
  view: View,
  maskDeg: number,
  sunTrack: readonly Series[] = [],
  tallySentence?: string,
): Part {
  const { arc, arcItem, sightings, stretches } = view;
  const { station, skyline, missingPercent } = view.surroundings;
  const chosen = sightings.filter(({ target }) => target.chosen);
  const others = sightings.filter(({ target }) => !target.chosen && !isMinor(target));
  const landmarks = others.filter(({ target }) => target.noradId === undefined);
  const real = others.filter(({ target }) => target.noradId !== undefined);
  const aimedAt = chosen.at(-1)?.row;
  const clearDeg = stretches && sum(stretches.items.map(({ row }) => (row.clear ? Number(row.widthDeg) : 0)));
  return {
    verdict: arc ? aimedAt && verdictOn(aimedAt, tallySentence) : 'No GSO satellite is visible from here.',
    figures: [
      ...figuresOf(aimedAt, pointingQuantities(chosen.slice(-1))),
      ...figuresOf(arc && arcItem.row, ARC),
      ...(clearDeg === undefined ? [] : [figure('clearWidthDeg', 'Clear of the skyline', 'angle', clearDeg)]),
      ...(missingPercent === undefined
        ? []
        : [figure('missingTerrainPercent', 'Without terrain data', 'percent', missingPercent)]),
    ],
    notes: aimedAt?.visible ? [{ text: describeSkew(aimedAt.skewDeg), level: 'fact' }] : [],
    plots: [
      skyPlot(maskDeg, [
        ...(skyline ? [skylineSeries(skyline, Math.min(0, maskDeg))] : []),
        bandSeries(earth, station, maskDeg),
        arcSeries(earth, station, maskDeg),
        ...(stretches ? [stretches.blocked] : []),
        satelliteSeries('Other satellites', 'dots', real, maskDeg),
        { ...satelliteSeries('Well-known', 'labels', landmarks, maskDeg), tone: 'muted' },
        ...sunTrack,
        satelliteSeries('Chosen', 'labels', chosen, maskDeg),
      ]),
    ],
    spaceLines: [
      ...ringInSpace(earth, arc),
      ...(stretches?.items ?? [])
        .filter(({ row }) => !row.clear)
        .map(({ row }) =>
          arcInSpace(
            earth,
            'blocked-arc',
            'Behind the skyline',
            Number(row.westLonDeg),
            Number(row.widthDeg),
          ),
        ),
      ...(arc
        ? [
            sightLine(earth, 'West end', station, gsoPosition(earth, arc.westLonDeg)),
            sightLine(earth, 'East end', station, gsoPosition(earth, arc.eastLonDeg)),
          ]
        : []),
      ...[...landmarks, ...chosen]
        .filter(({ row }) => row.visible)
        .map(({ row, target }) => ({
          ...sightLine(earth, target.name, station, target.position),
          isAimed: row === aimedAt,
        })),
    ],
  };
}
