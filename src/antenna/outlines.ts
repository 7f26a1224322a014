import type { PatternDirection } from './coordinates.ts';

/**
 * The outlines of quarters of the band that have been traced, for one Earth, height and horizon. They are the same
 * for every mount, and mirror images of each other across the equator and across the satellite's meridian.
 */
export class Outlines {
  /** The band is followed this far in longitude from the satellite. */
  readonly longestDeg: number;
  /** φ and α in turn, as they would be for a north-east quarter. */
  private readonly traced = new Map<string, Float64Array>();

  /** They are whole only out to `reachDeg` from the beam. */
  constructor(reachDeg = 180) {
    // Even from the far side of the Earth, a degree of the arc looks 0.87° wide.
    this.longestDeg = reachDeg > 120 ? Infinity : 1.2 * reachDeg + 1;
  }

  /** `deltaLonDeg` is the satellite's longitude from the station's. */
  of(
    lat: number,
    deltaLonDeg: number,
    east: 1 | -1,
    north: 1 | -1,
    trace: () => PatternDirection[],
  ): PatternDirection[] {
    const key = `${Math.round(1e9 * north * lat)} ${Math.round(1e9 * east * deltaLonDeg)}`;
    const sideDeg = east === 1 ? 0 : 180;
    const known = this.traced.get(key);
    if (known) {
      const points: PatternDirection[] = [];
      for (let at = 0; at < known.length; at += 2)
        points.push({ offAxisDeg: known[at]!, planeDeg: sideDeg + east * north * known[at + 1]! });
      return points;
    }
    const points = trace();
    const packed = new Float64Array(2 * points.length);
    points.forEach(({ offAxisDeg, planeDeg }, index) => {
      packed[2 * index] = offAxisDeg;
      packed[2 * index + 1] = east * north * (planeDeg - sideDeg);
    });
    this.traced.set(key, packed);
    return points;
  }
}
