/** A choice that was made for the user, in a sentence. */
export interface Note {
  readonly text: string;
  /** A `guess` had other readings. A `doubt` may make the numbers wrong, so a result gives it as a warning. */
  readonly level: (typeof NOTE_LEVELS)[number];
}

export const NOTE_LEVELS = ['fact', 'guess', 'doubt'] as const;
