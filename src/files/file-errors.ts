import { InputError, quoted, type FieldPath } from '../base/input-error.ts';
import type { SourceFile } from './source-file.ts';

/** Runs `read`, and makes any InputError name the file. One that has no fields is given `key`. */
export async function withFileInErrors<Value>(
  { name }: SourceFile,
  key: string,
  read: () => Value | Promise<Value>,
  path: FieldPath = [],
): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { sentence, fields } = error;
    const prefix = sentence.includes(quoted(name)) ? '' : `${quoted(name)} cannot be used. `;
    const stop = /[.?]$/.test(sentence) ? '' : '.';
    throw new InputError(prefix + sentence + stop, { fields: fields.length > 0 ? fields : [key], path });
  }
}
