<script lang="ts">
  import { getEarth } from '../../geodesy/earth-models.ts';
  import { formatLength, type Units } from '../../text/display.ts';
  import { NOTATIONS } from '../../text/notations.ts';
  import Select from '../fields/Select.svelte';
  import TextField from '../fields/TextField.svelte';
  import { setComparing } from '../state/actions.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Check from '../widgets/Check.svelte';

  const OWN_SPHERE = 'sphere:6378137m';
  const EARTHS = [
    ['wgs84', 'WGS-84'],
    ['vincenty', 'WGS-84, Vincenty'],
    ['sphere', 'Mean sphere'],
    ['terps', 'TERPS sphere'],
    ['itu', 'ITU sphere'],
    ['etsi', 'ETSI sphere'],
  ] as const;
  const UNITS: [Units, string][] = [
    ['km', 'km'],
    ['nm', 'NM'],
    ['mi', 'mi'],
  ];

  const { earth, compare, units } = $derived(workspace.work);
  const isOwn = (name: string | undefined): boolean => name?.startsWith('sphere:') ?? false;
  const optionsWith = (name: string): (readonly [string, string])[] => [
    ...EARTHS,
    ...(name.startsWith('ellipsoid:') ? [[name, 'Its own ellipsoid'] as const] : []),
    [isOwn(name) ? name : OWN_SPHERE, 'Other sphere…'],
  ];
  const sphereOf = (radiusM = 6_378_137): string =>
    getEarth(`sphere:${formatLength(radiusM, 'm').replace(/[, ]/g, '')}`).name;
</script>

<section aria-label="Earth and units">
  <div class="inline line">
    <Select
      label="Earth model"
      isLabelHidden
      value={earth}
      options={optionsWith(earth)}
      onchange={(name) => workspace.change({ earth: name })}
    />
    <Check
      label="Compare"
      explanation="Runs every analysis on a second Earth too, draws it dashed, and lists the differences."
      checked={compare !== undefined}
      onchange={setComparing}
    />
    <div class="units" role="group" aria-label="Units">
      {#each UNITS as [value, symbol] (value)}<button
          aria-pressed={units === value}
          onclick={() => workspace.change({ units: value })}
        >
          {symbol}
        </button>{/each}
    </div>
  </div>
  {#if compare !== undefined || isOwn(earth)}
    <div class="pair">
      {#if isOwn(earth)}
        <TextField
          label="Radius"
          notation={NOTATIONS.distance}
          value={getEarth(earth).equatorialRadiusM}
          onchange={(radiusM, key) => workspace.change({ earth: sphereOf(radiusM) }, key)}
        />
      {/if}
      {#if compare !== undefined}
        <Select
          label="Compared with (dashed)"
          value={compare}
          options={optionsWith(compare)}
          onchange={(name) => workspace.change({ compare: name })}
        />
      {/if}
      {#if isOwn(compare)}
        <TextField
          label="Its radius"
          notation={NOTATIONS.distance}
          value={getEarth(compare).equatorialRadiusM}
          onchange={(radiusM, key) => workspace.change({ compare: sphereOf(radiusM) }, key)}
        />
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    gap: 6px;
    padding: 8px 14px;
    border-top: 1px solid var(--line);
    background: var(--wash);
  }
  .line {
    gap: 4px;
  }
  @media (max-width: 760px) {
    /* Only the first line stays in view, to leave room for the answer. */
    section {
      display: contents;
    }
    .line,
    .pair {
      padding: 2px 8px;
      background: var(--wash);
    }
    .line {
      position: sticky;
      z-index: 3;
      bottom: 0;
      border-top: 1px solid var(--line);
    }
    /* Undoes the panel's scroll padding, or focusing these would scroll the answer away. */
    .line :global(*) {
      scroll-margin-bottom: -60px;
    }
  }
  .units {
    display: flex;
    gap: 2px;
  }
  .units button {
    padding: 0 5px;
  }
</style>
