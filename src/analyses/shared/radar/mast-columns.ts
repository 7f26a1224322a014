// A file of radars may give the ground's elevation and the mast's height in two columns.
import { memoised } from '../../../base/memoised.ts';
import { columnName } from '../../../files/table/columns.ts';
import { METRES_PER, lengthUnitNamed, splitQuantity } from '../../../geodesy/lengths.ts';
import type { Place } from '../../../places/place.ts';

const MAST = /agl$|^agl|aboveground|^(mast|tower|structure)(height)?$|^height(of)?(mast|tower)$/;
/** A quick first test, so that most headings need not be parsed. */
const MAY_BE_MAST = /agl|above|mast|tower|structure/i;
const GROUND =
  /^((site|station|ground|terrain|base)?el|(ground|terrain|base)(alt|height|level)?)(a?msl|asl)?$/;
const SAME_HEIGHT_M = 1e-6;

interface Column {
  readonly heading: string;
  /** Undefined if neither the heading nor the cell has a unit. */
  readonly heightM: number | undefined;
  /** The place's own height was read from it. */
  readonly isOwn: boolean;
}

export interface Mast {
  readonly heading: string;
  /** Undefined if the column cannot be used: it has no unit, or the place's own height may include the mast. */
  readonly heightM: number | undefined;
  /** The ground under the mast: from a column, or with no heading, the place's own height. */
  readonly ground?: { readonly heading?: string; readonly heightM: number };
}

function columnsOf({ properties = {}, heightM: ownM = NaN }: Place): (pattern: RegExp) => Column[] {
  const nameOf = memoised(columnName);
  return (pattern) =>
    Object.entries(properties).flatMap(([heading, cell]) => {
      const { key, unit: headed } = nameOf(heading);
      const given = pattern.test(key) ? splitQuantity(String(cell ?? '')) : undefined;
      if (!given || headed === 'deg' || headed === 'rad') return [];
      const unit = lengthUnitNamed(given.unit) ?? headed;
      // A unit that the user gave on import shows only in the place's own height.
      const readingsM = (unit ? [unit] : (['m', 'ft'] as const)).map(
        (each) => given.value * METRES_PER[each],
      );
      const isOwn = readingsM.some((heightM) => Math.abs(heightM - ownM) < SAME_HEIGHT_M);
      return { heading, isOwn, heightM: isOwn ? ownM : unit && readingsM[0] };
    });
}

/** Undefined if no column gives this place a height above the ground. */
export function mastOf(place: Place): Mast | undefined {
  if (!Object.keys(place.properties ?? {}).some((heading) => MAY_BE_MAST.test(heading))) return undefined;
  const matching = columnsOf(place);
  const [[mast, another], [ground]] = [matching(MAST), matching(GROUND)];
  if (!mast) return undefined;
  const isUsable = !another && (place.heightM === undefined || mast.isOwn || ground?.isOwn);
  if (!isUsable || mast.heightM === undefined) return { heading: mast.heading, heightM: undefined };
  return {
    heading: mast.heading,
    heightM: mast.heightM,
    ...(ground?.heightM !== undefined && { ground: { heading: ground.heading, heightM: ground.heightM } }),
  };
}

/** A mast from a column that the user names. It stands on the place's own height, unless that was read from the same column. */
export function standMast(place: Place, heading: string, heightM: number): Mast {
  const [column] = columnsOf(place)(GROUND);
  if (column?.heightM !== undefined && column.heading.toLowerCase() !== heading.toLowerCase())
    return { heading, heightM, ground: { heading: column.heading, heightM: column.heightM } };
  const hasGround = place.heightM !== undefined && Math.abs(place.heightM - heightM) >= SAME_HEIGHT_M;
  return { heading, heightM, ...(hasGround && { ground: { heightM: place.heightM } }) };
}
