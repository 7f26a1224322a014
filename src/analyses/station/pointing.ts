// The findings for a single station: how to point its dish, its sky plot, and its lines of sight.
import { sum } from '../../base/lists.ts';
import { arcSeries, bandSeries, ringInSpace, sightLine, skyPlot, skyPoint } from '../../engine/parts/sky.ts';
import { figure, figuresOf, type Part, type Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { gsoPosition } from '../../orbit/gso.ts';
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

function verdictOn({ name, visible }: SightingRow): string {
  return visible ? `Pointing at ${name}` : `${name} cannot be seen from here`;
}

export function pointing(earth: Earth, view: View, maskDeg: number, sunTrack: readonly Series[] = []): Part {
  const { arc, arcItem, sightings, stretches } = view;
  const { station, skyline, missingPercent } = view.surroundings;
  const chosen = sightings.filter(({ target }) => target.chosen);
  const others = sightings.filter(({ target }) => !target.chosen && !isMinor(target));
  const landmarks = others.filter(({ target }) => target.noradId === undefined);
  const real = others.filter(({ target }) => target.noradId !== undefined);
  const aimedAt = chosen.at(-1)?.row;
  const clearDeg = stretches && sum(stretches.items.map(({ row }) => (row.clear ? Number(row.widthDeg) : 0)));
  return {
    verdict: arc ? aimedAt && verdictOn(aimedAt) : 'No GSO satellite is visible from here.',
    figures: [
      ...figuresOf(aimedAt, pointingQuantities(chosen.slice(-1))),
      ...figuresOf(arc && arcItem.row, ARC),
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
        satelliteSeries('Other satellites', 'dots', real, maskDeg),
        { ...satelliteSeries('Well-known', 'labels', landmarks, maskDeg), tone: 'muted' },
        ...sunTrack,
        satelliteSeries('Chosen', 'labels', chosen, maskDeg),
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
      ...[...landmarks, ...chosen]
        .filter(({ row }) => row.visible)
        .map(({ row, target }) => ({
          ...sightLine(earth, target.name, station, target.position),
          isAimed: row === aimedAt,
        })),
    ],
  };
}
