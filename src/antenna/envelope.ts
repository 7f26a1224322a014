import { RADIANS_PER_DEGREE, wrap180, wrap360 } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { bisect, spread } from '../geodesy/numeric.ts';
import { GSO_BAND_DEG, visibleArc } from '../orbit/gso.ts';
import type { PatternDirection } from './coordinates.ts';
import { Outlines } from './outlines.ts';
import { PatternRegion } from './pattern-region.ts';
import { poseOf, type Installation, type Pose } from './pose.ts';

export interface Service {
  readonly southLat: number;
  readonly northLat: number;
  readonly minElevationDeg: number;
  readonly heightM: number;
  /** The only satellites served, from any longitude. When empty: every satellite, from `stationLon`. */
  readonly satelliteLons: readonly number[];
  readonly stationLon: number;
  /** The least distance of a station from the sub-satellite point. */
  readonly leastDistanceM: number;
  /** The least difference in longitude between the satellite aimed at and one to be protected. */
  readonly leastOffsetDeg: number;
}

export interface Envelope {
  readonly region: PatternRegion;
  /** For each pattern cut, the least off-axis angle of a satellite at the least longitude offset. */
  readonly innerContour: PatternDirection[];
}

const ROW_STEP_DEG = 2.5;
/** Extra latitudes near the equator, where an azimuth-elevation mount turns very fast under its satellite. */
const EQUATORIAL_ROWS_DEG = [0, 0.002, 0.03, 0.2, 0.6, 1.3];
const INNER_CUTS = 120;

function innerContourGatherer(
  leastOffsetDeg: number,
  upsideDown: boolean,
): { visit(pose: Pose): void; contour(): PatternDirection[] } {
  const leastDeg = new Float64Array(INNER_CUTS).fill(Infinity);
  const lats = spread(-GSO_BAND_DEG, GSO_BAND_DEG, 20);
  const cutDeg = 360 / INNER_CUTS;
  return {
    visit(pose) {
      for (const offsetDeg of [-leastOffsetDeg, leastOffsetDeg]) {
        for (const lat of lats) {
          const direction = pose.seen(lat, offsetDeg);
          if (!direction) continue;
          const first = Math.round(wrap360(direction.planeDeg + pose.turnDeg - pose.errorDeg) / cutDeg);
          for (let cut = first; cut <= first + Math.round((2 * pose.errorDeg) / cutDeg); cut++) {
            leastDeg[cut % INNER_CUTS] = Math.min(leastDeg[cut % INNER_CUTS]!, direction.offAxisDeg);
          }
        }
      }
    },
    contour: () =>
      [...leastDeg]
        .map((offAxisDeg, cut) => ({
          offAxisDeg: Math.min(
            offAxisDeg,
            upsideDown ? leastDeg[(cut + INNER_CUTS / 2) % INNER_CUTS]! : Infinity,
          ),
          planeDeg: wrap180(cut * cutDeg),
        }))
        .filter(({ offAxisDeg }) => offAxisDeg < Infinity),
  };
}

/** The places and satellites of a service, which any number of mounts can be swept over. */
export class ServiceArea {
  /** No satellite is high enough beyond this latitude. Undefined if none is anywhere. */
  readonly limitLat: number | undefined;
  private readonly minElevationDeg: number;

  constructor(
    private readonly earth: Earth,
    private readonly service: Service,
    horizonDeg: number,
    private readonly outlines = new Outlines(),
  ) {
    this.minElevationDeg = Math.max(service.minElevationDeg, horizonDeg);
    const isServed = (lat: number): boolean => this.widestDeg(lat) !== undefined;
    this.limitLat = isServed(0) ? bisect(isServed, 0, 90) - 1e-9 : undefined;
  }

  private widestDeg(lat: number): number | undefined {
    return visibleArc(this.earth, { lat, lon: 0, heightM: this.service.heightM }, this.minElevationDeg)
      ?.halfWidthDeg;
  }

  /** The least and greatest longitude offset between station and satellite, at a latitude. */
  private offsetsDeg(lat: number): [number, number] | undefined {
    const { leastDistanceM } = this.service;
    const farEnough = (lon: number): boolean =>
      this.earth.inverse({ lat: 0, lon: 0 }, { lat, lon }).distanceM >= leastDistanceM;
    const mostDeg = this.widestDeg(lat)!;
    if (leastDistanceM === 0 || farEnough(0)) return [0, mostDeg];
    return farEnough(mostDeg) ? [bisect(farEnough, 0, mostDeg, 30), mostDeg] : undefined;
  }

  /** The latitudes to sweep: evenly spaced, with extra ones where the mounts turn fastest. */
  private rowsBetween(southLat: number, northLat: number): { evenRows: number[]; rows: Set<number> } {
    const evenRows = spread(southLat, northLat, Math.ceil((northLat - southLat) / ROW_STEP_DEG) || 1);
    const excludedLat = this.service.leastDistanceM / this.earth.equatorialRadiusM / RADIANS_PER_DEGREE;
    const closeRows = EQUATORIAL_ROWS_DEG.flatMap((lat) => [
      lat,
      -lat,
      excludedLat + lat,
      -excludedLat - lat,
    ]);
    return {
      evenRows,
      rows: new Set([...evenRows, ...closeRows.filter((lat) => lat > southLat && lat < northLat)]),
    };
  }

  /** Adds every pose between two latitudes, which may be the same. Both are within `limitLat`. */
  sweep(region: PatternRegion, installation: Installation, southLat: number, northLat: number): void {
    const { earth, service, outlines } = this;
    const { evenRows, rows } = this.rowsBetween(southLat, northLat);
    // Only a polarizer's beam centre makes one satellite differ from another.
    const differs = installation.mount === 'polarizer' && installation.beamCentre !== undefined;
    const satelliteLons = service.satelliteLons.slice(0, differs ? undefined : 1);
    for (const satelliteLon of satelliteLons.length > 0 ? satelliteLons : [undefined]) {
      for (const side of [-1, 1]) {
        const pose = (lat: number, share: number, offsets = this.offsetsDeg(lat)): Pose | undefined => {
          if (!offsets) return undefined;
          const offsetDeg = side * (offsets[0] + share * (offsets[1] - offsets[0]));
          const lon = satelliteLon === undefined ? service.stationLon : satelliteLon - offsetDeg;
          return poseOf(
            earth,
            { lat, lon, heightM: service.heightM },
            lon + offsetDeg,
            installation,
            outlines,
          );
        };
        for (const lat of rows) {
          const offsets = this.offsetsDeg(lat);
          if (offsets)
            region.sweep(
              (share) => pose(lat, share, offsets),
              Math.ceil((offsets[1] - offsets[0]) / 10) || 1,
            );
        }
        for (const share of southLat < northLat ? [0, 1] : []) {
          region.sweep(
            (fraction) => pose(southLat + fraction * (northLat - southLat), share),
            evenRows.length,
          );
        }
      }
    }
  }
}

/** Every direction of the pattern that can face the band, or undefined if no satellite can be served. */
export function envelopeOf(earth: Earth, service: Service, installation: Installation): Envelope | undefined {
  const area = new ServiceArea(earth, service, installation.horizonDeg);
  if (area.limitLat === undefined) return undefined;
  const southLat = Math.max(service.southLat, -area.limitLat);
  const northLat = Math.min(service.northLat, area.limitLat);
  if (southLat > northLat) return undefined;
  const inner = innerContourGatherer(service.leastOffsetDeg, installation.upsideDown);
  let poses = 0;
  const region = new PatternRegion((pose) => {
    poses++;
    inner.visit(pose);
  });
  area.sweep(region, installation, southLat, northLat);
  return poses > 0 ? { region, innerContour: inner.contour() } : undefined;
}
