import { parseAngle, parseCoordinates, type Axis } from '../../text/coordinates.ts';
import { formatAngle, formatDuration, formatLength, trimmed } from '../../text/display.ts';
import { parseDurationS, parseNumber, parseRatio, parseSpeedMps, splitList } from '../../text/numbers.ts';
import { formatTime, parseTimeMs } from '../../text/times.ts';
import { parseLength, METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { workspace } from '../state/workspace.svelte.ts';

/** How a field shows a value, and reads it back. `parse` throws the message to show. */
export interface Codec<Value> {
  format(value: Value): string;
  parse(text: string): Value;
}

export const text: Codec<string> = { format: (value) => value, parse: (value) => value.trim() };
export const degrees: Codec<number> = {
  format: (value) => `${trimmed(value, 6)}°`,
  parse: (value) => parseNumber(value, 'angle'),
};
export const length: Codec<number> = {
  format: (value) => formatLength(value, workspace.work.units),
  parse: parseLength,
};
export const feet: Codec<number> = { format: (value) => formatLength(value, 'ft'), parse: parseLength };
export const duration: Codec<number> = { format: formatDuration, parse: parseDurationS };
export const time: Codec<string> = {
  format: (value) => value,
  parse: (value) => formatTime(parseTimeMs(value)),
};
export const ratio: Codec<number> = {
  format: (value) => (value === 4 / 3 ? '4/3' : trimmed(value, 6)),
  parse: (value) => parseRatio(value, 'ratio'),
};
export const coordinates: Codec<LatLon> = {
  format: ({ lat, lon }) => `${trimmed(lat, 7)}, ${trimmed(lon, 7)}`,
  parse: parseCoordinates,
};

export const speed: Codec<number> = {
  format(valueMps) {
    const knots = (valueMps * 3600) / METRES_PER.nm;
    return Math.abs(knots - Math.round(knots)) < 1e-6
      ? `${Math.round(knots)} kt`
      : `${trimmed(valueMps * 3.6, 2)} km/h`;
  },
  parse: parseSpeedMps,
};

function angleOn(axis: Axis): Codec<number> {
  return { format: (value) => formatAngle(value, axis, 6), parse: (value) => parseAngle(value, axis) };
}

export const latitude = angleOn('lat');
export const longitude = angleOn('lon');

export function listOf(item: Codec<number>, items: 'numbers' | 'quantities'): Codec<number[]> {
  return {
    format: (values) => values.map(item.format).join(', '),
    parse: (value) => splitList(value, items).map((each) => item.parse(each)),
  };
}
