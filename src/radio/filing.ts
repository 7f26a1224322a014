// What the ITU's XML files of masks and of operating parameters have in common.
import { InputError, quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import { isZip, LIMITS, type SourceFile } from '../files/source-file.ts';
import { readXml, textOf, type XmlElement, type XmlReader } from '../files/xml-elements.ts';
import { unzip, zipEntries } from '../files/zip.ts';
import { formatFrequency, trimmed } from '../text/display.ts';
import { lenientNumber, strictNumber } from '../text/numbers.ts';
import type { Range } from './pfd-mask.ts';

export const MASK_TAG = 'pfd_mask';
export const OPERATING_TAG = 'non_gso_operating_parameters';

export interface Band {
  readonly lowHz: number;
  readonly highHz: number;
}

/** An element of a filing that applies to one frequency band. */
export interface Banded extends Band {
  readonly id: string | undefined;
  readonly line: number;
}

export function faultAt({ line }: Pick<XmlElement, 'line'>, fault: string): InputError {
  return new InputError(`Line ${line}: ${fault}`);
}

function numberIn(element: XmlElement, what: string, text: string | undefined, [least, most]: Range): number {
  const value = lenientNumber(text ?? '');
  if (value !== undefined && value >= least && value <= most) return value;
  const fault = !text?.trim()
    ? 'is missing'
    : `is ${quoted(text.trim())}, which is ${value === undefined ? 'not a number' : 'out of range'}`;
  const wanted = least === -Infinity ? `up to ${most}` : `from ${least} to ${most}`;
  throw faultAt(element, `${what} ${fault}. Give a number ${wanted}.`);
}

export function attributeOf(element: XmlElement, name: string, range: Range, fallback?: number): number {
  const text = element.attributes[name];
  if (text === undefined && fallback !== undefined) return fallback;
  return numberIn(element, `the ${name} of <${element.name}>`, text, range);
}

/** `place` says which of many such elements it is, since a file may be all on one line. */
export function valueOf(element: XmlElement, range: Range, place = (): string => ''): number {
  const text = textOf(element);
  const quick = strictNumber(text);
  if (quick !== undefined && quick >= range[0] && quick <= range[1]) return quick;
  return numberIn(element, `the value of <${element.name}>${place()}`, text, range);
}

export function bandOf(element: XmlElement, idName: string): Banded {
  const lowMhz = attributeOf(element, 'low_freq_mhz', [0, 1e6]);
  const highMhz = attributeOf(element, 'high_freq_mhz', [lowMhz, 1e6]);
  return { id: element.attributes[idName], line: element.line, lowHz: 1e6 * lowMhz, highHz: 1e6 * highMhz };
}

export function describeBand({ lowHz, highHz }: Banded): string {
  return `${trimmed(lowHz / 1e9, 6)} to ${trimmed(highHz / 1e9, 6)} GHz`;
}

/** The items whose band contains the frequency. Where two bands meet, the upper one. Throws if there is none. */
export function inBand<Item extends Banded>(
  items: readonly Item[],
  noun: string,
  frequencyHz: number,
): Item[] {
  const within = items.filter(({ lowHz, highHz }) => frequencyHz > lowHz - 1 && frequencyHz < highHz + 1);
  const belowTop = within.filter(({ highHz }) => frequencyHz < highHz - 1);
  if (within.length > 0) return belowTop.length > 0 ? belowTop : within;
  const bands = items.slice(0, 8).map((item) => `${describeBand(item)} (line ${item.line})`);
  throw new InputError(
    `Its ${noun} for ${bands.join(', ')}, and the frequency is ${formatFrequency(frequencyHz)}. Give a frequency in the band, or another file.`,
  );
}

/** Masks are often sent zipped. */
function unzipped(file: SourceFile): SourceFile {
  if (!isZip(file.bytes)) return file;
  const names = zipEntries(file, LIMITS.textBytes).filter((name) => /\.xml$/i.test(name));
  if (names.length === 1) return unzip(file, (name) => name === names[0])[0]!;
  throw new InputError(`It holds ${names.length} XML files. Unzip it, and give the one to use.`);
}

export function readFiling(file: SourceFile, reader: XmlReader): void {
  const { text } = decodeText(unzipped(file));
  if (!text.includes('<')) throw new InputError('It is not XML. Give the file in the ITU’s XML format.');
  readXml(text, file.name, reader);
}
