<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { notices } from '../state/notices.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import NoticeDetails from './NoticeDetails.svelte';
</script>

<div class="notices" aria-live="polite">
  {#each notices.list as notice (notice.topic)}
    <div
      class="card"
      class:failed={notice.isError}
      role={notice.isError || notice.isUrgent ? 'alert' : 'status'}
    >
      <div class="stack">
        <p>{notice.text}</p>
        {#if notice.progress !== undefined}<progress value={notice.progress} aria-label="Progress"
          ></progress>{/if}
        {#if notice.details?.length}<NoticeDetails lines={notice.details} />{/if}
        {#if notice.actions}
          <div class="row">
            {#each notice.actions as { label, run } (label)}
              <button
                onclick={() => {
                  notices.dismiss(notice.topic);
                  void notices.attempt(run);
                }}
              >
                {label}
              </button>
            {/each}
          </div>
        {/if}
      </div>
      <IconButton label="Dismiss" icon={X} onclick={() => notices.dismiss(notice.topic)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: absolute;
    z-index: 8;
    right: 10px;
    bottom: 24px;
    display: grid;
    gap: 8px;
    width: min(420px, 100% - 20px);
    max-height: calc(100% - 66px);
  }
  .card {
    display: flex;
    align-items: start;
    padding: 4px 4px 4px 12px;
    overflow-wrap: anywhere;
  }
  .stack {
    flex: 1;
    gap: 6px;
    padding: 6px 0;
  }
  .failed {
    background: var(--alert-wash);
  }
  progress {
    width: 100%;
  }
  /* A phone's map is so small that a notice would hide what it announces. */
  @media (max-width: 760px) {
    .notices {
      position: fixed;
      bottom: 56px;
    }
  }
</style>
