export const LIGHT = {
  sea: '#d9e5ee',
  land: '#f8f7f3',
  coast: '#a9bac8',
  border: '#c9c5bd',
  grid: '#7f95a8',
  text: '#667180',
  halo: '#f8f7f3',
  /** Of the globe, against the space round it. */
  edge: '#6f879d',
  ink: '#18202c',
};
export const DARK: typeof LIGHT = {
  sea: '#111c29',
  land: '#283442',
  coast: '#475a70',
  border: '#4a5767',
  grid: '#7189a3',
  text: '#93a1b3',
  halo: '#151c25',
  edge: '#6f93bb',
  ink: '#e8eef5',
};
export type MapColours = typeof LIGHT;

/** As the two digits that end `#rrggbbaa`. */
export function hexOpacity(opacity: number): string {
  const byte = Math.round(255 * opacity);
  return byte.toString(16).padStart(2, '0');
}
