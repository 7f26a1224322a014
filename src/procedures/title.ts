// What an approach's identifier says: `I04R` is the ILS to runway 04R, and `VOR-A` circles to land.
// prettier-ignore
const TYPES: Readonly<Record<string, string>> = {
  B: 'LOC BC', D: 'VOR/DME', F: 'FMS', G: 'IGS', H: 'RNAV (RNP)', I: 'ILS', J: 'GLS', L: 'LOC', M: 'MLS', N: 'NDB',
  P: 'GPS', Q: 'NDB/DME', R: 'RNAV (GPS)', S: 'VOR', T: 'TACAN', U: 'SDF', V: 'VOR', X: 'LDA',
};
const CIRCLING_TYPES: Readonly<Record<string, string>> = {
  RNV: 'RNAV (GPS)',
  VDM: 'VOR/DME',
  NDM: 'NDB/DME',
  LBC: 'LOC BC',
};

const STRAIGHT_IN = /^([A-Z])(\d\d[LRC]?)-?([A-Z]?)$/;

/** Such as `04R`. Undefined for an approach that circles, or that ends at a point in space. */
export function runwayNamedBy(ident: string): string | undefined {
  return STRAIGHT_IN.exec(ident)?.[2];
}

/** A title like the one on its chart, such as `ILS RWY 04R`. */
export function titleOf(ident: string): string {
  const [, type = '', runway, variant] = STRAIGHT_IN.exec(ident) ?? [];
  if (TYPES[type]) return [TYPES[type], variant, 'RWY', runway].filter(Boolean).join(' ');
  const [, copterType = '', course] = /^([A-Z])(\d{3})$/.exec(ident) ?? [];
  if (TYPES[copterType]) return `Copter ${TYPES[copterType]} ${course}`;
  const [, circlingType = '', letter] = /^([A-Z]{3})-?([A-Z])$/.exec(ident) ?? [];
  return letter ? `${CIRCLING_TYPES[circlingType] ?? circlingType}-${letter}` : ident;
}

/** `R4-Y`, `R04Y` and `R04-Y` are one approach. */
export function bareIdent(ident: string): string {
  return ident
    .toUpperCase()
    .replace(/[-\s]/g, '')
    .replace(/^([A-Z]?)0(?=\d(?!\d))/, '$1');
}
