// The unit of the user's own limit, and how its levels become dBi or dBW.
import { InputError, quoted } from '../../base/input-error.ts';
import { DIPOLE_DBI } from './samples.ts';

export interface LimitUnit {
  /** `relative` is to the pattern's peak. */
  readonly kind: 'gain' | 'relative' | 'density';
  readonly symbol: string;
  readonly addedDb: number;
}

const DBI: LimitUnit = { kind: 'gain', symbol: 'dBi', addedDb: 0 };
const DBC: LimitUnit = { kind: 'relative', symbol: 'dBc', addedDb: 0 };
const DBM: LimitUnit = { kind: 'density', symbol: 'dBm', addedDb: -30 };
const DBK: LimitUnit = { kind: 'density', symbol: 'dBkW', addedDb: 30 };

/** By what follows `dB`. */
const UNITS = new Map<string, LimitUnit>([
  ['i', DBI],
  ['ic', DBI],
  ['d', { kind: 'gain', symbol: 'dBd', addedDb: DIPOLE_DBI }],
  ['c', DBC],
  ['r', DBC],
  ['w', { kind: 'density', symbol: 'dBW', addedDb: 0 }],
  ['m', DBM],
  ['mw', DBM],
  ['uw', { kind: 'density', symbol: 'dBµW', addedDb: -60 }],
  ['k', DBK],
  ['kw', DBK],
]);

/** As in `dBm`, `dB(mW/MHz)` or `dB re 1 mW`. A value such as `43 dBi` names no column's unit. */
const REFERENCE = /(?<![\d.] *)\bdb(?:([a-z]+)| *\(? *(?:re *1? *)?([a-z]?[wv]|[idcm])\b)/g;
const RELATIVE = /\b(rel|relative|norm|normali[sz]ed|(below|from|re|to) (the )?peak)\b/;
const PER_AREA = /\/ *m *(\^?2|²)|\bper m *2|\bpfd\b/;
const NOT_DECIBELS = /\blin(ear)?\b|\bratio\b|\bwatts?\b|\b[mku]?w\b|%/;
const BANDWIDTH = /(\d*\.?\d*) *([kmg]?)hz/;
const HERTZ: Readonly<Record<string, string>> = { '': 'Hz', k: 'kHz', m: 'MHz', g: 'GHz' };
const ADVICE = 'Give the limit in dBi, dBd or dBc, or as an EIRP density such as dBW/40 kHz or dBm/MHz.';

function wordsOf(text: string): string {
  return text
    .replace(/(?<=[a-z])(?=Db|dB|DB|Per)|(?<=Per)|_/g, ' ')
    .toLowerCase()
    .replace(/(?<=limit|gain|eirp|density|mask|level)(?=db)/g, ' ')
    .replace(/[µμ]/g, 'u');
}

/** Undefined if the text names none. Throws for one that cannot be held against a pattern. */
export function limitUnitIn(text: string): LimitUnit | undefined {
  const words = wordsOf(text);
  const named = [...words.matchAll(REFERENCE)].map((match) => UNITS.get(match[1] ?? match[2]!));
  const [unit, another] = new Set(named);
  if (named.includes(undefined) || PER_AREA.test(words) || (!/\bdb/.test(words) && NOT_DECIBELS.test(words)))
    throw new InputError(`The unit of ${quoted(text)} is no gain or EIRP density in decibels. ${ADVICE}`);
  if (another) throw new InputError(`${quoted(text)} names several units. Put one in the limit’s heading.`);
  if (unit || !RELATIVE.test(words)) return unit;
  if (/isotropic/.test(words)) return DBI;
  return /dipole/.test(words) ? UNITS.get('d') : DBC;
}

/** The bandwidth that a density is per, as `/40 kHz`. Empty if the text names none. */
export function bandwidthIn(text: string): string {
  const [, width = '', prefix] = BANDWIDTH.exec(/\bdb.*/.exec(wordsOf(text))?.[0] ?? '') ?? [];
  return prefix === undefined ? '' : `/${width && `${width} `}${HERTZ[prefix]}`;
}
