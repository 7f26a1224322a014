// What is said of a station that is alone: how to point its dish, its sky plot, and its lines of sight.
import { arcSeries, bandSeries, ringInSpace, sightLine, skyPlot, skyPoint } from '../../engine/parts/sky.ts';
import { AZIMUTH, ELEVATION, SLANT_RANGE } from '../../engine/quantities.ts';
import { figure, figuresOf, type Part, type Series } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { sum } from '../../geodesy/numeric.ts';
import { gsoPosition } from '../../orbit/gso.ts';
import { CLEARANCE, DELAY, MAGNETIC, SKEW, type Sighting } from './satellites.ts';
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

export function pointing(earth: Earth, view: View, maskDeg: number): Part {
  const { arc, arcItem, sightings, stretches } = view;
  const { station, skyline, missingPercent } = view.surroundings;
  const chosen = sightings.filter(({ target }) => target.chosen);
  const others = sightings.filter(({ target }) => !target.chosen);
  const aimedAt = chosen.at(-1)?.row;
  const clearDeg = stretches && sum(stretches.items.map(({ row }) => (row.clear ? Number(row.widthDeg) : 0)));
  const angles = [AZIMUTH, ELEVATION, SKEW, ...(skyline ? [CLEARANCE] : []), MAGNETIC, SLANT_RANGE, DELAY];
  return {
    verdict: arc ? aimedAt && `Pointing at ${aimedAt.name}` : 'No GSO satellite is visible from here.',
    figures: [
      ...figuresOf(aimedAt, angles),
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
        satelliteSeries('Other satellites', 'dots', others, maskDeg),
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
      ...chosen
        .filter(({ row }) => row.visible)
        .map(({ target }) => sightLine(earth, target.name, station, target.position)),
    ],
  };
}
