<script lang="ts">
  /** Laying out thousands of lines holds up the page, so the rest are added when the user comes to read them. */
  const FIRST_LINES = 50;

  let { lines }: { lines: readonly string[] } = $props();

  let showsAll = $state(false);
</script>

<textarea
  class="soft"
  readonly
  aria-label="Details"
  rows={Math.min(6, 2 * lines.length)}
  value={(showsAll ? lines : lines.slice(0, FIRST_LINES)).join('\n')}
  onpointerenter={() => (showsAll = true)}
  onfocus={() => (showsAll = true)}></textarea>

<style>
  textarea {
    width: 100%;
    border: 1px solid var(--line);
    border-radius: 6px;
    /* With no GPU, Chromium cuts a hole in the map at the mirror image of an opaque box that scrolls. */
    background: transparent;
    font-family: inherit;
    resize: none;
  }
</style>
