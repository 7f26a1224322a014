// Fixes looked up by ident among a user's own places. An ident is unique only within a region.
import { leastBy } from '../base/lists.ts';
import { memoised } from '../base/memoised.ts';
import { columnName } from '../files/table/columns.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Place } from './place.ts';

const IDENT_HEADING =
  /^((nav|navaid|fix|wpt|waypoint)?ident(ifier)?|(nav|navaid|fix|wpt|waypoint)id|designator)$/;

/** The places that have each ident. A name counts only without a column of idents, so that Dover is not the fix DOVER. */
export function findByIdent(navaids: readonly Place[], idents: readonly string[]): Map<string, Place[]> {
  const isIdentHeading = memoised((heading: string) => IDENT_HEADING.test(columnName(heading).key));
  const wanted = new Set(idents);
  const found = new Map<string, Place[]>();
  for (const place of navaids) {
    const heading = Object.keys(place.properties ?? {}).find(isIdentHeading);
    const ident = String((heading ? place.properties![heading] : place.name) ?? '').trim();
    if (wanted.has(ident)) (found.get(ident) ?? found.set(ident, []).get(ident)!).push(place);
  }
  return found;
}

export function measureM(from: LatLon, to: LatLon): number {
  return getEarth('sphere').inverse(from, to).distanceM;
}

/** One candidate for each stop: those that make the whole path shortest. */
export function chooseShortest([first = [], ...rest]: readonly (readonly Place[])[]): Place[] {
  interface Step {
    readonly place: Place;
    readonly lengthM: number;
    readonly before?: Step;
  }
  const shortest = (steps: Step[]): Step => leastBy(steps, ({ lengthM }) => lengthM)!;
  let steps = first.map((place): Step => ({ place, lengthM: 0 }));
  for (const candidates of rest) {
    steps = candidates.map((place) =>
      shortest(
        steps.map((before) => ({ place, before, lengthM: before.lengthM + measureM(before.place, place) })),
      ),
    );
  }
  const path: Place[] = [];
  for (let step: Step | undefined = shortest(steps); step; step = step.before) path.push(step.place);
  return path.reverse();
}
