// From closed contours to the region that has at least each gain.
import { InputError } from '../../base/input-error.ts';
import { sum } from '../../base/lists.ts';
import { boxOf, type Box } from '../../shapes/boxes.ts';
import { coveredBy, difference } from '../../shapes/overlay.ts';
import { polygonsOf, ringContains, signedArea, type Point, type Region } from '../../shapes/planar.ts';
import type { Outline } from './beam-outlines.ts';

/** Rounding may put this share of a contour's area outside the one round it. */
const STRAY_SHARE = 0.001;

interface Nested extends Outline {
  readonly region: Region;
  readonly box: Box;
  readonly area: number;
  /** The gain is lower inside this contour than outside it. */
  readonly isDip: boolean;
  readonly parent: Nested | undefined;
  /** Those within it, at any depth. */
  readonly dips: Nested[];
}

export interface GainRegion {
  readonly gainDb: number;
  readonly region: Region;
  /** False if the file has only side lobes or dips of this gain, so that the true region may be larger. */
  readonly hasMainLobe: boolean;
}

function holds(outer: Nested, { region, box, area }: Pick<Nested, 'region' | 'box' | 'area'>): boolean {
  const slack = 0.05 * Math.max(box.right - box.left, box.top - box.bottom);
  const { left, bottom, right, top } = outer.box;
  const overhang = Math.max(left - box.left, bottom - box.bottom, box.right - right, box.top - top);
  if (overhang > slack || area > (1 - STRAY_SHARE) * outer.area) return false;
  const outside = difference(region, outer.region);
  return !outside || sum(polygonsOf(outside).flat().map(signedArea)) < STRAY_SHARE * area;
}

/** A contour is a dip inside a higher one, or inside a lobe of its own gain. Those that only overlap are both lobes. */
function nest(outlines: readonly Outline[]): Nested[] {
  const all: Nested[] = [];
  const measured = outlines.map((outline) => ({ ...outline, area: signedArea(outline.ring) }));
  for (const outline of measured.sort((a, b) => b.area - a.area)) {
    const { gainDb, ring, wasOpen } = outline;
    const shape = {
      ...outline,
      box: boxOf(ring),
      region: { type: 'Polygon', coordinates: [ring] } as Region,
    };
    const parent = all.findLast((other) => holds(other, shape));
    const isDip =
      !wasOpen && parent !== undefined && (gainDb === parent.gainDb ? !parent.isDip : gainDb < parent.gainDb);
    const nested = { ...shape, isDip, parent, dips: [] };
    for (let outer = parent; isDip && outer; outer = outer.parent) outer.dips.push(nested);
    all.push(nested);
  }
  return all;
}

/** Highest first. Each region holds those before it. */
export function findGainRegions(outlines: readonly Outline[], peaks: readonly Point[]): GainRegion[] {
  const all = nest(outlines);
  for (const peak of peaks) {
    const { isDip, gainDb, parent } = all.findLast(({ ring }) => ringContains(ring, peak)) ?? {};
    if (isDip && gainDb! < parent!.gainDb)
      throw new InputError(
        `The gain falls towards the boresight, from ${parent!.gainDb} dB to ${gainDb} dB. If the contours are in dB below the peak, give them minus signs.`,
      );
  }
  const lobes = all.filter(({ isDip }) => !isDip);
  const regions: GainRegion[] = [];
  for (const gainDb of [...new Set(all.map((each) => each.gainDb))].sort((a, b) => b - a)) {
    // A higher lobe adds to the region before only if a dip of its own is shallower than this gain.
    const parts = lobes
      .filter(
        (lobe) =>
          lobe.gainDb === gainDb || (lobe.gainDb > gainDb && lobe.dips.some(({ parent }) => parent === lobe)),
      )
      .map(({ region, dips }) =>
        difference(region, coveredBy(dips.filter((dip) => dip.gainDb <= gainDb).map((dip) => dip.region))),
      );
    const region = coveredBy([regions.at(-1)?.region, ...parts]);
    const hasMainLobe = lobes.some(
      (lobe) =>
        lobe.gainDb === gainDb && (peaks.length === 0 || peaks.some((peak) => ringContains(lobe.ring, peak))),
    );
    if (region) regions.push({ gainDb, region, hasMainLobe });
  }
  return regions;
}
