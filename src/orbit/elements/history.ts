// A file may hold many sets for one satellite, as an archive's history does.
import { grouped } from '../../base/lists.ts';
import { sinDeg, wrap180 } from '../../geodesy/angles.ts';
import type { ElementSet } from './element-set.ts';

/** What tools write for a satellite that has no catalogue number yet. */
const PLACEHOLDER_IDS = [undefined, 0, 99_999];
const SAME_EPOCH_MS = 1000;
/** Two sets with one epoch that differ by more than this are different satellites, not a reissue. */
const SAME_PLACE_DEG = 0.5;

function areInTwoPlacesAtOnce(a: ElementSet, b: ElementSet): boolean {
  const alongDeg = (set: ElementSet): number => set.nodeDeg + set.perigeeDeg + set.meanAnomalyDeg;
  // The node of an equatorial orbit is arbitrary.
  const sinInclination = sinDeg(a.inclinationDeg);
  const apartDeg = [
    a.inclinationDeg - b.inclinationDeg,
    wrap180(a.nodeDeg - b.nodeDeg) * sinInclination,
    wrap180(alongDeg(a) - alongDeg(b)),
    360 * (a.revolutionsPerDay - b.revolutionsPerDay),
  ];
  return (
    Math.abs(a.epochMs - b.epochMs) < SAME_EPOCH_MS &&
    apartDeg.some((each) => Math.abs(each) > SAME_PLACE_DEG)
  );
}

/** In order of epoch. Undefined if the sets cannot all be of one satellite. */
function asHistory(sets: readonly ElementSet[]): ElementSet[][] | undefined {
  const sorted = sets.toSorted((a, b) => a.epochMs - b.epochMs);
  return sorted.some((set, index) => index > 0 && areInTwoPlacesAtOnce(sorted[index - 1]!, set))
    ? undefined
    : [sorted];
}

/** Each satellite's sets, in order of epoch. Made-up satellites may share a number, or even a name. */
export function historiesOf(sets: readonly ElementSet[]): ElementSet[][] {
  const keyOf = ({ noradId, name }: ElementSet): unknown =>
    PLACEHOLDER_IDS.includes(noradId) ? `${noradId} ${name}` : noradId;
  return grouped(sets, keyOf).flatMap(
    (numbered) =>
      asHistory(numbered) ??
      grouped(numbered, ({ name }) => name).flatMap((named) => asHistory(named) ?? named.map((set) => [set])),
  );
}
