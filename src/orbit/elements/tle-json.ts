// Web services wrap TLEs in JSON, each under its own keys, so the lines are recognised by their content.
import { isRecord, parseJson } from '../../files/json.ts';
import type { ElementRecord } from './element-set.ts';
import { tleRecords } from './tle.ts';

const NAME_KEY = /^(?:(?:object|sat|satellite)?_?name|(?:tle)?_?(?:line)?_?0|header|title)$/i;
/** Keys that only wrap a TLE. Any other key that holds one is taken as its satellite's name. */
const WRAPPER_KEY = /^(?:tle|line|data|elements|member|result|satellites)/i;
const OPENS_TLE = /^ *[12] [\dA-Z ]{4}\d[A-Z ].{18}/im;

/** A GeoJSON file that has TLEs among its properties is still a file of places. */
export function looksLikeTleJson(text: string): boolean {
  const head = text.slice(0, 20_000);
  return (
    /^\s*[[{]/.test(head) &&
    /(?:"|\\n)1 [\dA-Z ]{4}\d[A-Z ] [^"]{8,12}\d{5}\.\d{4}/i.test(head) &&
    !/"type"\s*:\s*"Feature/.test(head)
  );
}

function nameIn(value: unknown): string | undefined {
  const entries = isRecord(value) ? Object.entries(value) : [];
  return entries.find(([key, name]) => NAME_KEY.test(key) && typeof name === 'string' && name)?.[1] as
    string | undefined;
}

/** The TLEs in a JSON value, as a text file would have them. `outerName` is the name found in an enclosing object. */
function* tleTexts(value: unknown, outerName = ''): Generator<string> {
  if (typeof value === 'string' && OPENS_TLE.test(value)) yield `${outerName}\n${value}`;
  if (typeof value !== 'object' || value === null) return;
  const members: [string, unknown][] = Object.entries(value);
  const texts = members.map(([, member]) => member).filter((member) => typeof member === 'string');
  const lines = texts.filter((text) => OPENS_TLE.test(text));
  const name = nameIn(value) ?? nameIn((value as { info?: unknown }).info);
  const isSplit = lines.some((text) => !text.trim().includes('\n'));
  // A list gives its names and lines in order, and an object's keys may come in any.
  if (isSplit) yield [name ?? outerName, ...(Array.isArray(value) ? texts : inOrder(lines))].join('\n');
  for (const [key, member] of members) {
    if (isSplit && typeof member === 'string') continue;
    yield* tleTexts(member, Array.isArray(value) ? '' : (name ?? (WRAPPER_KEY.test(key) ? outerName : key)));
  }
}

function inOrder(lines: string[]): string[] {
  return lines.length === 2 ? lines.toSorted() : lines;
}

/** The line of the file on which each TLE line stands, by its opening columns. */
function fileLines(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  let line = 1;
  for (const [token] of text.matchAll(/\n|[12] [\dA-Z ]{4}\d[A-Z ][^"\\\n]{24}/gi)) {
    if (token === '\n') line++;
    else lines.set(token, line);
  }
  return lines;
}

export function tleJsonRecords(text: string, name: string): ElementRecord[] {
  const lines = fileLines(text);
  return [...tleTexts(parseJson(text, name))].flatMap((run) =>
    tleRecords(run, (content) => lines.get(content.slice(0, 32)) ?? 1),
  );
}
