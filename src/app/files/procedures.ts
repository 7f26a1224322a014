// What a dropped file of procedures does.
import { InputError, quoted } from '../../base/input-error.ts';
import { sum } from '../../base/lists.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import type { PublishedApproach } from '../../procedures/approach-input.ts';
import type { ListedAirport } from '../../procedures/file.ts';
import type { ListedApproach } from '../../procedures/find.ts';
import { counted } from '../../text/display.ts';
import { useLoaded } from '../state/actions.ts';
import { notices } from '../state/notices.svelte.ts';
import { ownProcedures, ProcedureFile } from '../state/procedure-file.svelte.ts';
import { ui } from '../state/ui.svelte.ts';

/** The input for a listed approach. Throws the reason if the approach cannot be drawn. */
export function inputOf({ input }: ListedApproach): PublishedApproach {
  if (typeof input === 'string') throw new InputError(input);
  return input;
}

export function firstUsable(approaches: readonly ListedApproach[]): PublishedApproach {
  return inputOf(approaches.find(({ input }) => typeof input !== 'string') ?? approaches[0]!);
}

function nearestToView(airports: readonly ListedAirport[]): ListedAirport {
  const [earth, { view }] = [getEarth('sphere'), ui];
  const distancesM = airports.map(({ at }) => (at && view ? earth.inverse(view, at).distanceM : Infinity));
  return airports[
    distancesM.reduce((best, distanceM, index) => (distanceM < distancesM[best]! ? index : best), 0)
  ]!;
}

/** Opens an approach near the middle of the map, whose panel then offers all the others. */
export async function useProcedures(file: SourceFile, airports: readonly ListedAirport[]): Promise<void> {
  if (airports.length === 0)
    throw new InputError(`${quoted(file.name)} has no approaches. Give the whole file.`);
  const loaded = (ownProcedures.loaded = new ProcedureFile(file, airports));
  const count = sum(airports.map(({ approachCount }) => approachCount));
  notices.show({
    topic: file.name,
    text: `${file.name} has ${counted(count, 'procedure')} at ${counted(airports.length, 'airport')}. Choose the airport and the approach in the panel.`,
  });
  await useLoaded({
    type: 'runway',
    runway: firstUsable(await loaded.approachesAt(nearestToView(airports).code)),
  });
}
