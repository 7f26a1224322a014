export type Role =
  | 'station'
  | 'gso-arc'
  | 'satellite'
  | 'arc-point'
  | 'field-of-view'
  | 'exclusion-zone'
  | 'affected-stations';
