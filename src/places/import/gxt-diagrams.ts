// The ITU's GXT format: an INI file with a satellite, and for each of its diagrams a header and numbered sections.
import { InputError, quoted } from '../../base/input-error.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { Point } from '../../shapes/planar.ts';
import { abridgedList, formatNumber } from '../../text/display.ts';
import { plainSigns, strictNumber } from '../../text/numbers.ts';

const MAX_LINES = 500_000;

interface Entry {
  readonly text: string;
  readonly line: number;
}

export interface Section {
  /** As written, with its brackets. */
  readonly title: string;
  readonly line: number;
  /** By key, in lower case. */
  readonly entries: Map<string, Entry>;
}

export interface Diagram {
  /** The file's `[GeoMain]`. */
  readonly satellite: Section;
  readonly header: Section;
  readonly boresights: Section[];
  readonly contours: Section[];
  readonly serviceAreas: Section[];
}

function splitSections(text: string): Section[] {
  const lines = text.trimEnd().split(/\r\n?|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES)
    throw new InputError(`A GXT file may have ${formatNumber(MAX_LINES)} lines. Split it by diagram.`);
  const sections: Section[] = [];
  for (const [index, whole] of lines.entries()) {
    const [content, line, section] = [whole.trim(), index + 1, sections.at(-1)];
    const [title] = /^\[[\w ]{1,40}\]/.exec(content) ?? [];
    if (title) sections.push({ title: title.replaceAll(' ', ''), line, entries: new Map() });
    if (title || !section || /^(;|#|\/\/|\x1a?$)/.test(content)) continue; // eslint-disable-line no-control-regex
    const equals = content.indexOf('=');
    if (equals < 1)
      throw new InputError(`Line ${line}: ${quoted(content)} is neither a [section] nor key=value. Mend it.`);
    const key = content.slice(0, equals).trim().toLowerCase();
    if (section.entries.has(key))
      throw new InputError(`Line ${line}: ${section.title} has ${quoted(key)} twice. Remove one.`);
    section.entries.set(key, { text: content.slice(equals + 1).trim(), line });
  }
  return sections;
}

/** Semicolons part the numbers, and may also start a comment after them. */
function readNumbers({ text, line }: Entry, count: number, example: string): number[] {
  const numbers = plainSigns(text)
    .split(/[;#]/, count + 1)
    .map((part) => strictNumber(part.trim().replace(',', '.')));
  const wanted = numbers.slice(0, count).filter((value) => value !== undefined);
  if (wanted.length === count && numbers[count] === undefined) return wanted;
  throw new InputError(`Line ${line}: ${quoted(text)} cannot be read. Give ${example}.`);
}

function requireEntry({ title, line, entries }: Section, key: string): Entry {
  const entry = entries.get(key);
  if (!entry) throw new InputError(`Line ${line}: ${title} has no ${key}. Add it.`);
  return entry;
}

export function readText({ entries }: Section, key: string): string {
  return (
    entries
      .get(key)
      ?.text.split(/\s[;#]/)[0]!
      .trim() ?? ''
  );
}

export function readGainDb(section: Section): number {
  return readNumbers(requireEntry(section, 'gain'), 1, 'a gain in dB, such as -3')[0]! + 0;
}

function requireLon(lon: number, line: number): number {
  if (Math.abs(lon) <= 360) return wrap180(lon);
  throw new InputError(`Line ${line}: ${lon} is no longitude. Give one from -180 to 360.`);
}

export function readSatelliteLon(satellite: Section): number {
  const entry = requireEntry(satellite, 'long_nom');
  return requireLon(readNumbers(entry, 1, 'degrees east, such as -61.5')[0]!, entry.line);
}

function readPoint(entry: Entry): Point {
  const [lon, lat] = readNumbers(entry, 2, 'longitude;latitude, such as 10.5;48') as Point;
  if (Math.abs(lat) > 90)
    throw new InputError(`Line ${entry.line}: ${lat} is no latitude. Give the longitude first.`);
  return [requireLon(lon, entry.line), lat];
}

export function readBoresight(section: Section): Point {
  return readPoint(section.entries.get('p1') ?? requireEntry(section, 'p'));
}

function doubtCount(section: Section, key: string, count: number): string[] {
  const stated = readText(section, key);
  return stated === '' || parseFloat(stated) === count
    ? []
    : [
        `Line ${section.line}: ${section.title} gives ${key} as ${quoted(stated)}, but the file has ${count}. Check that it is whole.`,
      ];
}

/** In the order of their numbers. */
export function readPoints(section: Section, warnings: string[]): Point[] {
  const points = [...section.entries]
    .filter(([key]) => /^p\d+$/.test(key))
    .sort(([a], [b]) => Number(a.slice(1)) - Number(b.slice(1)))
    .map(([, entry]) => readPoint(entry));
  warnings.push(...doubtCount(section, 'n_point', points.length));
  return points;
}

export function readDiagrams(text: string, warnings: string[]): Diagram[] {
  const diagrams: Diagram[] = [];
  const diagramCounts = new Map<Section, number>();
  const unread = new Set<string>();
  let satellite: Section | undefined;
  let diagram: Diagram | undefined;
  for (const section of splitSections(text)) {
    const type = section.title.toLowerCase().replace(/[^a-z]/g, '');
    const list =
      diagram &&
      new Map(Object.entries({ b: diagram.boresights, c: diagram.contours, sr: diagram.serviceAreas })).get(
        type,
      );
    if (list) list.push(section);
    else if (type === 'geomain') {
      [satellite, diagram] = [section, undefined];
      diagramCounts.set(section, 0);
    } else if (type.endsWith('header')) {
      if (!satellite)
        throw new InputError(
          `Line ${section.line}: no [GeoMain] comes before ${section.title}. Add one, with the satellite's long_nom.`,
        );
      diagramCounts.set(satellite, diagramCounts.get(satellite)! + 1);
      const isKnown = type === 'coheader' || type === 'saheader';
      diagram = isKnown
        ? { satellite, header: section, boresights: [], contours: [], serviceAreas: [] }
        : undefined;
      if (diagram) diagrams.push(diagram);
      else unread.add(section.title);
    } else if (type !== 'formatinfo') unread.add(section.title);
  }
  for (const [section, count] of diagramCounts) warnings.push(...doubtCount(section, 'n_diag', count));
  for (const { header, boresights, contours } of diagrams)
    warnings.push(
      ...doubtCount(header, 'n_bore', boresights.length),
      ...doubtCount(header, 'n_cont', contours.length),
    );
  if (unread.size > 0)
    warnings.push(
      `Only boresights, contours and service areas are read, each after its header, and not ${abridgedList([...unread], 5)}.`,
    );
  return diagrams;
}
