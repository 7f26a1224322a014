import type { CheckedInput, Input, Kind } from '../../analyses/registry.ts';
import type { BoundFields } from './bound.ts';

export interface PanelProps<K extends Kind> {
  readonly id: string;
  readonly input: CheckedInput<K>;
  readonly fields: BoundFields<CheckedInput<K>>;
  /** Throws if the input would no longer be valid. Edits with one key are undone together. */
  set(patch: Partial<Input<K>>, key?: string): void;
}
