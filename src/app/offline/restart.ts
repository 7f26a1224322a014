// Reloading the page for the user, without losing their work.
import { recall } from '../basemap/remembered.ts';
import { basemaps } from '../state/basemap.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { ownProcedures } from '../state/procedure-file.svelte.ts';
import { ownRunways } from '../state/runway-file.svelte.ts';
import { keeper, saveToFile } from '../state/storage.ts';

/** What a restart is for, in the words of its notices. */
interface Purpose {
  readonly topic: string;
  readonly verb: string;
  readonly underWay: string;
  readonly done: string;
}

export const UPDATE: Purpose = { topic: 'update', verb: 'Update', underWay: 'Updating…', done: 'updated' };
export const RELOAD: Purpose = { topic: 'reload', verb: 'Reload', underWay: 'Reloading…', done: 'reloaded' };

/** The names of the files that are in use but are no part of the stored work. */
function filesOnlyInPage(): string[] {
  const basemapFile = basemaps.credit === undefined ? undefined : recall()?.fileName;
  return [ownRunways.file?.name, ownProcedures.loaded?.file.name, basemapFile].filter(
    (name) => name !== undefined,
  );
}

/** Saves the work, runs `prepare`, and reloads. If anything would be lost it says what, and does none of that. */
export async function restart(
  prepare: () => Promise<unknown>,
  purpose = UPDATE,
  mayCloseFiles = false,
): Promise<void> {
  const { topic, verb, underWay, done } = purpose;
  const refuseUnsaved = (): void =>
    notices.show({
      topic,
      isUrgent: true,
      text: `Sightline was not ${done}, since your work could not be stored in this browser and would be lost. Save it to a file, then close Sightline and open it again.`,
      actions: [saveToFile, { label: 'Try again', run: () => restart(prepare, purpose, mayCloseFiles) }],
    });
  if (!(await keeper.saveForReload())) return refuseUnsaved();

  const names = mayCloseFiles ? [] : filesOnlyInPage();
  if (names.length > 0)
    return notices.show({
      topic,
      isUrgent: true,
      text: `Sightline was not ${done}, since ${names.join(' and ')} would have to be opened again. Your analyses are saved.`,
      actions: [{ label: `${verb} anyway`, run: () => restart(prepare, purpose, true) }],
    });

  notices.show({ topic, text: underWay, stays: true });
  await prepare();
  // The user may have gone on working meanwhile.
  if (await keeper.saveForReload()) location.reload();
  else refuseUnsaved();
}
