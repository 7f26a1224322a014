import { SvelteMap } from 'svelte/reactivity';

export interface Order {
  readonly label: string;
  readonly sign: 1 | -1;
}

interface TableView {
  readonly filter: string;
  readonly order?: Order | undefined;
}

/** By analysis and table, so that a look at another tab, or at one member of a list, loses neither. */
export const tableViews = new SvelteMap<string, TableView>();

/** By kind of analysis: the table that was chosen last. */
export const chosenTables = new SvelteMap<string, string>();
