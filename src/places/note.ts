/** A choice that was made for the user, in a sentence. */
export interface Note {
  readonly text: string;
  /**
   * A `guess` is one of several possible readings. A `doubt` may make the numbers wrong, so it is shown as a warning.
   */
  readonly level: (typeof NOTE_LEVELS)[number];
}

export const NOTE_LEVELS = ['fact', 'guess', 'doubt'] as const;
