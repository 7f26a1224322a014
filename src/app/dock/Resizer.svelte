<script lang="ts">
  import { barPx, dock, MIN_OPEN_PX } from '../state/dock.svelte.ts';

  const KEY_STEP_PX = 40;

  /** During a drag: the dock's height plus the pointer's y, which stays constant. */
  let heldPx: number | undefined;

  function onpointerdown(event: PointerEvent): void {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    heldPx = dock.heightPx + event.clientY;
  }

  function onkeydown(event: KeyboardEvent): void {
    const { heightPx, mostPx } = dock;
    const wantedPx = {
      ArrowUp: Math.max(MIN_OPEN_PX, heightPx + KEY_STEP_PX),
      ArrowDown: heightPx > MIN_OPEN_PX ? heightPx - KEY_STEP_PX : 0,
      Home: 0,
      End: mostPx,
    }[event.key];
    if (wantedPx === undefined) return;
    event.preventDefault();
    dock.resize(wantedPx);
  }
</script>

<!-- A separator that takes the focus is a widget, which Svelte's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  aria-label="Height of the dock"
  aria-valuenow={dock.heightPx}
  aria-valuemin={barPx()}
  aria-valuemax={dock.mostPx}
  {onpointerdown}
  onpointermove={({ clientY }) => heldPx !== undefined && dock.resize(heldPx - clientY)}
  onlostpointercapture={() => (heldPx = undefined)}
  {onkeydown}
></div>

<style>
  div {
    position: absolute;
    z-index: 1;
    inset: -5px 0 auto;
    height: 11px;
    outline-offset: -3px;
    cursor: ns-resize;
    touch-action: none;
  }
  /* The grip, with room round it for a finger. */
  div::after {
    position: absolute;
    top: -2px;
    left: calc(50% - 20px);
    width: 44px;
    height: 4px;
    padding: 10px 0 18px;
    background: var(--edge) content-box;
    content: '';
  }
  div:hover::after {
    background-color: var(--accent);
  }
  @media (max-width: 760px) {
    div::after {
      left: calc(100% - 130px);
    }
  }
</style>
