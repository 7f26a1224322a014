// The AIRAC cycle of a file: ICAO Annex 15 sets a new one every 28 days.
import { DAY_MS } from '../text/times.ts';
import { textAt, type NumberedRecord } from './record.ts';

const CYCLE_MS = 28 * DAY_MS;
/** The start of cycle 2001. The FAA's data takes effect at 0901 UTC. */
const EPOCH_MS = Date.UTC(2020, 0, 2, 9, 1);

export interface Cycle {
  /** The year's last two digits, and the cycle's number in that year. */
  readonly name: string;
  readonly fromMs: number;
  readonly untilMs: number;
}

export function isHeader(text: string): boolean {
  return text.startsWith('HDR01');
}

export function cycleNamed(name: string): Cycle | undefined {
  const [, year, number] = /^(\d\d)(0[1-9]|1[0-4])$/.exec(name) ?? [];
  if (!year) return undefined;
  const firstOfYear = Math.ceil((Date.UTC(2000 + Number(year), 0, 1) - EPOCH_MS) / CYCLE_MS);
  const fromMs = EPOCH_MS + (firstOfYear + Number(number) - 1) * CYCLE_MS;
  return { name, fromMs, untilMs: fromMs + CYCLE_MS };
}

/** From the header. A record's own cycle says only when it last changed. */
export function cycleOf(records: readonly NumberedRecord[]): Cycle | undefined {
  const header = records.find(({ text }) => isHeader(text));
  return header && cycleNamed(textAt(header.text, 36, 39));
}
