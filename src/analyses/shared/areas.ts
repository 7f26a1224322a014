import { surfaceAreaM2 } from '../../geodesy/area.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import type { Region } from '../../shapes/planar.ts';

export type AreaCells = { readonly areaM2: number; readonly earthSharePercent: number };

export function areaCells(earth: Earth, area: number | Region | undefined): AreaCells {
  const areaM2 = typeof area === 'number' ? area : regionAreaM2(earth, area);
  return { areaM2, earthSharePercent: 100 * (areaM2 / surfaceAreaM2(earth)) };
}
