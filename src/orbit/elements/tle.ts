import { InputError } from '../../base/input-error.ts';
import { strictNumber } from '../../text/numbers.ts';
import { catalogueNumber, requireSgp4Type, type ElementRecord, type ElementSet } from './element-set.ts';

const LINE_LENGTH = 69;

function lineNumberOf(text: string): string | undefined {
  return /^([12]) +[\dA-Z]{1,5}[A-Z ]/i.test(text) && text.length > 24 ? text[0] : undefined;
}

export function looksLikeTle(text: string): boolean {
  return /^\s*1 [\dA-Z ]{4}\d[A-Z ] .*\d{5}\.\d{4}/im.test(text.slice(0, 20_000));
}

const [ZERO, MINUS] = ['0'.charCodeAt(0), '-'.charCodeAt(0)];

/** A digit counts as itself, and a minus sign as 1. */
function checksumValue(code: number): number {
  return code >= ZERO && code <= ZERO + 9 ? code - ZERO : Number(code === MINUS);
}

function requireWhole(text: string, which: number): void {
  if (text.length < LINE_LENGTH - 1)
    throw new InputError(`line ${which} has ${text.length} characters, not ${LINE_LENGTH}`);
  const given = text[LINE_LENGTH - 1] ?? '';
  let total = 0;
  for (let index = 0; index < LINE_LENGTH - 1; index++) total += checksumValue(text.charCodeAt(index));
  if (/\d/.test(given) && total % 10 !== Number(given))
    throw new InputError(`line ${which} fails its checksum: it ends in ${given}, not ${total % 10}`);
}

function field(text: string, what: string): number {
  const value = strictNumber(text.trim());
  if (value === undefined) throw new InputError(`its ${what}, "${text}", is not a number`);
  return value;
}

function readPair(name: string, line: number, first: string, second: string): ElementSet {
  requireWhole(first, 1);
  requireWhole(second, 2);
  requireSgp4Type(first[62]!);
  const noradId = catalogueNumber(first.slice(2, 7));
  if (catalogueNumber(second.slice(2, 7)) !== noradId)
    throw new InputError('its two lines are for different satellites');
  const year = field(first.slice(18, 20), 'epoch year');
  const day = field(first.slice(20, 32), 'epoch day');
  if (day < 0 || day >= 367) throw new InputError(`its epoch day, ${day}, is out of range`);
  const zeros = (digits: string): string => digits.replaceAll(' ', '0');
  return {
    name: name || String(noradId),
    noradId,
    line,
    epochMs: Date.UTC(year + (year < 57 ? 2000 : 1900), 0, 0) + day * 86_400_000,
    dragPerEarthRadius: field(
      `${first[53]!.trim()}.${zeros(first.slice(54, 59))}e${zeros(first.slice(59, 61))}`,
      'drag term',
    ),
    inclinationDeg: field(second.slice(8, 16), 'inclination'),
    nodeDeg: field(second.slice(17, 25), 'ascending node'),
    eccentricity: field(`.${zeros(second.slice(26, 33))}`, 'eccentricity'),
    perigeeDeg: field(second.slice(34, 42), 'argument of perigee'),
    meanAnomalyDeg: field(second.slice(43, 51), 'mean anomaly'),
    revolutionsPerDay: field(second.slice(52, 63), 'mean motion'),
  };
}

/**
 * Two-line and three-line sets, with comments and trailing columns.
 * For text that was extracted from a file, `lineOf` gives each line's number in that file.
 */
export function tleRecords(text: string, lineOf?: (content: string) => number): ElementRecord[] {
  const lines = text
    .split('\n')
    .map((content, index) => ({
      content: content.replaceAll('\u00a0', ' ').replaceAll('\u2212', '-').trim(),
      line: lineOf?.(content.trim()) ?? index + 1,
    }))
    .filter(({ content }) => content !== '' && !content.startsWith('#'));
  const records: ElementRecord[] = [];
  let name = '';
  for (let index = 0; index < lines.length; index++) {
    const { content, line } = lines[index]!;
    const which = lineNumberOf(content);
    if (!which) {
      name = content.replace(/^0 /, '');
      continue;
    }
    const second =
      which === '1' && lineNumberOf(lines[index + 1]?.content ?? '') === '2' ? lines[++index] : undefined;
    const title = name;
    const read = (): ElementSet => {
      if (!second) throw new InputError(`its line ${which === '1' ? 2 : 1} is missing`);
      return readPair(title, line, content, second.content);
    };
    records.push({ line, name: title || content.slice(2, 7).trim(), read });
    name = '';
  }
  return records;
}
