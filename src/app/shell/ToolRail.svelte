<script lang="ts">
  import { chooseTool } from '../state/actions.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { TOOL_KINDS, toolFor } from '../tools/index.ts';
</script>

<nav aria-label="New analysis">
  {#each TOOL_KINDS.filter((kind) => kind !== 'places') as kind (kind)}
    {@const tool = toolFor(kind)}
    <button
      class="quiet"
      title="New: {tool.purpose}"
      aria-pressed={tool.blank ? undefined : ui.armed === kind}
      onclick={() => chooseTool(kind)}
    >
      <tool.icon size={19} />{tool.title}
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
      padding: 3px;
      border-right: 0;
      border-block: 1px solid var(--line);
    }
    button {
      min-width: 57px;
      padding: 4px 0 2px;
    }
  }
</style>
