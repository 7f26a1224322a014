export type Role =
  | 'waypoint'
  | 'leg'
  | 'vertex'
  | 'crossing'
  | 'rhumb'
  | 'track'
  | 'track-end'
  | 'direct'
  | 'stretch'
  | 'entry'
  | 'exit'
  | 'alternate'
  | 'equal-time'
  | 'longest-diversion'
  | 'beyond-reach'
  | 'satellite'
  | 'handover'
  | 'lowest-elevation'
  | 'radar'
  | 'coverage';

/** Marks the legs, waypoints and vertices of a long track. They are exported, but the map has its one line instead. */
export const IN_TRACK = { inTrack: true } as const;

/** The conditions that a path can be checked for, and what each calls its stretches and their ends. */
export const WORDS = {
  diversion: {
    title: 'Diversion',
    covered: 'within reach',
    gap: 'beyond reach',
    entry: 'leaves reach',
    exit: 'back within reach',
  },
  satellite: {
    title: 'Satellite',
    covered: 'with a satellite',
    gap: 'without a satellite',
    entry: 'satellite lost',
    exit: 'satellite acquired',
  },
  radar: {
    title: 'Radar',
    covered: 'in radar coverage',
    gap: 'without radar',
    entry: 'radar lost',
    exit: 'radar acquired',
  },
} as const;

export type By = keyof typeof WORDS;

/** The colours of gaps, on the map and in plots: the alert's, or a place in the palette. */
export const GAP_TONES = { diversion: 'alert', satellite: 4, radar: 6 } as const satisfies Record<
  By,
  unknown
>;
export const COVERED_TONE = 2;
