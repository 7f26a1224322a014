import { REGISTRY, type CheckedInput, type Kind } from '../../analyses/registry.ts';
import type { Analysis } from '../../engine/analysis.ts';
import type { Inputs } from '../../scenario/filtered.ts';
import type { Resolved, Uses } from '../../scenario/references.ts';
import type { LayerStyle } from '../../scenario/style.ts';
import type { Units } from '../../text/display.ts';

/** What an entry's references and filter make of it. */
export interface Derivation extends Resolved {
  /** The entry as the work holds it. */
  readonly own: Entry;
  /** The sources that have no exact result for their present inputs. */
  readonly waitsFor: readonly Entry[];
  /** Why a reference cannot be followed. */
  readonly fault?: string | undefined;
}

/**
 * A layer. In the work, its input holds only its own records. In `workspace.entries` the input is what the user sees:
 * with the records of its sources, and without those that its filter drops.
 */
export interface Entry<K extends Kind = Kind> {
  readonly id: string;
  readonly kind: K;
  /** Only if the user gave one. */
  readonly name?: string | undefined;
  readonly colour: string;
  readonly hidden?: boolean | undefined;
  readonly where?: string | undefined;
  readonly style?: LayerStyle | undefined;
  readonly uses?: Uses | undefined;
  readonly input: CheckedInput<K>;
  readonly analysis: Analysis;
  /** Only in `workspace.entries`, and only with references or a filter. */
  readonly derivation?: Derivation | undefined;
}

export interface Work {
  readonly earth: string;
  readonly compare?: string | undefined;
  readonly units: Units;
  readonly entries: readonly Entry[];
}

export function titleOf({ kind, name, input, analysis }: Entry): string {
  return name ?? `${REGISTRY[kind].title}: ${analysis.editing.describe(input) || 'empty'}`;
}

export function asStored(entry: Entry): Entry {
  return entry.derivation?.own ?? entry;
}

/** What is run, before the filter. */
export function inputsToRun({ derivation, input }: Entry): Inputs {
  return derivation?.inputs ?? [input];
}
