import { InputError, messageOf, quoted } from '../geodesy/input-error.ts';
import { LIMITS } from './source-file.ts';

function requireShallow(text: string, name: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === '\\') at++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > LIMITS.nesting) {
      throw new InputError(`${quoted(name)} is nested more than ${LIMITS.nesting} levels deep. Flatten it.`);
    }
  }
}

export function parseJson(text: string, name: string): unknown {
  requireShallow(text, name);
  try {
    return JSON.parse(text);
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
