import { InputError } from '../../base/input-error.ts';
import { isRecord, parseJson } from '../../files/json.ts';
import { LIMITS, requireSize } from '../../files/source-file.ts';
import { lenientNumber } from '../../text/numbers.ts';
import { readTable } from '../../files/table/reader.ts';
import { parseTimeMs } from '../../text/times.ts';
import { catalogueNumber, requireSgp4Type, type ElementRecord, type ElementSet } from './element-set.ts';

export function looksLikeOmm(text: string): boolean {
  const head = text.slice(0, 20_000);
  return /MEAN.?MOTION|CCSDS_OMM_VERS/i.test(head) && /EPOCH/i.test(head);
}

function keyword(heading: string): string {
  return heading.toUpperCase().replace(/[^A-Z]/g, '');
}

function recordOf(line: number, entries: [string, unknown][], fault?: string): ElementRecord {
  const fields = new Map(
    entries.map(([key, value]) => [
      keyword(key),
      typeof value === 'object' ? '' : String(value ?? '').trim(),
    ]),
  );
  const text = (key: string): string => fields.get(keyword(key)) ?? '';
  function number(key: string): number {
    const value = lenientNumber(text(key));
    if (value === undefined)
      throw new InputError(text(key) ? `its ${key}, "${text(key)}", is not a number` : `it has no ${key}`);
    return value;
  }
  const name = text('OBJECT_NAME') || text('NORAD_CAT_ID') || `Record at line ${line}`;
  function read(): ElementSet {
    if (fault) throw new InputError(fault);
    requireSgp4Type(text('EPHEMERIS_TYPE'));
    for (const [key, expected] of [
      ['MEAN_ELEMENT_THEORY', /^(TLE|S[GD]P4?(\/S[GD]P4)?)$/i],
      ['TIME_SYSTEM', /^UTC$/i],
      ['REF_FRAME', /^TEME/i],
    ] as const) {
      if (text(key) && !expected.test(text(key)))
        throw new InputError(`its ${key} is ${text(key)}, which SGP4 cannot use`);
    }
    return {
      name,
      noradId: text('NORAD_CAT_ID') ? catalogueNumber(text('NORAD_CAT_ID').replace(/\.0+$/, '')) : undefined,
      line,
      epochMs: parseTimeMs(text('EPOCH')),
      revolutionsPerDay: number('MEAN_MOTION'),
      eccentricity: number('ECCENTRICITY'),
      inclinationDeg: number('INCLINATION'),
      nodeDeg: number('RA_OF_ASC_NODE'),
      perigeeDeg: number('ARG_OF_PERICENTER'),
      meanAnomalyDeg: number('MEAN_ANOMALY'),
      dragPerEarthRadius: number('BSTAR'),
    };
  }
  return { line, name, read };
}

/** The line on which each object of a JSON list opens. */
function objectLines(text: string): number[] {
  const lines: number[] = [];
  let [line, depth] = [1, 0];
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|[{}\n]/g)) {
    if (token === '\n') line++;
    else if (token === '}') depth--;
    else if (token === '{' && depth++ === 0) lines.push(line);
  }
  return lines;
}

function jsonRecords(text: string, name: string): ElementRecord[] {
  const parsed = parseJson(text, name);
  const lines = objectLines(text);
  let objects = 0;
  return (Array.isArray(parsed) ? parsed : [parsed]).map((item: unknown) =>
    isRecord(item)
      ? recordOf(lines[objects++] ?? 1, Object.entries(item))
      : recordOf(lines[objects] ?? 1, [], 'it is not an OMM record'),
  );
}

async function xmlRecords(text: string, name: string): Promise<ElementRecord[]> {
  requireSize(name, text.length, LIMITS.xmlBytes);
  const { descendantsOf, readXml, textOf } = await import('../../files/xml-elements.ts');
  const records: ElementRecord[] = [];
  readXml(text, name, {
    take(element) {
      if (element.name !== 'segment') return false;
      const entries = descendantsOf(element).map((each): [string, string] => [each.name, textOf(each)]);
      records.push(recordOf(element.line, entries));
      return true;
    },
  });
  return records;
}

/** `KEYWORD = value [unit]` lines. A keyword that comes again opens the next message. */
function kvnRecords(text: string): ElementRecord[] {
  const messages: { line: number; fields: Map<string, string> }[] = [];
  for (const [index, content] of text.split('\n').entries()) {
    const [, written, value = ''] = /^(\w+)\s*=(.*)$/.exec(content.trim()) ?? [];
    const key = written?.toUpperCase();
    if (key === undefined || key === 'COMMENT') continue;
    if (messages.at(-1)?.fields.has(key) ?? true) messages.push({ line: index + 1, fields: new Map() });
    // Brackets in a name are part of it, as in "STARLINK-11072 [DTC]".
    messages.at(-1)!.fields.set(key, key === 'OBJECT_NAME' ? value : value.split('[')[0]!);
  }
  return messages.map(({ line, fields }) => recordOf(line, [...fields]));
}

function tableRecords(text: string): ElementRecord[] {
  const known = (cells: readonly string[]): number =>
    cells.filter((cell) => ['EPOCH', 'MEANMOTION', 'BSTAR'].includes(keyword(cell))).length;
  const { header = [], rows } = readTable(text, known);
  return rows.map(({ line, cells, fault }) =>
    recordOf(
      line,
      header.map((heading, index) => [heading, cells[index]]),
      fault,
    ),
  );
}

export async function ommRecords(text: string, name: string): Promise<ElementRecord[]> {
  const opening = text.trimStart()[0];
  if (opening === '<') return xmlRecords(text, name);
  if (opening === '[' || opening === '{') return jsonRecords(text, name);
  return /^[ \t]*EPOCH[ \t]*=/im.test(text) ? kvnRecords(text) : tableRecords(text);
}
