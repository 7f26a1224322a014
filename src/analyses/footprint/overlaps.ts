// The ground that sees one satellite, two, three, and so on.
import { sum } from '../../base/lists.ts';
import { AREA, EARTH_SHARE } from '../../engine/quantities.ts';
import { feature, figure, nameQuantity, quantity, rowsOf, type Part } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { coverageLevels, coverageLevelsUpTo } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { areaCells } from '../shared/areas.ts';

/** Every two outlines can cross, so counting in full grows with the square of their number. */
const MAX_COUNTED_IN_FULL = 300;
const CROWD_COUNT = 3;
const CROWD_NOTE = `With more than ${MAX_COUNTED_IN_FULL} satellites, overlaps are counted only to ${CROWD_COUNT} or more.`;

export function overlaps(
  earth: Earth,
  regions: readonly (Region | undefined)[],
  elevationDeg: number,
): Part<'overlap'> {
  const isCrowd = regions.length > MAX_COUNTED_IN_FULL;
  const levels = isCrowd ? coverageLevelsUpTo(regions, CROWD_COUNT) : coverageLevels(regions);
  const isOpenEnded = (count: number): boolean => isCrowd && count === CROWD_COUNT;
  const areas = levels.map((region) => areaCells(earth, region));
  const rows = areas.map((area, index) => ({
    name: `Sees ${index + 1}${isOpenEnded(index + 1) ? ' or more' : ''} of ${regions.length}`,
    count: index + 1,
    ...(isOpenEnded(index + 1) && { orMore: true }),
    elevationDeg,
    ...area,
    orMorePercent: sum(areas.slice(index).map(({ earthSharePercent }) => earthSharePercent)),
  }));
  const items = rows.map((row) => ({ identity: { key: `seen by ${row.count}` }, row }));
  const atLeast = (count: number): number => rows[count - 1]?.orMorePercent ?? 0;
  return {
    verdict: `Share of the Earth, above ${elevationDeg}° of elevation`,
    figures: [1, 2, 3]
      .slice(0, regions.length)
      .map((count) =>
        figure(
          `atLeast${count}Percent`,
          count === regions.length ? `Sees ${count === 2 ? 'both' : 'all 3'}` : `Sees ${count} or more`,
          'percent',
          atLeast(count),
        ),
      ),
    tables: [
      {
        id: 'overlaps',
        title: 'Overlaps',
        columns: [
          nameQuantity('Region'),
          AREA,
          EARTH_SHARE,
          quantity('orMorePercent', 'That many or more', 'percent', 2),
        ],
        ...rowsOf(items),
      },
    ],
    features: items.flatMap((item, index) => feature('overlap', item, levels[index])),
    notes: isCrowd ? [{ text: CROWD_NOTE, level: 'guess' }] : [],
  };
}
