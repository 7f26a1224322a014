import type { PatternDirection } from './coordinates.ts';

/**
 * A cache of the outlines of the band's quarters, for one Earth, height and horizon. They are the same for every
 * mount, and are mirrored across the equator and across the satellite's meridian, so one serves all four cases.
 */
export class Outlines {
  /** The band is followed this far in longitude from the satellite. */
  readonly longestDeg: number;
  /** Flat pairs of φ and α, mirrored into the north-east quarter. */
  private readonly traced = new Map<string, Float64Array>();

  /** The outlines are complete only out to `reachDeg` from the beam. A smaller reach is quicker. */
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
