// What a user can choose by name. It is a separate file so that an input can be checked without loading the
// readers.

export const LIMIT_TITLES = {
  s580: 'ITU-R S.580, gain',
  s465: 'ITU-R S.465, gain',
  s524: 'ITU-R S.524, EIRP density',
  'rr-22.26': 'RR 22.26, Ku EIRP density',
  'rr-22.32': 'RR 22.32, Ka EIRP density',
  'fcc-25.209': 'FCC 25.209, gain',
  'fcc-25.218': 'FCC 25.218, EIRP density',
} as const;
export type LimitName = keyof typeof LIMIT_TITLES;

export const PATTERN_TITLES = { 'made-up-ellipse': 'A made-up elliptical dish' } as const;

export const POLARISATION_TITLES = { total: 'Total power', co: 'Co-polar', cross: 'Cross-polar' } as const;
export type Polarisation = keyof typeof POLARISATION_TITLES;

export const GAIN_SCALE_TITLES = { absolute: 'Absolute, in dBi', relative: 'Relative to the peak' } as const;
export type GainScale = keyof typeof GAIN_SCALE_TITLES;
