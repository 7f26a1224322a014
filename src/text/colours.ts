/** After Okabe and Ito, which stay apart for colour-blind readers, darkened to show on a pale map. */
export const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#b8569a', '#c98a00', '#3d9bd6', '#7a5fc7'] as const;

/** For the values of a column, after Okabe and Ito, and Tol. With `NEUTRAL` they stay apart for colour-blind readers. */
export const CATEGORIES = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#882255',
  '#56b4e9',
  '#d55e00',
  '#332288',
] as const;
/** For what has no value, or none of those that have a colour. */
export const NEUTRAL = '#a9adb3';

export const ALERT = '#e0313f';

export type Rgb = [red: number, green: number, blue: number];

export function paletteColour(index: number): string {
  return PALETTE[index % PALETTE.length]!;
}

export function rgbOf(colour: string): Rgb {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) as Rgb;
}

/** For magnitudes, from small to large. It darkens steadily, so it keeps its order in greyscale. */
export const RAMP = ['#f0b429', '#4fb286', '#2a8aa8', '#4a5fb5'] as const;
const RAMP_RGB = /* @__PURE__ */ RAMP.map(rgbOf);
const ALERT_RGB = /* @__PURE__ */ rgbOf(ALERT);

/** For levels, such as altitudes. It darkens steadily too, and has no blue that could pass for the sea. */
const LEVELS = /* @__PURE__ */ ['#eda500', '#ea6332', '#cc2f86', '#7335cc'].map(rgbOf);

/** `share` runs from 0, the first of the stops, to 1, the last. */
export function blend(stops: readonly Rgb[], share: number): Rgb {
  const place = Math.min(0.999, share) * (stops.length - 1);
  const [from, to] = [stops[Math.floor(place)]!, stops[Math.floor(place) + 1]!];
  return from.map((channel, index) => Math.round(channel + (place % 1) * (to[index]! - channel))) as Rgb;
}

/** The colour of level `rank`, counted from 0. `count` must be at least 2. */
export function levelColour(rank: number, count: number): string {
  return hexOf(blend(LEVELS, rank / (count - 1)));
}

/** For the classes of a column. It spans more of lightness than `LEVELS` does, so that six of them stay apart. */
const CLASSES = /* @__PURE__ */ ['#f2c230', '#ee8a2a', '#dc4c4c', '#ad2a80', '#6526a3', '#251a63'].map(rgbOf);

export function classColour(rank: number, count: number): string {
  return hexOf(blend(CLASSES, rank / Math.max(1, count - 1)));
}

/** The ramp's colour for a magnitude from 0 to `end`, or the alert colour for one below `alert.limit`. */
export function rampColour(
  value: number,
  { end, alert }: { readonly end: number; readonly alert?: { readonly limit: number } | undefined },
): Rgb {
  if (alert && Math.abs(value) < alert.limit) return ALERT_RGB;
  return blend(RAMP_RGB, Math.abs(value) / end);
}

export function hexOf(colour: Rgb): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** An analysis's colour as drawn: lightened on a dark page, so that it stands out as much. */
export function themedColour(colour: string, isDark: boolean): string {
  return isDark
    ? hexOf(rgbOf(colour).map((channel) => Math.round(channel + 0.28 * (255 - channel))) as Rgb)
    : colour;
}
