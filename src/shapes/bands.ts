// An index of a region's edges by latitude. The edges that a parallel meets are all in its band.
import type { Box } from './boxes.ts';
import type { Point } from './planar.ts';

/** An edge is listed in each band that it spans. There are as many bands as keep the mean to about this. */
const LISTINGS_PER_EDGE = 4;

export class EdgeBands {
  /** For each band, the longitude and latitude of each edge's two ends, in turn. */
  private readonly bands: number[][];
  private readonly bandsPerDeg: number;

  constructor(
    rings: readonly Point[][],
    private readonly box: Box,
  ) {
    let [count, climbDeg] = [0, 0];
    for (const ring of rings)
      for (let index = 1; index < ring.length; index++, count++)
        climbDeg += Math.abs(ring[index]![1] - ring[index - 1]![1]);
    // Small islands that lie far apart climb little, and would ask for bands without end.
    this.bandsPerDeg = count / Math.max(climbDeg / (LISTINGS_PER_EDGE - 1), (box.top - box.bottom) / 2);
    this.bands = Array.from({ length: this.findBand(box.top) + 1 }, () => []);
    for (const ring of rings)
      for (let index = 1; index < ring.length; index++) {
        const [from, to] = [ring[index - 1]!, ring[index]!];
        const last = this.findBand(Math.max(from[1], to[1]));
        for (let band = this.findBand(Math.min(from[1], to[1])); band <= last; band++)
          this.bands[band]!.push(from[0], from[1], to[0], to[1]);
      }
  }

  private findBand(lat: number): number {
    const { bottom, top } = this.box;
    return Math.floor((Math.min(top, Math.max(bottom, lat)) - bottom) * this.bandsPerDeg);
  }

  /** By the number of edges that pass to its west. A point on an edge may go either way. */
  encloses(lon: number, lat: number): boolean {
    const ends = this.bands[this.findBand(lat)]!;
    let isInside = false;
    for (let at = 0; at < ends.length; at += 4) {
      const fromLat = ends[at + 1]!;
      const toLat = ends[at + 3]!;
      if (fromLat > lat === toLat > lat) continue;
      if (ends[at]! + ((lat - fromLat) * (ends[at + 2]! - ends[at]!)) / (toLat - fromLat) < lon)
        isInside = !isInside;
    }
    return isInside;
  }

  /** Visits, once, each edge whose own box meets this one. */
  visit({ left, bottom, right, top }: Box, visit: (from: Point, to: Point) => void): void {
    const first = this.findBand(bottom);
    for (let band = first, last = this.findBand(top); band <= last; band++) {
      const ends = this.bands[band]!;
      for (let at = 0; at < ends.length; at += 4) {
        if (Math.max(ends[at]!, ends[at + 2]!) < left || Math.min(ends[at]!, ends[at + 2]!) > right) continue;
        const lowLat = Math.min(ends[at + 1]!, ends[at + 3]!);
        if (lowLat > top || Math.max(ends[at + 1]!, ends[at + 3]!) < bottom) continue;
        if (band === first || band === this.findBand(lowLat))
          visit([ends[at]!, ends[at + 1]!], [ends[at + 2]!, ends[at + 3]!]);
      }
    }
  }
}
