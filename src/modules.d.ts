/** Text that `scripts/build-data.ts` makes: tab-separated tables, and the world's ground. */
declare module '#data/*' {
  const table: string;
  export default table;
}

declare module 'magvar' {
  interface MagneticField {
    declination: number;
    /** Nanotesla. */
    h: number;
  }
  const magvar: {
    magneticField(lat: number, lon: number, heightKm: number, decimalYear: number): MagneticField;
    MODEL_EPOCH: number;
    MODEL_VALID_UNTIL: number;
  };
  export default magvar;
}

declare module 'sql.js/dist/sql-wasm-inline.js' {
  export { default } from 'sql.js';
}
