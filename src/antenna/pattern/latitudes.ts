// The latitudes at which a mount keeps every excess of a pattern out of the directions that a limit protects.
import type { Earth } from '../../geodesy/earth.ts';
import { greatest, pairs } from '../../geodesy/numeric.ts';
import type { Coverage } from '../coverage.ts';
import { ServiceArea, type Service } from '../envelope.ts';
import { Outlines } from '../outlines.ts';
import { PatternRegion } from '../pattern-region.ts';
import type { Installation } from '../pose.ts';
import { judge, type Excess } from './judge.ts';
import { isPlane, planesOf, type Rule, type Scope } from './limit.ts';
import type { Ring } from './samples.ts';

export interface LatitudeRange {
  readonly southLat: number;
  readonly northLat: number;
  readonly complies: boolean;
}

/** Latitudes are whole tenths of a degree. They are sampled this far apart, and each change is found by bisection. */
const TENTHS_APART = 50;
/** Excesses this near the beam are tried first, since little of the band need be traced for them. */
const NEAR_BEAM_DEG = 15;

type Risk = Excess & { readonly scope: Scope };

function meets({ scope, offAxisDeg, planesDeg }: Risk, coverage: Coverage): boolean {
  const ranges = planesOf(scope, coverage, offAxisDeg);
  for (let own = 0; own < planesDeg.length; own += 2)
    for (let other = 0; other < ranges.length; other += 2)
      if (planesDeg[own]! <= ranges[other + 1]! && ranges[other]! <= planesDeg[own + 1]!) return true;
  return false;
}

/** Splits a run of whole numbers into the stretches on which `holds` is the same. */
function stretchesOf(
  tried: readonly number[],
  holds: (at: number) => boolean,
): [from: number, to: number, holds: boolean][] {
  const stretches: [number, number, boolean][] = [[tried[0]!, tried.at(-1)!, holds(tried[0]!)]];
  for (let [before, after] of pairs(tried)) {
    const last = stretches.at(-1)!;
    if (holds(after) === last[2]) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (holds(middle) === last[2]) before = middle;
      else after = middle;
    }
    // The border is the last number that holds, so that a range that complies does so to its very end.
    last[1] = last[2] ? before : after;
    stretches.push([last[1], tried.at(-1)!, !last[2]]);
  }
  return stretches;
}

/** Gives a mount's ranges, from south to north, over all the latitudes from which a satellite can be served. */
export function latitudeFinder(
  earth: Earth,
  service: Service & Pick<Installation, 'horizonDeg'>,
  rings: readonly Ring[],
  rules: readonly Rule[],
  densityDb: number,
): (installation: Installation) => LatitudeRange[] {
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
  const ends = [-end, end, Math.ceil(10 * service.southLat), Math.floor(10 * service.northLat)];
  const tried = [...new Set([...even, ...ends.filter((tenths) => Math.abs(tenths) <= end)])].sort(
    (a, b) => a - b,
  );

  return (installation) =>
    stretchesOf(tried, (tenths) =>
      stages.every(({ own, area }) => {
        const region = new PatternRegion();
        area.sweep(region, installation, tenths / 10, tenths / 10);
        return !own.some((risk) => meets(risk, region.coverage(installation.upsideDown)));
      }),
    ).map(([from, to, complies]) => ({ southLat: from / 10 + 0, northLat: to / 10 + 0, complies }));
}
