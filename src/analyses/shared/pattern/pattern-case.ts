// A pattern and its limit, read from an input.
import { readLimitTable } from '../../../antenna/pattern/limit-table.ts';
import type { Limit } from '../../../antenna/pattern/limit.ts';
import { madeUpEllipse } from '../../../antenna/pattern/made-up.ts';
import { namedLimit } from '../../../antenna/pattern/named-limits.ts';
import { beamGainDbi, readPattern, type GainPattern } from '../../../antenna/pattern/read.ts';
import type { Ring } from '../../../antenna/pattern/samples.ts';
import { contentCache, fingerprint } from '../../../engine/cache.ts';
import { facts, type Note } from '../../../places/note.ts';
import { formatFrequency } from '../../../text/display.ts';
import { mention } from '../../../text/mentions.ts';
import type { PatternInput } from './pattern-fields.ts';

export interface PatternCase {
  readonly rings: readonly Ring[];
  readonly limit: Limit;
  /** What is added to every gain: 0 for a limit on gain. Undefined if the limit needs a density and none is given. */
  readonly densityDb: number | undefined;
  readonly notes: readonly Note[];
  /** What rules out a pass in any direction, each as a clause. */
  readonly obstacles: readonly string[];
}

/** A transmit band is narrower than this share of its frequency. */
const SAME_BAND_SHARE = 0.15;

const patternCache = contentCache<GainPattern>(2);

async function patternIn({
  pattern,
  gains,
  peakGainDbi,
  polarisation,
  patternSet,
  isSymmetric,
}: PatternInput): Promise<GainPattern> {
  if (typeof pattern !== 'object') return patternCache(pattern, madeUpEllipse);
  const options = { gains, peakGainDbi, polarisation, patternSet, isSymmetric };
  return patternCache([pattern.name, fingerprint(pattern.bytes), options], () =>
    readPattern(pattern, options),
  );
}

function unusedInputWarnings(
  { limit: given, densityDbw, isAnalog, isEverywhere }: PatternInput,
  { title, densityUnit }: Limit,
): string[] {
  return [
    densityDbw !== undefined &&
      !densityUnit &&
      `${title} limits gain, so the input density is not used${mention('densityDbw')}.`,
    isAnalog && given !== 'fcc-25.218' && `${title} is the same for an analog carrier${mention('isAnalog')}.`,
    isEverywhere &&
      typeof given !== 'object' &&
      `${title} applies where its text says, and not everywhere on request${mention('isEverywhere')}.`,
  ].filter((text) => typeof text === 'string');
}

function otherBandObstacles({ frequencyHz: ownHz }: GainPattern, frequencyHz: number | undefined): string[] {
  return ownHz && frequencyHz && Math.abs(frequencyHz / ownHz - 1) > SAME_BAND_SHARE
    ? [`the pattern is for ${formatFrequency(ownHz)}, not ${formatFrequency(frequencyHz)}`]
    : [];
}

export async function patternCaseOf(input: PatternInput): Promise<PatternCase> {
  const pattern = await patternIn(input);
  const { limit: given = 's580', densityDbw, frequencyHz = pattern.frequencyHz } = input;
  const limit =
    typeof given === 'string'
      ? namedLimit(given, { ...input, frequencyHz, isCrossPolar: input.polarisation === 'cross' })
      : await readLimitTable(given, {
          isEverywhere: input.isEverywhere === true,
          hasDensity: densityDbw !== undefined,
          peakGainDbi:
            input.peakGainDbi ?? (input.polarisation === 'cross' ? undefined : beamGainDbi(pattern.rings)),
        });
  const isFilesFrequency = typeof given === 'string' && frequencyHz !== input.frequencyHz;
  const ownFrequency =
    isFilesFrequency && `The frequency is the pattern’s own, ${formatFrequency(frequencyHz!)}.`;
  const doubts = [...pattern.doubts, ...limit.doubts, ...unusedInputWarnings(input, limit)];
  return {
    rings: pattern.rings,
    limit,
    densityDb: limit.densityUnit ? densityDbw : 0,
    obstacles: [
      ...(pattern.obstacles ?? []),
      ...otherBandObstacles(pattern, frequencyHz),
      ...(limit.obstacles ?? []),
    ],
    notes: [
      ...facts(...limit.notes, ...pattern.notes, ownFrequency),
      ...doubts.map((text): Note => ({ text, level: 'doubt' })),
    ],
  };
}
