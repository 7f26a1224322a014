export type FieldPath = readonly (string | number)[];

export interface InputErrorOptions extends ErrorOptions {
  readonly fields?: readonly string[] | undefined;
  readonly path?: FieldPath;
}

/** Ends a sentence with the names of its fields, in brackets. */
export function withNames(sentence: string, names: readonly string[]): string {
  if (names.length === 0) return sentence;
  return sentence.replace(/[.?]?$/, (stop) => ` (${[...new Set(names)].join(', ')})${stop}`);
}

export function quoteKey(key: string): string {
  return `\`${key}\``;
}

/** Input that cannot be used. The message names the value and says what to give in its place. */
export class InputError extends Error {
  override name = 'InputError';

  /** The message without the keys of its fields, for a caller that has its own names for them. */
  readonly sentence: string;

  /** The keys of the fields or options to change, such as `crs` or `places[3].lat`. The message ends with them. */
  readonly fields: readonly string[];

  /** The field at fault, such as `['places', 3, 'lat']`. Empty if no one field is. */
  readonly path: FieldPath;

  constructor(sentence = '', options?: InputErrorOptions) {
    const fields = options?.fields ?? [];
    super(withNames(sentence, fields.map(quoteKey)), options);
    this.sentence = sentence;
    this.fields = fields;
    this.path = options?.path ?? [];
  }
}

/** A path that names no file, for a caller that could read the text as something else. */
export class MissingFile extends InputError {}

const QUOTED_CHARACTERS = 60;

/** A user's text, cut short and cleared of control characters, for use in a message. */
export function quoted(value: unknown): string {
  const text = String(value).replace(/\p{Cc}/gu, ' ');
  return `"${text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text}"`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function sentenceOf(error: unknown): string {
  return error instanceof InputError ? error.sentence : messageOf(error);
}

export function fieldsOf(error: unknown): readonly string[] {
  return error instanceof InputError ? error.fields : [];
}

/** What `read` gives, or the `InputError` that it throws. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** What `read` gives, or undefined if it throws an `InputError`. */
export function tryReading<Value>(read: () => Value): Value | undefined {
  const value = attempt(read);
  return value instanceof InputError ? undefined : value;
}

/** An error as plain data, since one that is sent to another thread loses its class and its properties. */
export interface PackedError {
  readonly sentence: string;
  /** Set for an `InputError`. */
  readonly input?: Pick<InputError, 'fields' | 'path'> | undefined;
}

export function packError(error: unknown): PackedError {
  const input = error instanceof InputError ? { fields: error.fields, path: error.path } : undefined;
  return { sentence: sentenceOf(error), input };
}

export function unpackError({ sentence, input }: PackedError): Error {
  return input ? new InputError(sentence, input) : new Error(sentence);
}

export function requireFinite(value: number, what: string): void {
  if (!Number.isFinite(value)) throw new InputError(`The ${what} is ${quoted(value)}. Give a finite number.`);
}
