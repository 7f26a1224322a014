import { InputError, quoted } from '../../base/input-error.ts';
import { greatest, pairs } from '../../base/lists.ts';
import { decodeText } from '../../files/encoding.ts';
import { withFileInErrors } from '../../files/file-errors.ts';
import { refuseForeignFormat } from '../../files/foreign-formats.ts';
import { isZip, type SourceFile } from '../../files/source-file.ts';
import { findAngleColumns } from '../../files/table/angle-columns.ts';
import { spread } from '../../geodesy/numeric.ts';
import { trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { looksLikeGrasp, readGrasp } from './grasp.ts';
import { countKnown, gainUnitIn, namesGain } from './headings.ts';
import { readMatrix } from './matrix.ts';
import { looksLikePlanet, readPlanet } from './planet.ts';
import { WIDEST_JOIN_DEG } from './ring.ts';
import { numberIn, rowsOfFile, rowsOfText } from './rows.ts';
import { peakOf, type Reading, type ReadOptions, type Ring } from './samples.ts';
import { layoutOf, readHeadedTable } from './table.ts';

/** A reading whose gains are in dBi. */
export interface GainPattern extends Omit<Reading, 'scale' | 'peakGainDbi'> {
  /** Why its gains may all be too low, each as a clause. */
  readonly obstacles?: readonly string[];
}

/** Relative gains may exceed 0 dB by this much, from rounding. */
const ROUNDING_DB = 0.5;
const HALF_POWER_DB = 3;
const NEAR_AXIS_DEG = 1;
const COARSE_STEP_DEG = 1;
/** A file with this many numeric columns is taken as a matrix of gains, not as a table of places. */
const MIN_MATRIX_COLUMNS = 24;
const MARKS = {
  adf: /^"?(REVNUM|GUNITS|PATCUT):/im,
  cst: /^ *Theta *\[deg\.\]\s+Phi *\[deg\.\]\s+Abs\(/im,
  hfss: /^(?=.*\bPhi(='| \[)).*(Gain|Dir)Total\)* \[\]/m,
};

function findMarkedFormat(text: string): string | undefined {
  return Object.entries(MARKS).find(([, mark]) => mark.test(text.slice(0, 10_000)))?.[0];
}

/** `text` may be only the start of the file. */
export function looksLikePattern(text: string): boolean {
  if (looksLikeGrasp(text) || looksLikePlanet(text) || findMarkedFormat(text)) return true;
  if (/^\s*[<{[]/.test(text)) return false;
  const { header, top, remarks } = rowsOfText(text, countKnown);
  // Prose can hold the words of a header, but has few rows of numbers under them.
  const numbered = top.filter(
    ({ cells }) => cells.filter((cell) => /^\s*[-+−]?[.,]?\d/.test(cell)).length > 1,
  );
  if (4 * numbered.length < top.length) return false;
  if (header)
    return (
      findAngleColumns(header).length === 0 &&
      layoutOf(header) !== undefined &&
      (header.some(namesGain) || /gain|pattern|dBi/i.test(remarks))
    );
  const numbers = top
    .slice(0, 3)
    .map(({ cells }) => cells.filter((cell) => numberIn(cell, '.') !== undefined).length);
  return (
    greatest(numbers) >= MIN_MATRIX_COLUMNS ||
    (top.length > 0 && countKnown(top[0]!.cells.slice(0, 1)) > 0) ||
    (numbers.length > 0 && gainUnitIn(remarks).scale === 'absolute')
  );
}

async function readingOf(file: SourceFile, options: ReadOptions): Promise<Reading> {
  refuseForeignFormat(file);
  const text = isZip(file.bytes) ? undefined : decodeText(file).text;
  if (text && looksLikeGrasp(text)) return readGrasp(text, options);
  const format = text && findMarkedFormat(text);
  if (format === 'adf') return (await import('./adf.ts')).readAdf(text!, options);
  if (format === 'hfss') return (await import('./simulators.ts')).readHfss(text!, options);
  if ((options.patternSet ?? 1) > 1)
    throw new InputError('It has only one set of cuts. Leave the set out.', { fields: ['patternSet'] });
  if (format === 'cst') return (await import('./simulators.ts')).readCst(text!, options);
  if (text && looksLikePlanet(text)) return readPlanet(text);
  const rows = text ? rowsOfText(text, countKnown) : await rowsOfFile(file, countKnown);
  const layout = rows.header && layoutOf(rows.header);
  return layout ? readHeadedTable(rows, layout, options) : readMatrix(rows);
}

/** What to add to the file's gains to make them dBi. */
function referenceOf(
  name: string,
  reading: Reading,
  options: ReadOptions,
  mostDb: number,
): { addedDb: number; note: string } {
  const scale = options.gains ?? (options.peakGainDbi === undefined ? reading.scale : 'relative');
  const most = `${trimmed(mostDb, 2)} dB`;
  if (!scale)
    throw new InputError(
      `${quoted(name)} does not say whether its gains, which reach ${most}, are absolute or relative to the peak. Say which, or give the peak gain.`,
      { fields: ['gains', 'peakGainDbi'] },
    );
  if (scale === 'absolute') {
    if (reading.scale === 'relative')
      throw new InputError(`${quoted(name)} says that its gains are relative to the peak. Take them so.`, {
        fields: ['gains'],
      });
    if (options.peakGainDbi !== undefined)
      throw new InputError('Absolute gains take no peak gain. Leave it out.', { fields: ['peakGainDbi'] });
    return { addedDb: 0, note: `Gains: absolute, up to ${most}i.` };
  }
  if (mostDb > ROUNDING_DB)
    throw new InputError(
      `The gains of ${quoted(name)} reach ${most}, so they are not relative to their peak. Take them as absolute, with no peak gain.`,
      { fields: ['gains'] },
    );
  const addedDb = options.peakGainDbi ?? reading.peakGainDbi;
  if (addedDb === undefined)
    throw new InputError(
      `The gains of ${quoted(name)} are relative to its peak. Give the peak gain in dBi.`,
      { fields: ['peakGainDbi'] },
    );
  return { addedDb, note: `Gains: relative to a peak of ${trimmed(addedDb, 2)} dBi.` };
}

/** The gain on the axis. Undefined if the pattern starts beside the beam. */
export function beamGainDbi([first]: readonly Ring[]): number | undefined {
  return first && first.offAxisDeg <= NEAR_AXIS_DEG / 10 ? peakOf(first) : undefined;
}

/** Signs that the file is not what it was taken for, or too coarse to be trusted. */
function doubtsOf(
  rings: readonly Ring[],
  peaksDb: readonly number[],
  isRelative: boolean,
  isCrossPolar: boolean,
): { doubts: string[]; obstacles: string[] } {
  const mostDb = greatest(peaksDb);
  const hasBeam = beamGainDbi(rings) !== undefined && !isCrossPolar;
  const onAxisDb = greatest(peaksDb.filter((_, index) => rings[index]!.offAxisDeg <= NEAR_AXIS_DEG));
  const stepDeg = greatest(
    pairs(rings)
      .filter(([from]) => from.offAxisDeg < 10)
      .map(([from, to]) => to.offAxisDeg - from.offAxisDeg),
  );
  const lacksPeak = hasBeam && (isRelative ? mostDb < -HALF_POWER_DB : mostDb <= ROUNDING_DB);
  const doubts = [
    hasBeam &&
      mostDb > onAxisDb + HALF_POWER_DB &&
      `The gain is greatest ${trimmed(rings[peaksDb.indexOf(mostDb)]!.offAxisDeg, 1)}° off the axis, so the file’s φ = 0° may not be the beam.`,
    lacksPeak &&
      isRelative &&
      `The relative gains reach only ${trimmed(mostDb, 1)} dB, so they may not be relative to the peak.`,
    lacksPeak &&
      !isRelative &&
      `The gains reach only ${trimmed(mostDb, 1)} dBi. If they are relative, give the peak gain${mention('peakGainDbi')}.`,
    stepDeg >= COARSE_STEP_DEG &&
      `Steps of ${trimmed(stepDeg, 2)}° are coarse for a dish: a side lobe between two samples is not seen.`,
  ].filter((doubt) => doubt !== false);
  const obstacle = `the gains reach only ${trimmed(mostDb, 1)} dB, so they may not be ${isRelative ? 'relative to the peak' : 'absolute'}`;
  return { doubts, obstacles: lacksPeak ? [obstacle] : [] };
}

function symmetric(ring: Ring): Ring {
  const planesDeg = Float64Array.from(spread(0, 360 - WIDEST_JOIN_DEG, 360 / WIDEST_JOIN_DEG - 1));
  return { offAxisDeg: ring.offAxisDeg, planesDeg, gainsDb: planesDeg.slice().fill(peakOf(ring)) };
}

/** A GRASP .cut, a Planet .msi, a TIA-804 .adf, an export of CST or HFSS, or a table, known by its content. */
export async function readPattern(file: SourceFile, options: ReadOptions = {}): Promise<GainPattern> {
  const reading = await withFileInErrors(file, 'pattern', () => readingOf(file, options));
  if (reading.rings.length === 0)
    throw new InputError(`${quoted(file.name)} holds no gains. Give a pattern that has some.`, {
      fields: ['pattern'],
    });
  const peaksDb = reading.rings.map(peakOf);
  const { addedDb, note } = referenceOf(file.name, reading, options, greatest(peaksDb));
  const rings =
    addedDb === 0
      ? reading.rings
      : reading.rings.map((ring) => ({ ...ring, gainsDb: ring.gainsDb.map((gainDb) => gainDb + addedDb) }));
  const symmetry = options.isSymmetric ? ['The greatest gain at each φ is taken for every plane.'] : [];
  const { doubts, obstacles } = doubtsOf(rings, peaksDb, addedDb !== 0, options.polarisation === 'cross');
  return {
    rings: options.isSymmetric ? rings.map(symmetric) : rings,
    frequencyHz: reading.frequencyHz,
    notes: [note, ...reading.notes, ...symmetry],
    doubts: [...reading.doubts, ...doubts],
    obstacles,
  };
}
