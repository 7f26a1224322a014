import * as z from 'zod';
import { wrap180 } from '../geodesy/angles.ts';
import { messageOf, quoted } from '../geodesy/input-error.ts';
import { formatLength } from '../text/display.ts';
import { parseTimeMs } from '../text/times.ts';

function within(
  what: string,
  least: number,
  most: number,
  show: (value: number) => string,
  note = '',
): z.ZodNumber {
  const error = ({ input }: { input: unknown }): string => {
    const fault =
      input === undefined
        ? 'is missing'
        : typeof input === 'number' && Number.isFinite(input)
          ? `${show(input)} ${(input < least && note) || 'is out of range'}`
          : `${quoted(input)} is not a number`;
    return `The ${what} ${fault}. Give ${show(least)} to ${show(most)}.`;
  };
  return z.number({ error }).min(least, { error }).max(most, { error });
}

export function plain(what: string, least: number, most: number): z.ZodNumber {
  return within(what, least, most, String);
}

export function degrees(what: string, least: number, most: number): z.ZodNumber {
  return within(what, least, most, (value) => `${value}°`);
}

export function metres(what: string, least: number, most: number): z.ZodNumber {
  return within(what, least, most, (value) => formatLength(value));
}

/** Above sea level, which is the ground of a smooth Earth. */
export function altitude(what: string, most = 1e9): z.ZodNumber {
  return within(what, 0, most, (value) => formatLength(value), 'is below the ground');
}

export function list<Item extends z.ZodType>(
  item: Item,
  what: string,
  least = 1,
  most = 1_000_000,
): z.ZodArray<Item> {
  return z
    .array(item, { error: `Give a list of each ${what}.` })
    .min(least, { error: `Give at least ${least === 1 ? 'one' : least} ${what}${least === 1 ? '' : 's'}.` })
    .max(most, { error: `Give at most ${most} ${what}s.` });
}

export const latitude = degrees('latitude', -90, 90);
export const longitude = degrees('longitude', -360, 360).overwrite(wrap180);
export const position = z.object({ lat: latitude, lon: longitude });
export const place = position.extend({
  name: z.string().optional(),
  heightM: metres('height', -12_000, 1e9).optional(),
});
export const mask = degrees('elevation mask', -90, 90).default(0);
export const refraction = plain('refraction factor k', 0.1, 1000);
export const stationHeight = metres('height', -12_000, 10_000_000);

/** Text that `read` accepts. Its error becomes the message. */
export function readable(read: (text: string) => unknown): z.ZodString {
  return z.string().superRefine((text, context) => {
    try {
      read(text);
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) });
    }
  });
}

export const time = readable(parseTimeMs);

export const sourceFile = z.object({
  name: z.string(),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, "Give the file's bytes."),
});

const grid = z
  .object({
    name: z.string(),
    westLon: z.number(),
    northLat: z.number(),
    lonStepDeg: z.number().min(1e-7),
    latStepDeg: z.number().min(1e-7),
    columns: z.int().min(2),
    rows: z.int().min(2),
    rimCells: z.number().min(0).max(0.5),
    heightsM: z.custom<Int16Array | Float32Array>(
      (value) => value instanceof Int16Array || value instanceof Float32Array,
    ),
  })
  .refine(
    ({ columns, rows, heightsM }) => heightsM.length === columns * rows,
    'The terrain grid is truncated. Load it again.',
  );

export const terrain = z.array(grid).default([]);
