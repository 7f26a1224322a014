<script lang="ts">
  import { KINDS, REGISTRY } from '../../analyses/registry.ts';
  import { iconOf } from '../panels/panels.ts';
  import { chooseTool } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';

  /** On a phone, a compact rail shows only icons. */
  let { isCompact }: { isCompact: boolean } = $props();
</script>

<nav aria-label="New analysis" class:compact={isCompact}>
  {#each KINDS.filter((kind) => REGISTRY[kind].purpose) as kind (kind)}
    {@const { title, purpose } = REGISTRY[kind]}
    {@const Icon = iconOf(kind)}
    <button
      class="quiet"
      title="New: {purpose}"
      aria-pressed={ui.armed?.kind === kind}
      onclick={() => notices.attempt(() => chooseTool(kind))}
    >
      <Icon size={19} />{title}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    grid-area: tools;
    gap: 2px;
    padding: 6px 3px;
    overflow: auto;
    border-right: 1px solid var(--line);
    background: var(--wash);
    scrollbar-width: none;
  }
  button {
    flex: none;
    flex-direction: column;
    gap: 3px;
    min-width: 60px;
    padding: 8px 0 6px;
    font-size: 11px;
  }
  button:hover:enabled {
    background: var(--chosen);
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    background: var(--accent);
    color: var(--on-accent);
  }
  @media (max-width: 760px) {
    nav {
      flex-direction: row;
      padding: 0 3px;
      border-right: 0;
      border-block: 1px solid var(--line);
    }
    button {
      min-width: 52px;
      padding: 4px 0 2px;
    }
    .compact button {
      flex: 1;
      gap: 0;
      min-width: var(--finger);
      font-size: 0;
    }
  }
</style>
