<script lang="ts">
  import { TERRAIN_NOTICES_FILE } from '../../cartography/credits.ts';
</script>

<a class="soft" href={TERRAIN_NOTICES_FILE} target="_blank" rel="noreferrer">Credits</a>
