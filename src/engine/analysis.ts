import type * as z from 'zod';
import type { Earth } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Place } from '../places/place.ts';
import type { CommandLine } from './command-line.ts';
import type { Reversal } from './compare.ts';
import type { Editing } from './editing.ts';
import type { Values } from './input/field.ts';
import type { Subjects } from './lead.ts';
import type { Members } from './members.ts';
import type { Threads } from './pool.ts';
import type { Figure, Findings, Plot, Quantity, Row } from './result.ts';

export interface Context {
  readonly earth: Earth;
  readonly toleranceM?: number | undefined;
  /** The result is only a preview, as during a drag, so it may be rougher. */
  readonly isDraft?: boolean | undefined;
  /** Only its figures and tables are wanted, so it may leave out its features and the keys that tie rows to them. */
  readonly isTabular?: boolean | undefined;
  /** Nobody will change its findings, so features that are alike may share one geometry. */
  readonly isReadOnly?: boolean | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
  /** Takes what a long run has found so far. */
  readonly onPartial?: ((findings: Findings) => void) | undefined;
  readonly threads?: Threads | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface RunContext extends Context {
  /** The present, for inputs whose time defaults to it. An analysis never reads the clock itself. */
  readonly nowMs: number;
}

/** What is shown for the point of the map that is under the pointer. */
export interface Reading {
  readonly figures: readonly Figure[];
  readonly plot?: Plot | undefined;
}

/** What `within` takes of a result at one press: the features of a role, as its areas or as its members. */
export interface Offer<Role extends string = string> {
  readonly as: 'areas' | 'members';
  readonly role: Role;
  /** What an answer about one of its regions must repeat. */
  readonly caveats?: (properties: Row) => string[];
  /** The column that ranks them. */
  readonly highest?: string;
  /** If that column counts layers of cover, what it counts, such as "radar". The user may ask for at least so many. */
  readonly counted?: string;
}

/** All that the app, the command and the library know of an analysis. None of them tests its kind. */
export interface Analysis<
  Schema extends z.ZodType = z.ZodType<Values, Values>,
  Role extends string = string,
> {
  readonly schema: Schema;
  readonly command: CommandLine;
  readonly editing: Editing<Schema>;
  /** Present if it takes a list, one member of which can be selected. */
  readonly members?: Members<z.output<Schema>>;
  /** The place that it is about, if there is just one. That place's file columns go on every row and feature. */
  subject?(input: z.output<Schema>): Place;
  offers?(input: z.output<Schema>): Offer<NoInfer<Role>>;
  /** Where its plots go if they are its main result: below the map, or in place of it if it has no features. */
  readonly stage?: 'below-map' | 'replaces-map';
  /** A pure function of its arguments, which it never changes. It is asynchronous to load code or await threads. */
  run(input: z.output<Schema>, context: RunContext): Findings<Role> | Promise<Findings<Role>>;
  /** The findings for some of the members, picked from those for all, where that equals a new run and is quicker. */
  takeSubset?(findings: Findings, all: z.output<Schema>, some: z.output<Schema>): Findings;
  probe?(input: z.output<Schema>, context: Context, point: LatLon): Reading | Promise<Reading>;
  /** How a comparison of two Earths is summarised. */
  readonly comparing?: {
    /** By key, what a sentence calls some figures, such as "this route". The first that differs is the headline. */
    readonly subjects?: Subjects | ((input: z.output<Schema>) => Subjects);
    /** By role, what a sentence calls the lines whose gap is measured, such as "the edge of the footprint". */
    readonly lines?: Partial<Record<NoInfer<Role>, string>>;
    /** Roles left out when the gap between lines is measured, since they only repeat or join other lines. */
    readonly unmeasured?: readonly NoInfer<Role>[];
    /** Lists the gap of each feature of a role among the differences of its row. */
    readonly listedGap?: Quantity & { readonly role: NoInfer<Role>; readonly table: string };
    /** Says which answers turned between yes and no, as in "puts Alder outside". */
    describeReversals?(reversals: readonly Reversal[]): string | undefined;
    /** Refuses, before either Earth is run, an input whose two results would not fit in memory. */
    requireFeasible?(input: z.output<Schema>): void;
  };
  /** Whether it takes longer than a frame, and so belongs in a worker. */
  isSlow?(input: z.output<Schema>): boolean;
  /** It can share its work among the context's threads. */
  readonly usesThreads?: boolean;
  /** A coarser tolerance for the screen, where the result is too large to draw exactly. */
  screenToleranceM?(input: z.output<Schema>): number | undefined;
}

export function defineAnalysis<Schema extends z.ZodType, Role extends string>(
  analysis: Analysis<Schema, Role>,
): Analysis<Schema, Role> {
  return analysis;
}
