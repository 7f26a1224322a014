import { formatLength } from '../text/display.ts';

/** The surface where no terrain is loaded: a smooth Earth at sea level or at a height in metres, or the world's ground. */
export type GroundModel = 'sea' | 'world' | number;

/** An antenna's height or an aircraft's altitude, with what it is measured from. */
export interface Height {
  readonly heightM: number;
  readonly above: 'sea' | 'ground';
}

/** The height of the smooth Earth. Under the world's ground that is sea level. */
export function findLevelM(ground: GroundModel | undefined): number {
  return typeof ground === 'number' ? ground : 0;
}

export function describeLevel(levelM: number): string {
  return levelM === 0 ? 'sea level' : formatLength(levelM, 'm');
}

/** For the input of any analysis. */
export function usesWorldGround(input: unknown): boolean {
  return (input as { ground?: unknown }).ground === 'world';
}
