/** A choice that was made for the user, in a sentence. */
export interface Note {
  readonly text: string;
  /**
   * A `guess` is one of several possible readings. A `doubt` may make the numbers wrong, so it is shown as a warning.
   */
  readonly level: (typeof NOTE_LEVELS)[number];
}

export const NOTE_LEVELS = ['fact', 'guess', 'doubt'] as const;

/** A note for each text that is given, so that one can be written as `condition && text`. */
export function facts(...texts: readonly (string | false | undefined)[]): Note[] {
  return texts.flatMap((text) => (text ? { text, level: 'fact' } : []));
}
