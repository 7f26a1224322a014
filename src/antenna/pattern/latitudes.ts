// The latitudes at which a mount keeps every excess of a pattern out of the directions that a limit protects.
import { greatest } from '../../base/lists.ts';
import { clamp } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { Coverage } from '../coverage.ts';
import { ServiceArea, type Service } from '../envelope.ts';
import { Outlines } from '../outlines.ts';
import { PatternRegion } from '../pattern-region.ts';
import { meetsPlanes } from '../plane-ranges.ts';
import type { Installation } from '../pose.ts';
import { judge, type Excess } from './judge.ts';
import { isPlane, planesOf, type Rule, type Scope } from './limit.ts';
import type { Ring } from './samples.ts';
import { sweptStretchesOf } from './stretches.ts';

export interface LatitudeRange {
  readonly southLat: number;
  readonly northLat: number;
  readonly complies: boolean;
}

export interface Latitudes {
  readonly ranges: LatitudeRange[];
  /** Of the sweeps that failed within the service's own latitudes. */
  readonly failingCoverages: readonly Coverage[];
}

/** Latitudes are whole tenths of a degree. They are sampled this far apart, and the stretches between are swept. */
const TENTHS_APART = 50;
/** Excesses this near the beam are tried first, since little of the band need be traced for them. */
const NEAR_BEAM_DEG = 15;

type Risk = Excess & { readonly scope: Scope };

function meets({ scope, offAxisDeg, planesDeg }: Risk, coverage: Coverage): boolean {
  const ranges = planesOf(scope, coverage, offAxisDeg);
  return planesDeg.some((fromDeg, at) => at % 2 === 0 && meetsPlanes(ranges, fromDeg, planesDeg[at + 1]!));
}

/**
 * Gives a mount's ranges, from south to north, over all the latitudes from which a satellite can be served.
 * `isKnownToFail` says that its envelope over the service's own latitudes fails, which the ranges must then show.
 */
export function latitudeFinder(
  earth: Earth,
  service: Service & Pick<Installation, 'horizonDeg'>,
  rings: readonly Ring[],
  rules: readonly Rule[],
  densityDb: number,
): (installation: Installation, isKnownToFail: boolean) => Latitudes {
  const anywhere: Coverage = { circles: [], tangents: [], upsideDown: false };
  const risks = rules.flatMap(({ scope, curve }) =>
    judge(rings, { scope: 'all', curve }, anywhere, densityDb).excesses.map((excess): Risk => ({
      ...excess,
      scope,
    })),
  );
  const reachOf = ({ scope, offAxisDeg }: Risk): number =>
    isPlane(scope) || scope === 'all' ? 0 : offAxisDeg;
  const stages = [true, false]
    .map((isNear) => risks.filter((risk) => reachOf(risk) <= NEAR_BEAM_DEG === isNear))
    .filter((own) => own.length > 0)
    .map((own) => ({
      own,
      area: new ServiceArea(earth, service, service.horizonDeg, new Outlines(greatest(own.map(reachOf)))),
    }));
  const end = Math.floor(10 * new ServiceArea(earth, service, service.horizonDeg).limitLat!);
  const steps = Math.floor(end / TENTHS_APART);
  const even = Array.from({ length: 2 * steps + 1 }, (_, index) => (index - steps) * TENTHS_APART);
  const [south, north] = [10 * service.southLat, 10 * service.northLat];
  const ends = [-end, end, Math.ceil(south), Math.floor(north)];
  const band = [clamp(Math.floor(south), -end, end), clamp(Math.ceil(north), -end, end)] as const;
  const tried = [...new Set([...even, ...ends.filter((tenths) => Math.abs(tenths) <= end)])].sort(
    (a, b) => a - b,
  );

  return (installation, isKnownToFail) => {
    const failingCoverages: Coverage[] = [];
    const compliesOver = (southLat: number, northLat: number): boolean =>
      stages.every(({ own, area }) => {
        const region = new PatternRegion();
        area.sweep(region, installation, southLat, northLat);
        const coverage = region.coverage(installation.upsideDown);
        const fails = own.some((risk) => meets(risk, coverage));
        const isServed = southLat >= service.southLat && northLat <= service.northLat;
        if (fails && isServed) failingCoverages.push(coverage);
        return !fails;
      });
    const ranges = sweptStretchesOf(
      tried,
      (from, to) => compliesOver(from / 10, to / 10),
      isKnownToFail ? band : undefined,
    ).map(([from, to, complies]) => ({ southLat: from / 10 + 0, northLat: to / 10 + 0, complies }));
    return { ranges, failingCoverages };
  };
}
