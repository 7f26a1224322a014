<script lang="ts">
  import type { PanelProps } from '../../fields/panel-props.ts';

  let { input }: PanelProps<'places'> = $props();
</script>

{#if input.places.length === 0}<p class="soft">
    These shapes are drawn and exported. Other analyses need points.
  </p>{/if}
