// For a path that has no fixes: its altitude at each nautical mile, as on an approach chart.
import { feature, nameQuantity, rowsOf, type Item, type Part } from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { PATH_COLUMNS, POSITION_COLUMNS } from './fixes.ts';
import type { GlidePath, PathPoint } from './glide-path.ts';

export type Mark = PathPoint & { readonly name: string };

export function marksOn(path: GlidePath, lengthM: number): Item<Mark>[] {
  return Array.from({ length: Math.round(lengthM / METRES_PER.nm) }, (_, index) => ({
    identity: { key: `mark ${index + 1}` },
    row: { name: `${index + 1} NM`, ...path.at((index + 1) * METRES_PER.nm) },
  }));
}

export function markFindings(marks: readonly Item<Mark>[]): Part<'mark'> {
  const columns = [nameQuantity('Mark'), ...PATH_COLUMNS, ...POSITION_COLUMNS];
  return {
    tables: [{ id: 'marks', title: 'Distance and altitude', columns, isAdded: true, ...rowsOf(marks) }],
    features: marks.flatMap((mark) => feature('mark', mark, pointGeometry(mark.row))),
  };
}
