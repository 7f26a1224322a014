// Each analysis has a folder here with its name, which holds its panel and its icon.
import type { Component } from 'svelte';
import type { Kind } from '../../analyses/registry.ts';
import type { PanelProps } from '../fields/panel-props.ts';

type Icon = Component<{ size?: number }>;

const ICONS = import.meta.glob<Icon>('./*/icon.ts', { eager: true, import: 'default' });
const PANELS = import.meta.glob<Component<PanelProps<Kind>>>('./*/Panel.svelte', { import: 'default' });

export function iconOf(kind: Kind): Icon {
  return ICONS[`./${kind}/icon.ts`]!;
}

export function loadPanel(kind: Kind): Promise<Component<PanelProps<Kind>>> {
  return PANELS[`./${kind}/Panel.svelte`]!();
}
