// TIA-804's .adf, also called NSMA: lines of `KEY:,value`, with rows of `angle,gain` after the keys of each cut.
import { InputError, quoted } from '../../base/input-error.ts';
import { grouped } from '../../base/lists.ts';
import { counted } from '../../text/display.ts';
import { parseNumber } from '../../text/numbers.ts';
import { SamplesByFrequency } from './frequencies.ts';
import { DIPOLE_DBI, onLine, type Reading, type ReadOptions } from './samples.ts';

/** The α of each cut. Azimuth grows to the right, where the Az-axis points left, and elevation upwards. */
const PLANES_DEG: Readonly<Record<string, number>> = { AZ: 180, H: 180, EL: 90, V: 90 };

type Keys = Record<string, string | undefined>;

interface Cut {
  /** As they stood at its first row. */
  readonly keys: Keys;
  readonly rows: { line: number; cells: string[] }[];
}

const KEYS = ['GUNITS', 'MDGAIN', 'NOFREQ', 'PATFRE', 'NUMCUT', 'PATCUT', 'POLARI', 'NUPOIN'];

function splitCuts(text: string): Cut[] {
  const cuts: Cut[] = [];
  const keys: Keys = {};
  let isInCut = false;
  for (const [index, written] of text.toUpperCase().split('\n').entries()) {
    const line = written.replaceAll('"', '').replace(/!.*/, '');
    const cells = line.split(/[;\t]/.test(line.trim()) ? /[;\t]/ : ',').map((cell) => cell.trim());
    const [, key, attached] = /^([A-Z\d]{6}) ?: ?(.*)/.exec(cells[0]!) ?? [];
    if (key) {
      if (KEYS.includes(key)) keys[key] = attached || cells[1];
      isInCut = false;
    } else if (keys.PATCUT !== undefined && /^[-+−.\d]/.test(cells[0]!)) {
      if (!isInCut) cuts.push({ keys: { ...keys }, rows: [] });
      cuts.at(-1)!.rows.push({ line: index + 1, cells });
      isInCut = true;
    }
  }
  return cuts;
}

/** A cut that is lost could be the one that fails. */
function requireWhole(cuts: readonly Cut[]): void {
  const short = cuts.find(({ keys, rows }) => rows.length < Number(keys.NUPOIN));
  if (short)
    throw new InputError(
      `Its cut on line ${short.rows[0]!.line} should have ${counted(Number(short.keys.NUPOIN), 'point')}, but has ${short.rows.length}. Copy it again.`,
    );
  const sets = grouped(cuts, ({ keys }) => keys.PATFRE ?? '');
  if (
    sets.length < Number(cuts[0]?.keys.NOFREQ) ||
    sets.some((set) => set.length < Number(set[0]!.keys.NUMCUT))
  )
    throw new InputError('It has fewer cuts than its NOFREQ and NUMCUT say. Copy it again.');
}

function isCrossPolar({ keys }: Cut): boolean {
  const [own, source = own] = (keys.POLARI ?? '').split('/').map((each) => each.trim());
  return own !== source;
}

export function readAdf(text: string, { polarisation = 'co', patternSet }: ReadOptions): Reading {
  const all = splitCuts(text);
  if (all.length === 0) throw new InputError('It has no cuts. Copy it again.');
  requireWhole(all);
  const { GUNITS = '', MDGAIN } = all[0]!.keys;
  const [, peakUnit, unit] = /^DB([ID]) ?\/ ?(DB[IDR]|LIN)$/.exec(GUNITS) ?? [];
  if (!unit) throw new InputError(`Its GUNITS ${quoted(GUNITS)} is not known. Give one such as DBI/DBR.`);
  const cuts = all.filter((cut) => polarisation === (isCrossPolar(cut) ? 'cross' : 'co'));
  if (cuts.length === 0)
    throw new InputError(
      `It has no cuts of ${polarisation === 'total' ? 'total power' : `${polarisation}-polar gain`}. Choose a polarisation that it has.`,
      {
        fields: ['polarisation'],
      },
    );
  const samples = new SamplesByFrequency(patternSet);
  for (const { keys, rows } of cuts) {
    const planeDeg = PLANES_DEG[keys.PATCUT!] ?? parseNumber(keys.PATCUT!, 'PATCUT');
    const frequencyHz = 1e6 * Number(keys.PATFRE) || undefined;
    for (const { line, cells } of rows)
      onLine(line, () => {
        const value = parseNumber(cells[1] ?? '', 'gain');
        const gainDb = unit === 'LIN' ? 20 * Math.log10(value) : value + (unit === 'DBD' ? DIPOLE_DBI : 0);
        samples.add(frequencyHz, parseNumber(cells[0]!, 'angle'), planeDeg, gainDb);
      });
  }
  return {
    ...samples.finish(),
    scale: unit === 'DBI' || unit === 'DBD' ? 'absolute' : 'relative',
    peakGainDbi: MDGAIN ? parseNumber(MDGAIN, 'MDGAIN') + (peakUnit === 'D' ? DIPOLE_DBI : 0) : undefined,
    notes: [
      `Polarisation: the ${polarisation}-polar cuts.`,
      'Axes: azimuth is positive towards α = 180°, on the right, and elevation towards α = 90°.',
    ],
  };
}
