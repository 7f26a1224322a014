<script lang="ts">
  import Help from './Help.svelte';

  let {
    label,
    checked,
    onchange,
    explanation,
  }: {
    label: string;
    checked: boolean;
    onchange: (checked: boolean) => void;
    explanation?: string | undefined;
  } = $props();

  /** The box shows what the work holds, even if the change is refused. */
  function toggle(box: HTMLInputElement): void {
    try {
      onchange(box.checked);
    } finally {
      box.checked = checked;
    }
  }
</script>

<div class="inline">
  <label class="inline">
    <input type="checkbox" {checked} onchange={(event) => toggle(event.currentTarget)} />{label}
  </label>
  <Help {explanation} about={label} />
</div>

<style>
  div,
  label {
    min-height: max(24px, var(--finger));
  }
  input {
    width: 15px;
    height: 15px;
    margin: 0 2px 0 0;
  }
</style>
