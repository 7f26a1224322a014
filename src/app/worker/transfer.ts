// The page unpacks each message in one go, so a result's long lists travel in parts.
import { proxy, type Remote } from 'comlink';
import type { Input, Kind } from '../../analyses/registry.ts';
import type { Values } from '../../engine/input/field.ts';
import { vouchFor } from '../../engine/input/recheck.ts';
import type { Findings } from '../../engine/result.ts';
import { analyse, type Options, type Result } from '../../scenario/analyse.ts';
import { forScreen } from './for-screen.ts';
import { join, split, type Part } from './parts.ts';

/** In positions, with four more for each feature or row. */
const PART_SIZE = 12_000;

export interface SentOptions extends Options {
  /** The page has checked every record of the input, so the worker need not check its long lists. */
  readonly isChecked?: boolean;
}

/** Takes the next items of one of the lists that `longListsOf` gives. */
type Receiver = (list: number, items: readonly unknown[]) => unknown;

function longListsOf(result: Result): unknown[][] {
  const ofFindings = ({ features, tables }: Findings): (readonly unknown[])[] => [
    features,
    ...tables.flatMap(({ rows, identities = [] }) => [rows, identities]),
  ];
  return [...ofFindings(result), ...(result.comparison ? ofFindings(result.comparison) : [])] as unknown[][];
}

function positionsIn(coordinates: unknown[]): number {
  if (typeof coordinates[0] === 'number') return 1;
  return (coordinates as unknown[][]).reduce((count, part) => count + positionsIn(part), 0);
}

function sizeOf(item: unknown): number {
  return 4 + positionsIn((item as { geometry?: { coordinates?: unknown[] } }).geometry?.coordinates ?? []);
}

/** In the worker. It keeps nothing between calls, so any number of them may overlap. */
export async function sendAnalysis(
  kind: Kind,
  input: Input,
  { isChecked, ...options }: SentOptions,
  onProgress: (fraction: number) => void,
  receive: Receiver,
  onPartial?: (result: Result) => void,
  inputParts: readonly Part[] = [],
): Promise<Result> {
  await join(input, inputParts);
  if (isChecked) for (const [key] of inputParts) vouchFor((input as Values)[key] as unknown[]);
  const whole = await analyse(kind, input, {
    ...options,
    isReadOnly: true,
    onProgress,
    onPartial: onPartial && ((partial) => onPartial({ ...partial, input: undefined })),
  });
  // For an export, the page asks again with no tolerance.
  const result = options.toleranceM === undefined ? whole : forScreen(whole);
  await Promise.all(
    longListsOf(result).map(async (list, index) => {
      const items = list.splice(0);
      for (let start = 0, end = 0; start < items.length; start = end) {
        for (let size = 0; end < items.length && size < PART_SIZE; end++) size += sizeOf(items[end]);
        await receive(index, items.slice(start, end));
      }
    }),
  );
  return { ...result, input: undefined };
}

/** On the page. */
export async function receiveAnalysis(
  worker: Remote<{ sendAnalysis: typeof sendAnalysis }>,
  kind: Kind,
  input: Input,
  { onProgress = () => undefined, onPartial, ...options }: SentOptions,
): Promise<Result> {
  const received: unknown[][] = [];
  const receive: Receiver = (list, items) => void (received[list] ??= []).push(...items);
  const { head, parts } = await split(input);
  const result = await worker.sendAnalysis(
    kind,
    head,
    options,
    proxy(onProgress),
    proxy(receive),
    onPartial && proxy((partial: Result) => onPartial({ ...partial, input })),
    parts,
  );
  longListsOf(result).forEach((list, index) => received[index]?.forEach((item) => list.push(item)));
  return { ...result, input };
}
