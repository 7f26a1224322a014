import { InputError } from '../../base/input-error.ts';
import { greatest, pairs } from '../../base/lists.ts';
import { contentCache, fingerprint } from '../../engine/cache.ts';
import { identify, type Identity } from '../../engine/identity.ts';
import { nameQuantity, quantity, rowsOf, type Part } from '../../engine/result.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { Vector } from '../../geodesy/vector.ts';
import {
  earthAngleRad,
  earthFixed,
  failureOf,
  nearestEpoch,
  positionKmAt,
  type Constellation,
  type Orbiter,
  type Skipped,
} from '../../orbit/orbiter.ts';
import { counted, formatNumber } from '../../text/display.ts';
import { DAY_MS, formatTime } from '../../text/times.ts';

const STALE_MS = 14 * DAY_MS;
const LISTED_IN_WARNING = 5;

export interface LoadedConstellation extends Constellation {
  /** Identifies its source. */
  readonly key: string;
  /** One for each orbiter, in the same order. */
  readonly identities: readonly Identity[];
  /** From reading its file. */
  readonly warnings: readonly string[];
}

/** An orbit that is not from an element set has no NORAD number, so its key is its name: its plane and slot. */
function identified(constellation: Constellation, key: string, warnings: string[] = []): LoadedConstellation {
  const items = identify(constellation.orbiters, ({ noradId, epochMs, name }) => ({
    key: epochMs === undefined ? `slot ${name}` : `norad ${noradId ?? ''} ${epochMs}`,
  }));
  return { ...constellation, key, warnings, identities: items.map(({ identity }) => identity) };
}

const constellationCache = contentCache<LoadedConstellation>(3);

export async function loadElements(file: SourceFile): Promise<LoadedConstellation> {
  const key = fingerprint(file.bytes);
  return constellationCache([key, file.name], async () => {
    const [{ readElements }, { sgp4Constellation }] = await Promise.all([
      import('../../orbit/elements/read.ts'),
      import('../../orbit/sgp4.ts'),
    ]);
    const { sets, skipped, warnings } = await readElements(file);
    return identified(sgp4Constellation(sets, skipped), key, warnings);
  });
}

export async function loadWalker(spec: string): Promise<LoadedConstellation> {
  return constellationCache(spec, async () =>
    identified((await import('../../orbit/walker.ts')).walkerConstellation(spec), spec),
  );
}

/** The table's time 0 is `startMs`. */
export async function loadOrbits(
  file: SourceFile,
  startMs: number | undefined,
): Promise<LoadedConstellation> {
  const key = `${fingerprint(file.bytes)} ${startMs}`;
  return constellationCache([key, file.name], async () => {
    const [{ readOrbits }, { orbiterOfOrbit }, { WALKER_EPOCH_MS }] = await Promise.all([
      import('../../orbit/orbit-table.ts'),
      import('../../orbit/kepler-orbiter.ts'),
      import('../../orbit/walker.ts'),
    ]);
    const { orbits, warnings } = await readOrbits(file);
    const suitedTimeMs = startMs ?? WALKER_EPOCH_MS;
    const orbiters = orbits.map((orbit) => orbiterOfOrbit(orbit, suitedTimeMs));
    return identified({ orbiters, skipped: [], suitedTimeMs }, key, warnings);
  });
}

export interface Snapshot {
  readonly satellites: readonly {
    readonly orbiter: Orbiter;
    readonly identity: Identity;
    readonly position: Vector;
  }[];
  readonly failed: readonly Skipped[];
}

export function snapshotOf(
  { orbiters, identities }: LoadedConstellation,
  timeMs: number,
  positionsKm: readonly (Vector | string)[] = orbiters.map((orbiter) => positionKmAt(orbiter, timeMs)),
): Snapshot {
  const angleRad = earthAngleRad(timeMs);
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  const satellites: Snapshot['satellites'][number][] = [];
  const failed: Skipped[] = [];
  for (const [index, orbiter] of orbiters.entries()) {
    const positionKm = positionsKm[index]!;
    if (typeof positionKm === 'string') failed.push(failureOf(orbiter, positionKm));
    else
      satellites.push({ orbiter, identity: identities[index]!, position: earthFixed(positionKm, cos, sin) });
  }
  if (satellites.length > 0) return { satellites, failed };
  throw new InputError(
    `No satellite has a position at ${formatTime(timeMs)}: for ${failed[0]?.name}, ${failed[0]?.cause}. Choose a time near the elements' epoch.`,
  );
}

/** The longest that any time between the two is from the orbiter's nearest epoch. */
function greatestAgeMs({ epochMs, historyMs }: Orbiter, fromMs: number, toMs: number): number {
  if (epochMs === undefined) return 0;
  const epochsMs = historyMs ?? [epochMs];
  const ageAt = (timeMs: number): number => Math.abs(timeMs - epochsMs[nearestEpoch(epochsMs, timeMs)]!);
  const changesMs = pairs(epochsMs)
    .map(([earlierMs, laterMs]) => (earlierMs + laterMs) / 2)
    .filter((changeMs) => changeMs > fromMs && changeMs < toMs);
  return greatest([fromMs, ...changesMs, toMs].map(ageAt));
}

function historyWarnings({ orbiters }: Constellation, fromMs: number, toMs: number): string[] {
  const [first, ...others] = orbiters.filter(({ historyMs }) => historyMs);
  if (!first?.historyMs) return [];
  const { name, historyMs } = first;
  const [from, to] = [fromMs, toMs].map((timeMs) => formatTime(historyMs[nearestEpoch(historyMs, timeMs)]!));
  const used =
    from === to
      ? `the one nearest in time is used, with the epoch ${from}`
      : `the one nearest in time is used at each step, with epochs from ${from} to ${to}`;
  const rest = others.length > 0 ? ` The same is done for ${counted(others.length, 'other satellite')}.` : '';
  return [`The file has ${counted(historyMs.length, 'element set')} for ${name}: ${used}.${rest}`];
}

/** Counts and lists what was left out, and warns of elements that are too old for the times used. */
export function elementHealth(
  constellation: LoadedConstellation,
  failed: readonly Skipped[],
  fromMs: number,
  toMs = fromMs,
): Part {
  const skipped = [
    ...new Map(
      [...constellation.skipped, ...failed].map((each) => [`${each.line} ${each.name}`, each]),
    ).values(),
  ];
  const warnings = [...constellation.warnings, ...historyWarnings(constellation, fromMs, toMs)];
  if (skipped.length > 0) {
    const listed = skipped
      .slice(0, LISTED_IN_WARNING)
      .map(({ line, name, cause }) => `line ${line} (${name}): ${cause.replace(/\.$/, '')}`);
    const more = skipped.length > listed.length ? '; and more in the table of skipped records' : '';
    warnings.push(`Skipped ${counted(skipped.length, 'record')}: ${listed.join('; ')}${more}.`);
  }
  const stale = constellation.orbiters.filter((orbiter) => greatestAgeMs(orbiter, fromMs, toMs) > STALE_MS);
  if (stale.length > 0) {
    warnings.push(
      `The epochs of ${formatNumber(stale.length)} of the ${counted(constellation.orbiters.length, 'element set')} are more than two weeks (14 days) from the chosen time, so those positions are unreliable. The elements suit ${formatTime(constellation.suitedTimeMs)}.`,
    );
  }
  const columns = [
    nameQuantity('Satellite'),
    quantity('line', 'Line', 'text'),
    quantity('cause', 'Cause', 'text'),
  ];
  return {
    warnings,
    tables: [
      {
        id: 'skipped',
        title: 'Skipped records',
        columns,
        ...rowsOf(skipped.map((row) => ({ identity: { key: `${row.line} ${row.name}` }, row: { ...row } }))),
      },
    ],
  };
}
