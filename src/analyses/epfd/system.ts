// The non-GSO system: its orbits, its mask and its rules, from their files.
import { InputError } from '../../base/input-error.ts';
import { pairs } from '../../base/lists.ts';
import { contentCache, fingerprint } from '../../engine/cache.ts';
import { identify, type Identity } from '../../engine/identity.ts';
import { gather, type Part } from '../../engine/result.ts';
import { withFileInErrors } from '../../files/file-errors.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { orbitOfOrbiter } from '../../orbit/kepler-orbiter.ts';
import type { Orbit } from '../../orbit/kepler.ts';
import { failureOf, type Skipped } from '../../orbit/orbiter.ts';
import { walkerOrbits } from '../../orbit/walker.ts';
import { describeBand, type Band } from '../../radio/filing.ts';
import { madeUpMask } from '../../radio/made-up-mask.ts';
import { readOperating, readOperatingSets, type OperatingParameters } from '../../radio/operating.ts';
import type { PfdMask } from '../../radio/pfd-mask.ts';
import { maskFor, masksWithId, readPfdMasks, type FiledMask } from '../../radio/read-pfd-mask.ts';
import { trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { formatTime, parseTimeMs } from '../../text/times.ts';
import { elementHealth, loadElements } from '../shared/constellation.ts';
import type { EpfdFields, EpfdInput } from './input.ts';

export interface Fleet {
  readonly orbits: readonly Orbit[];
  /** One for each orbit, in the same order. */
  readonly identities: readonly Identity[];
  /** The records of the file that gave no orbit. */
  readonly skippedCount: number;
  readonly remarks: Part;
}

/** An error names the file, and is shown at the field that the file was given for. */
function readField<Value>(file: SourceFile, key: string, read: () => Value | Promise<Value>): Promise<Value> {
  return withFileInErrors(file, key, read, [key]);
}

function nominalFleet(orbits: readonly Orbit[], remarks: Part): Fleet {
  const identities = identify(orbits, ({ name }) => ({ key: `slot ${name}` })).map(
    ({ identity }) => identity,
  );
  return { orbits, identities, skippedCount: 0, remarks };
}

async function fleetOfElements(file: SourceFile, time: string | undefined): Promise<Fleet> {
  const constellation = await loadElements(file);
  const startMs = time ? parseTimeMs(time) : constellation.suitedTimeMs;
  const [orbits, identities, failed]: [Orbit[], Identity[], Skipped[]] = [[], [], []];
  for (const [index, orbiter] of constellation.orbiters.entries()) {
    const orbit = orbitOfOrbiter(orbiter, startMs);
    if (typeof orbit === 'string') failed.push(failureOf(orbiter, orbit));
    else {
      orbits.push(orbit);
      identities.push(constellation.identities[index]!);
    }
  }
  if (orbits.length === 0)
    throw new InputError(
      `No satellite has a position at ${formatTime(startMs)}. Choose a time near the elements' epoch.`,
      { fields: ['time'] },
    );
  const text = `Time 0 is ${formatTime(startMs)}. Each satellite starts where SGP4 has it then, and moves by the Recommendation’s J2 rates, with no drag and with an eccentricity under 0.01 taken as 0. So the run gives statistics, and predicts no real event.`;
  return {
    orbits,
    identities,
    skippedCount: constellation.skipped.length + failed.length,
    remarks: gather(elementHealth(constellation, failed, startMs), { notes: [{ text, level: 'fact' }] }),
  };
}

export async function fleetOf({ elements, orbits, walker, time }: EpfdFields): Promise<Fleet> {
  if (elements) return fleetOfElements(elements, time);
  const unused = time ? [`The start time is used only with element sets${mention('time')}.`] : [];
  if (!orbits) return nominalFleet(walkerOrbits(walker!), { warnings: unused });
  const { readOrbits } = await import('../../orbit/orbit-table.ts');
  const table = await readField(orbits, 'orbits', () => readOrbits(orbits));
  return nominalFleet(table.orbits, { warnings: [...table.warnings, ...unused] });
}

const maskCache = contentCache<FiledMask[]>(1);

function masksIn(file: SourceFile): FiledMask[] {
  return maskCache(fingerprint(file.bytes), () => readPfdMasks(file));
}

/** The stretches of spectrum that have one mask and one set of operating parameters throughout. */
export async function filedBandsOf({ pfdMask, maskId, operating }: EpfdFields): Promise<Band[]> {
  const masks = pfdMask && (await readField(pfdMask, 'pfdMask', () => masksWithId(masksIn(pfdMask), maskId)));
  const sets = operating && (await readField(operating, 'operating', () => readOperatingSets(operating)));
  // The made-up mask has no band of its own.
  const bands: readonly Band[] = masks ?? sets ?? [{ lowHz: 0, highHz: Infinity }];
  const edgesHz = sets?.flatMap(({ lowHz, highHz }) => [lowHz, highHz]) ?? [];
  return bands.flatMap(({ lowHz, highHz }) => {
    const innerHz = [...new Set(edgesHz.filter((edgeHz) => edgeHz > lowHz && edgeHz < highHz))].sort(
      (a, b) => a - b,
    );
    return pairs([lowHz, ...innerHz, highHz]).map(([from, to]) => ({ lowHz: from, highHz: to }));
  });
}

export async function maskOf({
  pfdMask: file,
  frequencyHz,
  maskId,
}: EpfdInput): Promise<{ mask: PfdMask; filed?: FiledMask; key: string; remarks: Part }> {
  if (!file) {
    const warnings = ['The pfd mask is made up. It is no real system’s, so this result says nothing of one.'];
    return { mask: madeUpMask(), key: 'made up', remarks: { warnings } };
  }
  const key = `${fingerprint(file.bytes)} ${frequencyHz} ${maskId}`;
  const mask = await readField(file, 'pfdMask', () => maskFor(masksIn(file), frequencyHz, maskId));
  const { id, system, type, bandwidthKhz, warnings } = mask;
  const text = `The mask is${id ? ` number ${id}` : ''} of ${system ? `${system}, in ` : ''}${file.name}: ${type}, for ${describeBand(mask)}, in ${trimmed(bandwidthKhz, 3)} kHz.`;
  return { mask, filed: mask, key, remarks: { warnings, notes: [{ text, level: 'fact' }] } };
}

export async function operatingOf({
  operating: file,
  frequencyHz,
}: EpfdInput): Promise<OperatingParameters | undefined> {
  return file && readField(file, 'operating', () => readOperating(file, frequencyHz));
}
