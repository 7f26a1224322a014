<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';

  const WIDTH_PX = 260;

  let { explanation, about }: { explanation: string | undefined; about: string } = $props();

  const id = $props.id();
  let anchor = $state.raw<DOMRect>();

  const show = (event: Event): void =>
    void (anchor = (event.currentTarget as HTMLElement).getBoundingClientRect());
  const hide = (): void => (anchor = undefined);
</script>

{#if explanation}
  <button
    class="quiet"
    aria-label="Explain: {about}"
    aria-describedby={id}
    onmouseenter={show}
    onfocus={show}
    onclick={show}
    onmouseleave={hide}
    onblur={hide}
    onkeydown={({ key }) => key === 'Escape' && hide()}
  >
    <CircleQuestionMark size={13} />
  </button>
  <span
    {id}
    role="tooltip"
    class="card"
    hidden={!anchor}
    style:width="{WIDTH_PX}px"
    style:left="{Math.max(8, Math.min((anchor?.left ?? 0) - 40, innerWidth - WIDTH_PX - 8))}px"
    style:bottom="{innerHeight - (anchor?.top ?? 0) + 2}px"
  >
    {explanation}
  </span>
{/if}

<style>
  button {
    width: 18px;
    min-width: 0;
    min-height: 18px;
    padding: 0;
    border-radius: 50%;
    color: var(--soft);
    cursor: help;
  }
  span {
    position: fixed;
    z-index: 20;
    padding: 8px 10px;
    color: var(--ink);
    font-size: 0.95rem;
    font-weight: 400;
    white-space: normal;
    pointer-events: none;
  }
</style>
