<script lang="ts">
  import type { MapLibreOverlay } from '@deck.gl/maplibre';
  import type { Map as MapLibre } from 'maplibre-gl';
  import { onMount } from 'svelte';
  import type { LatLon } from '../../geodesy/position.ts';
  import { formatCell, formatPosition } from '../../text/display.ts';
  import { useTarget } from '../state/actions.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { besidePointerPx } from './card-position.ts';
  import { currentCredits } from './credits.ts';
  import { highlightOf, memberAt, pointedAt, readingAt, recordAt, type Pixel } from './pointer.ts';

  const HOVER_MS = 40;
  /** A double click zooms, so a click waits this long to be sure that it is not half of one. */
  const DOUBLE_CLICK_MS = 220;

  let { map, overlay }: { map: MapLibre; overlay: MapLibreOverlay } = $props();

  let position = $state.raw<LatLon>();
  let card = $state.raw<Pixel & NonNullable<Awaited<ReturnType<typeof readingAt>>>>();
  let cardWidthPx = $state(0);
  let cardHeightPx = $state(0);
  let latest: Pixel | undefined;
  let hovering: ReturnType<typeof setTimeout> | undefined;
  let clicking: ReturnType<typeof setTimeout> | undefined;

  function leave(): void {
    latest = card = position = ui.hovered = undefined;
  }

  async function hover(): Promise<void> {
    hovering = undefined;
    const pixel = latest;
    const isStill = !map.isMoving() && ui.dragToleranceM === undefined;
    const pointed = pixel && isStill ? pointedAt(map, overlay, pixel) : undefined;
    // The pointer has left already, and may be on a row by now.
    if (!pixel) return;
    if (!pointed) return leave();
    position = pointed.position;
    ui.hovered = highlightOf(map, pointed);
    const reading = await readingAt(pointed);
    if (latest) card = reading && { ...reading, x: pixel.x, y: pixel.y };
  }

  function click(pixel: Pixel): void {
    const pointed = pointedAt(map, overlay, pixel);
    if (!pointed) return;
    // A click on another analysis's point takes its place, but only the selected analysis's features are acted on.
    const isOwn = pointed.entryId === workspace.selectedId || pointed.entryId === workspace.member?.id;
    void notices.attempt(() =>
      useTarget(
        {
          ...pointed,
          place: recordAt(pointed) ?? pointed.place,
          feature: isOwn ? pointed.feature : undefined,
          member: memberAt(map, pixel),
          highlight: highlightOf(map, pointed),
        },
        'map',
      ),
    );
  }

  onMount(() => {
    map.on('mousemove', ({ point }) => {
      latest = point;
      hovering ??= setTimeout(() => void hover(), HOVER_MS);
    });
    map.on('mouseout', leave);
    map.on('movestart', () => (card = undefined));
    map.on('click', ({ point, originalEvent }) => {
      if (originalEvent.detail < 2) clicking = setTimeout(() => click(point), DOUBLE_CLICK_MS);
    });
    map.on('dblclick', () => clearTimeout(clicking));
    map
      .getCanvas()
      .addEventListener('keydown', ({ key }) => key === 'Enter' && click(map.project(map.getCenter())));
  });
</script>

{#if card}
  {@const { clientWidth, clientHeight } = map.getCanvas()}
  <div
    class="card reading"
    role="tooltip"
    bind:offsetWidth={cardWidthPx}
    bind:offsetHeight={cardHeightPx}
    style:left="{besidePointerPx(card.x, cardWidthPx, clientWidth)}px"
    style:top="{besidePointerPx(card.y, cardHeightPx, clientHeight)}px"
  >
    {#if card.title}<strong>{card.title}</strong>{/if}
    {#each card.figures as figure, index (index)}
      <p><span class="soft">{figure.label}</span> {formatCell(figure.value, figure, workspace.work.units)}</p>
    {/each}
    {#if card.plot}
      {#await import('../plots/Chart.svelte') then { default: Chart }}
        <div class="profile"><Chart plot={card.plot} colour={workspace.selected?.colour} height={170} /></div>
      {/await}
    {/if}
  </div>
{/if}
<p class="status">
  {#if position}<span class="position">{formatPosition(position, 4)}</span>{/if}
  <span>{currentCredits()} <a href="licences.md" target="_blank">Licences</a></span>
</p>

<style>
  .reading {
    position: absolute;
    z-index: 3;
    width: max-content;
    max-width: min(330px, 100% - 8px);
    padding: 6px 10px;
    pointer-events: none;
    overflow-wrap: anywhere;
  }
  .reading p {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 14px;
  }
  .profile {
    width: 300px;
    max-width: 100%;
  }
  .status {
    position: absolute;
    right: 0;
    bottom: 0;
    display: flex;
    gap: 12px;
    padding: 2px 8px;
    border-top-left-radius: 6px;
    background: var(--paper);
    color: var(--soft);
    font-size: 10.5px;
  }
  .position {
    color: var(--ink);
  }
  @media (max-width: 760px) {
    .status {
      font-size: 9px;
    }
    .position {
      display: none;
    }
  }
</style>
