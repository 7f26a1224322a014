// Planet's .msi: lines of `KEY value`, then a horizontal and a vertical cut in dB below the peak.
import { InputError, quoted } from '../../base/input-error.ts';
import { counted, trimmed } from '../../text/display.ts';
import { parseNumber, plainSigns } from '../../text/numbers.ts';
import { DIPOLE_DBI, onLine, Samples, type Reading } from './samples.ts';

const SECTION = /^[ \t]*(HORIZONTAL|VERTICAL)[ \t]+(\d+)[ \t]*$/im;
/** The α of each cut. Planet's angles grow to the right and downwards, and the Az-axis points left. */
const PLANES_DEG: Readonly<Record<string, number>> = { HORIZONTAL: 180, VERTICAL: -90 };

export function looksLikePlanet(text: string): boolean {
  return SECTION.test(text.slice(0, 20_000));
}

function peakIn(text: string): { peakGainDbi?: number; notes: string[] } {
  const value = /^[ \t]*GAIN[ \t]+(\S.*)$/im.exec(text)?.[1];
  if (value === undefined) return { notes: [] };
  const gainDb = parseNumber(value.replace(/\(?dB[di]?\)?\s*$/i, ''), 'GAIN');
  if (/dBi/i.test(value)) return { peakGainDbi: gainDb, notes: [] };
  const unit = /dBd/i.test(value) ? 'is in dBd' : 'names no reference, so by the format’s rule it is in dBd';
  return {
    peakGainDbi: gainDb + DIPOLE_DBI,
    notes: [`The file’s GAIN of ${gainDb} ${unit}: ${trimmed(gainDb + DIPOLE_DBI, 2)} dBi.`],
  };
}

/** Undefined unless it is one frequency. Some makers give a band. */
function frequencyHzIn(text: string): number | undefined {
  const [, digits, unit = 'MHz'] =
    /^[ \t]*FREQUENCY[ \t]+(\d+(?:[.,]\d+)?)[ \t]*([MG]Hz)?[ \t]*$/im.exec(text) ?? [];
  return digits === undefined ? undefined : parseNumber(digits) * (/^G/i.test(unit) ? 1e9 : 1e6);
}

function addPoint(samples: Samples, line: string, planeDeg: number): void {
  const words = line.split(/[ ;]+|,(?= )/).filter(Boolean);
  if (words.length !== 2) throw new InputError(`${quoted(line)} is not an angle and a loss. Give those two.`);
  const lossDb = parseNumber(words[1]!, 'loss');
  if (lossDb < -1)
    throw new InputError(
      `The loss ${lossDb} is negative. Give decibels below the peak, as positive numbers.`,
    );
  samples.add(parseNumber(words[0]!, 'angle'), planeDeg, -lossDb);
}

export function readPlanet(text: string): Reading {
  const samples = new Samples();
  const sections: { name: string; wanted: number; found: number }[] = [];
  text
    .split('\n')
    .map(plainSigns)
    .forEach((line, index) => {
      const [, name, count] = SECTION.exec(line) ?? [];
      const section = sections.at(-1);
      if (name) sections.push({ name: name.toUpperCase(), wanted: Number(count), found: 0 });
      else if (section && /^[-+.\d]/.test(line)) {
        onLine(index + 1, () => addPoint(samples, line, PLANES_DEG[section.name]!));
        section.found++;
      }
    });
  const short = sections.find(({ wanted, found }) => found < wanted);
  if (short)
    throw new InputError(
      `Its ${short.name} cut should have ${counted(short.wanted, 'point')}, but has ${short.found}. Copy it again.`,
    );
  const { peakGainDbi, notes } = peakIn(text);
  return {
    rings: samples.rings(),
    scale: 'relative',
    peakGainDbi,
    frequencyHz: frequencyHzIn(text),
    notes: [
      'Polarisation: the file’s only one.',
      'Axes: the horizontal cut runs clockwise from above, so 90° is at α = 180°. The vertical runs down, so 90° is at α = -90°.',
      ...notes,
    ],
    doubts: [],
  };
}
