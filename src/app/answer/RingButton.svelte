<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import type { Result } from '../../scenario/analyse.ts';
  import { ui } from '../state/ui.svelte.ts';

  let { result }: { result: Result } = $props();

  function frame(): void {
    const geometry = result.features.find(({ properties }) => properties.role === 'station')?.geometry;
    const [lon = 0, lat = 0] = geometry?.type === 'Point' ? geometry.coordinates : [];
    ui.move = { type: 'ring', station: { lat, lon } };
  }
</script>

<button onclick={frame}><Globe size={15} />Frame the GSO ring</button>
