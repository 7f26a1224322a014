// The far fields that CST and HFSS export. Both count θ from z, which is taken as the beam.
import { InputError, quoted } from '../../base/input-error.ts';
import { memoised } from '../../base/memoised.ts';
import { isRuler } from '../../files/table/split.ts';
import { DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { counted } from '../../text/display.ts';
import { parseFrequencyHz, parseNumber } from '../../text/numbers.ts';
import { SamplesByFrequency } from './frequencies.ts';
import { POLARISATION_TITLES } from './names.ts';
import { gainIn, requiredNumber, rowsOfText } from './rows.ts';
import { onLine, Samples, type Reading, type ReadOptions } from './samples.ts';

const AXES =
  'Axes: the model’s z is the beam, its x the Az-axis and its y the El-axis, so its θ is φ and its φ is α.';
const DIRECTIVITY = 'The file holds directivity, which is more than the gain by the antenna’s losses.';
const CST_COLUMNS = {
  total: /^Abs\((Dir\.?|Gain|Grlz|E)\)$/i,
  co: /^Abs\(Copol\)$/i,
  cross: /^Abs\(Cross\)$/i,
};
/** Best first. */
const HFSS_TOTALS = [/RealizedGainTotal/, /\bGainTotal/, /DirTotal/];

function refusePolarisation(): InputError {
  return new InputError('It does not have that polarisation. Use the total power.', {
    fields: ['polarisation'],
  });
}

/** Columns of theta, phi, the total and its components. A heading with empty brackets for its unit is linear. */
export function readCst(text: string, { polarisation = 'total' }: ReadOptions): Reading {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => /^\s*Theta\s*\[/i.test(line));
  const headings = lines[start]!.replace(/\s/g, '')
    .split(']')
    .slice(0, -1)
    .map((heading) => heading.split('['));
  const [total = -1, column = -1] = [CST_COLUMNS.total, CST_COLUMNS[polarisation]].map((pattern) =>
    headings.findIndex(([name]) => pattern.test(name!)),
  );
  if (total < 0)
    throw new InputError('It has no column of gain, directivity or E-field. Export one of those.');
  if (column < 0) throw refusePolarisation();
  const [quantity = ''] = headings[total]!;
  const isField = /\(E\)/i.test(quantity);
  const samples = new Samples();
  let peakDb = -Infinity;
  for (let index = start + 1; index < lines.length; index++) {
    const words = lines[index]!.trim().split(/\s+/);
    if (words[0] === '' || isRuler(lines[index]!)) continue;
    onLine(index + 1, () => {
      if (words.length !== headings.length)
        throw new InputError(
          `It does not have a number for each of the ${headings.length} headings. Export it again.`,
        );
      const readDb = (at: number): number => {
        const value = parseNumber(words[at]!, 'gain');
        return /^dB/i.test(headings[at]![1] ?? '') ? value : (isField ? 20 : 10) * Math.log10(value);
      };
      peakDb = Math.max(peakDb, readDb(total));
      samples.add(parseNumber(words[0]!, 'angle'), parseNumber(words[1]!, 'plane'), readDb(column));
    });
  }
  // A field's strength depends on the power and the distance, so only its shape is of use.
  const referenceDb = isField && Number.isFinite(peakDb) ? peakDb : 0;
  return {
    rings: samples
      .rings()
      .map((ring) => ({ ...ring, gainsDb: ring.gainsDb.map((gainDb) => gainDb - referenceDb) })),
    scale: isField ? 'relative' : 'absolute',
    notes: [
      `Polarisation: ${POLARISATION_TITLES[polarisation].toLowerCase()}, from ${quoted(headings[column]![0])}.`,
      AXES,
      ...(/Dir/i.test(quantity) ? [DIRECTIVITY] : []),
    ],
    doubts: [],
  };
}

/** A swept variable is a column, as `Phi [deg]`, or is fixed in a gain's heading, as `Phi='90deg'`. */
function locateVariable(
  header: readonly string[],
  gain: number,
  name: string,
): { column: number; unit: string; fixed: string | undefined } {
  const column = header.findIndex((heading) => heading.startsWith(`${name} [`));
  const [, fixed, fixedUnit = ''] =
    new RegExp(String.raw`\b${name}='([-+.,\dEe]+)(\w*)'`).exec(header[gain]!) ?? [];
  return { column, fixed, unit: column < 0 ? fixedUnit : (/\[(\w*)/.exec(header[column]!)?.[1] ?? '') };
}

export function readHfss(text: string, { polarisation = 'total', patternSet }: ReadOptions): Reading {
  const rows = rowsOfText(text, (cells) => cells.filter((cell) => /^\s*\S+ \[\w*\]/.test(cell)).length);
  const { header = [], mark } = rows;
  const quantity = HFSS_TOTALS.find((pattern) => header.some((heading) => pattern.test(heading)));
  if (!quantity)
    throw new InputError('It has no column of total gain. Export GainTotal against Theta and Phi.');
  if (polarisation !== 'total') throw refusePolarisation();
  const gains = [...header.keys()]
    .filter((column) => quantity.test(header[column]!))
    .map((column) => {
      const [theta, phi, frequency] = ['Theta', 'Phi', 'Freq'].map((name) =>
        locateVariable(header, column, name),
      );
      if ([theta!, phi!].some((variable) => variable.column < 0 && variable.fixed === undefined))
        throw new InputError(
          `${quoted(header[column])} does not give both Theta and Phi. Export it with them.`,
        );
      return { column, theta: theta!, phi: phi!, frequency: frequency!, isDb: /^dB/.test(header[column]!) };
    });
  const scales = new Set(
    gains.map(({ column }) => (/normalize/i.test(header[column]!) ? 'relative' : 'absolute')),
  );
  if (scales.size > 1)
    throw new InputError('Its gains are not all absolute, nor all relative. Keep one kind.');
  const samples = new SamplesByFrequency(patternSet);
  const toHertz = memoised(parseFrequencyHz);
  let blankCount = 0;
  rows.each((cells) => {
    for (const { column, theta, phi, frequency, isDb } of gains) {
      const value = gainIn(cells[column], mark);
      blankCount += Number(value === undefined);
      if (value === undefined) continue;
      const [thetaDeg = 0, phiDeg = 0] = [theta, phi].map(
        ({ column: at, fixed, unit }) =>
          (at < 0 ? parseNumber(fixed!, 'angle') : requiredNumber(cells[at], mark, 'angle')) *
          (unit === 'rad' ? DEGREES_PER_RADIAN : 1),
      );
      const written = cells[frequency.column] ?? frequency.fixed;
      const frequencyHz =
        written === undefined ? undefined : toHertz(written.replace(',', '.') + frequency.unit);
      samples.add(frequencyHz, thetaDeg, phiDeg, isDb ? value : 10 * Math.log10(value));
    }
  });
  const used = header[gains[0]!.column]!.split(' ')[0]!;
  const { doubts, ...found } = samples.finish();
  return {
    ...found,
    doubts: [...doubts, ...(blankCount > 0 ? [`The table leaves out ${counted(blankCount, 'gain')}.`] : [])],
    scale: [...scales][0],
    notes: [
      `Polarisation: total power, from ${quoted(used)}.`,
      AXES,
      ...(/Dir/.test(used) ? [DIRECTIVITY] : []),
    ],
  };
}
