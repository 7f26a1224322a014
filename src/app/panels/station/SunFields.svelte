<script lang="ts">
  import { asksForSun } from '../../../analyses/station/sun-input.ts';
  import { ownTimeZone } from '../../../text/time-zones.ts';
  import { DAY_MS, fixedDay, formatDate, formatTime, parseDayMs } from '../../../text/times.ts';
  import Field from '../../fields/Field.svelte';
  import FieldRow from '../../fields/FieldRow.svelte';
  import type { PanelProps } from '../../fields/panel-props.ts';
  import Check from '../../widgets/Check.svelte';

  /** A common small terminal, to be typed over. */
  const USUAL_DISH = { dishM: 1.2, frequencyHz: 11.7e9 };
  const LAST_OUTAGE_MONTH = 9;

  let { input, fields, set }: Omit<PanelProps<'station'>, 'id'> = $props();

  /** Sets the time zone when the first Sun input is given, and clears it when the last is removed. */
  function ask(patch: Partial<typeof input>, undoKey?: string): void {
    const timeZone = asksForSun(input) ? input.timeZone : ownTimeZone();
    set({ ...patch, timeZone: asksForSun({ ...input, ...patch }) ? timeZone : undefined }, undoKey);
  }

  function askForOutages(isOn: boolean): void {
    const now = new Date();
    const nextYear = now.getFullYear() + Number(now.getMonth() > LAST_OUTAGE_MONTH);
    ask(
      isOn
        ? { ...USUAL_DISH, sunOutagesYear: nextYear }
        : { sunOutagesYear: undefined, dishM: undefined, frequencyHz: undefined },
    );
  }

  const dayMs = $derived(input.sunDay === undefined ? undefined : parseDayMs(input.sunDay));
  const year = $derived(new Date(dayMs ?? 0).getUTCFullYear());
</script>

<Check
  label="Sun outages"
  explanation="Near each equinox the Sun passes behind the satellite for some minutes a day, and its noise can drown the signal."
  checked={input.sunOutagesYear !== undefined}
  onchange={askForOutages}
/>
{#if input.sunOutagesYear !== undefined}
  <FieldRow of={[fields.dishM, fields.frequencyHz]} />
  <Field
    of={fields.sunOutagesYear}
    onchange={(sunOutagesYear, key) => sunOutagesYear && set({ sunOutagesYear }, key)}
  />
{/if}
<div class="day">
  <Field
    of={fields.sunDay}
    placeholder={input.sunOutagesYear === undefined ? 'such as 2027-03-04' : 'that of the longest outage'}
    onchange={(sunDay, key) => ask({ sunDay }, key)}
  />
  <button onclick={() => ask({ sunDay: fixedDay('today') })}>Today</button>
</div>
{#if dayMs !== undefined}
  <input
    type="range"
    aria-label="Day of the year"
    aria-valuetext={formatDate(dayMs)}
    min={Date.UTC(year, 0) / DAY_MS}
    max={Date.UTC(year, 11, 31) / DAY_MS}
    value={dayMs / DAY_MS}
    oninput={({ currentTarget }) =>
      set({ sunDay: formatTime(currentTarget.valueAsNumber * DAY_MS).slice(0, 10) }, 'sun day')}
  />
{/if}
{#if asksForSun(input)}<Field of={fields.timeZone} />{/if}

<style>
  .day {
    display: flex;
    align-items: start;
    gap: 6px;
  }
  button {
    /* Level with the field, whose label stands above it and whose error below. */
    margin-top: 21px;
  }
</style>
