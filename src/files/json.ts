import { InputError, messageOf, quoted } from '../base/input-error.ts';
import { isLongInteger } from '../text/numbers.ts';
import { requireDepth } from './source-file.ts';

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 92, 91, 93, 123, 125];

function requireShallow(text: string, name: string): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++)
        if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) requireDepth(++depth, name);
  }
}

const JSON_START = /^\s*(\{|\[\s*[{[\]])/;
/** Opens each text of a sequence, in RFC 7464 and RFC 8142. */
const RECORD_SEPARATOR = '\u001e';
const HEAD_CHARACTERS = 100_000;
const STRING_OR_COMMENT = /("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** Python writes these for a missing number. */
const STRING_OR_NOT_FINITE = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|-?\b(?:NaN|Infinity)\b/g;

/** Strips comments, and a Markdown code fence with the text outside it. Line numbers are kept, for errors. */
function unwrapped(text: string): string {
  const blanked = (part: string): string => part.replace(/[^\n]/g, '');
  const fence = /(?:^|\n)[ \t]*(```|~~~).*/.exec(text);
  const start = fence ? fence.index + fence[0].length : 0;
  const end = fence ? text.indexOf(fence[1]!, start) : -1;
  const inner = text.slice(start, end < 0 ? undefined : end);
  return (
    blanked(text.slice(0, start)) +
    inner
      .replace(/^[ \t]*#.*/gm, '')
      .replace(STRING_OR_COMMENT, (comment, string?: string) => string ?? blanked(comment))
  );
}

/** Also when it is pasted from a chat, or has comments. */
export function looksLikeJson(text: string): boolean {
  if (text.trimStart().startsWith(RECORD_SEPARATOR)) return true;
  return JSON_START.test(text) || JSON_START.test(unwrapped(text.slice(0, HEAD_CHARACTERS)));
}

/** Also reads a sequence, with one object to a line or after each separator, and gives them as an array. */
function parseLoosely(text: string): unknown {
  if (text.includes(RECORD_SEPARATOR))
    return JSON.parse(
      `[${text
        .split(RECORD_SEPARATOR)
        .filter((record) => record.trim() !== '')
        .join(',')}]`,
    );
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const isSequence = lines.length > 1 && lines.every((line) => /^\s*\{.*\}\s*$/.test(line));
  return JSON.parse(isSequence ? `[${text.replace(/\}(?=[ \t]*\n\s*\{)/g, '},')}]` : text);
}

const STRING_OR_NUMBER = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|-?\d[-+.\deE]*/g;

/** `JSON.parse` would round them. */
export function quoteLongIntegers(json: string): string {
  if (!/(?<![.\d])\d{16}/.test(json)) return json;
  return json.replace(STRING_OR_NUMBER, (token) => (isLongInteger(token) ? `"${token}"` : token));
}

export function parseJson(text: string, name: string): unknown {
  requireShallow(text, name);
  try {
    return JSON.parse(text);
  } catch {
    return parseUnwrapped(unwrapped(text), name);
  }
}

function parseUnwrapped(text: string, name: string): unknown {
  // Checked again, since a quote inside a comment could have hidden the nesting the first time.
  requireShallow(text, name);
  try {
    return parseLoosely(
      text.replace(STRING_OR_NOT_FINITE, (token) => (token.startsWith('"') ? token : 'null')),
    );
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new InputError(
      `${quoted(name)} is damaged: it is not valid JSON${where} (${messageOf(error)}). Mend it or save it again.`,
    );
  }
}

export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
