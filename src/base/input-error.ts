export type FieldPath = readonly (string | number)[];

/** Input that cannot be used. The message names the value and says what to give in its place. */
export class InputError extends Error {
  override name = 'InputError';

  /** The field at fault, such as `['places', 3, 'lat']`. Empty if no one field is. */
  readonly path: FieldPath;

  constructor(message?: string, options?: ErrorOptions & { readonly path?: FieldPath }) {
    super(message, options);
    this.path = options?.path ?? [];
  }
}

const QUOTED_CHARACTERS = 60;

/** A user's text, cut short and cleared of control characters, for use in a message. */
export function quoted(value: unknown): string {
  const text = String(value).replace(/\p{Cc}/gu, ' ');
  return `"${text.length > QUOTED_CHARACTERS ? `${text.slice(0, QUOTED_CHARACTERS)}…` : text}"`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function requireFinite(value: number, what: string): void {
  if (!Number.isFinite(value)) throw new InputError(`The ${what} is ${quoted(value)}. Give a finite number.`);
}
