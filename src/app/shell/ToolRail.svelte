<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { KINDS, MAIN_KINDS, REGISTRY } from '../../analyses/registry.ts';
  import { iconOf } from '../panels/panels.ts';
  import { chooseTool } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Menu from '../widgets/Menu.svelte';

  /** On a phone, a compact rail shows only icons. */
  let { isCompact }: { isCompact: boolean } = $props();

  const others = KINDS.filter((kind) => REGISTRY[kind].purpose && !MAIN_KINDS.includes(kind)).map((kind) => ({
    label: REGISTRY[kind].title,
    detail: REGISTRY[kind].purpose,
    icon: iconOf(kind),
    run: () => chooseTool(kind),
  }));
</script>

<nav aria-label="New analysis" class:compact={isCompact}>
  {#each MAIN_KINDS as kind (kind)}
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
  <div class:armed={ui.armed && !MAIN_KINDS.includes(ui.armed.kind)}>
    <Menu label="More" icon={Ellipsis} isWide groups={{ '': others }} />
  </div>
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
  div {
    display: contents;
  }
  button,
  div > :global(button.opener) {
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
  .armed > :global(button.opener),
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    background: var(--accent);
    color: var(--on-accent);
  }
  @media (max-width: 760px) {
    nav {
      flex-direction: row;
      gap: 0;
      padding: 0 3px;
      border-right: 0;
      border-block: 1px solid var(--line);
    }
    button,
    div > :global(button.opener) {
      flex: 1 0 auto;
      min-width: var(--finger);
      padding: 4px 0 2px;
    }
    .compact button,
    .compact div > :global(button.opener) {
      gap: 0;
      font-size: 0;
    }
  }
</style>
