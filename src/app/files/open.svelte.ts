import { LIMITS, requireSize, type SourceFile } from '../../files/source-file.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import type { ImportOptions, Preview } from '../../places/import/imported.ts';
import type { Imported } from '../../places/import/read.ts';
import type { Place } from '../../places/place.ts';
import { boundsOf, type ElevationGrid } from '../../terrain/grid.ts';
import { counted } from '../../text/display.ts';
import { withoutMentions } from '../../text/mentions.ts';
import { addAndShow } from '../state/actions.ts';
import { notices } from '../state/notices.svelte.ts';
import { replaceWork } from '../state/start.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace, type Entry } from '../state/workspace.svelte.ts';
import { toolFor } from '../tools/index.ts';
import { Background } from '../worker/background.ts';
import type { Identified } from '../worker/identify.ts';

export interface Question {
  readonly fileName: string;
  readonly message: string;
  readonly preview: Preview;
  readonly about: 'position' | 'height';
  /** Undefined leaves the file unread. */
  answer(options: ImportOptions | undefined): void;
}

export const asking = $state<{ question?: Question }>({});

const reader = new Background();
/** A station farther than this from a tile is not what the tile was dropped for. */
const NEAR_TERRAIN_DEG = 4;

function ask(
  fileName: string,
  message: string,
  preview: Preview,
  about: Question['about'],
): Promise<ImportOptions | undefined> {
  return new Promise((resolve) => {
    const answer = (options: ImportOptions | undefined): void => {
      asking.question = undefined;
      resolve(options);
    };
    asking.question = { fileName, message: withoutMentions(message), preview, about, answer };
  });
}

/** Where a new analysis goes when a file says nothing of where. */
function currentPlace(): Place {
  const input = workspace.selected?.input;
  const own = input && ('place' in input ? input.place : 'places' in input ? input.places[0] : undefined);
  const { name, lat, lon } = own ?? {
    name: undefined,
    lat: ui.view?.lat ?? 0,
    lon: wrap180(ui.view?.lon ?? 0),
  };
  return { name, lat, lon };
}

async function addImported(name: string, imported: Imported): Promise<void> {
  const entry =
    imported.type === 'routes'
      ? await workspace.entryOf({ kind: 'route', name, input: { paths: imported.paths } }, true)
      : await workspace.entryOf({
          kind: 'places',
          name,
          input: { places: imported.places, shapes: imported.shapes },
        });
  ui.move = { type: 'entry', id: workspace.append(entry).id };
  const { problems, warnings } = imported;
  const loaded =
    imported.type === 'routes'
      ? counted(imported.paths.length, 'route')
      : toolFor('places').describe(entry.input);
  const text = `Loaded ${loaded} from ${name}${problems.length > 0 ? `, and left out ${counted(problems.length, 'row')}` : ''}.`;
  notices.show({
    topic: name,
    text,
    details: [...warnings.map(withoutMentions), ...problems.map(describeProblem)],
  });
}

async function addElements(file: SourceFile, isGeostationary: boolean): Promise<void> {
  const { selected } = workspace;
  if (selected?.kind === 'alpha')
    return workspace.edit(selected.id, { elements: file, walker: undefined, time: undefined, elapsedS: 0 });
  if (selected?.kind === 'station' && isGeostationary)
    return workspace.edit(selected.id, { elements: file, time: undefined });
  if (isGeostationary) return addAndShow('station', { places: [currentPlace()], elements: file });
  return addAndShow('alpha', { place: currentPlace(), elements: file, maskDeg: 25, exclusionDeg: 10 });
}

async function addTerrain(grids: ElevationGrid[]): Promise<void> {
  const { west, south, east, north } = boundsOf(grids[0]!);
  const centre = { lat: (south + north) / 2, lon: wrap180((west + east) / 2) };
  const isNear = ({ lat, lon }: Place): boolean =>
    Math.abs(lat - centre.lat) < NEAR_TERRAIN_DEG + north - south &&
    Math.abs(wrap180(lon - centre.lon)) < 2 * NEAR_TERRAIN_DEG + east - west;
  const wants = (entry: Entry | undefined): entry is Entry<'radar' | 'station'> =>
    entry !== undefined && 'terrain' in entry.input && entry.input.places.some(isNear);
  const taker = [workspace.selected, ...workspace.work.entries.toReversed()].find(wants);
  if (!taker)
    return addAndShow('radar', {
      ...(await toolFor('radar').create!({ place: centre })),
      terrain: grids,
    } as never);
  const kept = taker.input.terrain.filter((old) => !grids.some(({ name }) => name === old.name));
  workspace.edit(taker.id, { terrain: [...kept, ...grids] });
  workspace.select(taker.id);
}

async function openFile(file: SourceFile, options: ImportOptions = {}): Promise<void> {
  const { name } = file;
  const found = await reader.call<Identified>((api) => api.identify(file, options));
  const doubt = found.type === 'question' ? found : found.type === 'places' ? found.heightDoubt : undefined;
  if (doubt) {
    const answer = await ask(
      name,
      doubt.message,
      doubt.preview,
      found.type === 'question' ? 'position' : 'height',
    );
    return answer && openFile(file, { ...options, ...answer });
  }
  if (found.type === 'places' || found.type === 'routes') return addImported(name, found);
  if (found.type === 'scenario') return replaceWork(found.scenario, name);
  if (found.type === 'elements') return addElements(file, found.isGeostationary);
  if (found.type === 'terrain') {
    await addTerrain(found.grids);
    for (const text of found.warnings) notices.show({ text, stays: true });
  } else if (found.type === 'horizon') {
    const { selected } = workspace;
    if (selected?.kind === 'station') workspace.edit(selected.id, { horizon: found.horizon });
    else await addAndShow('station', { places: [currentPlace()], horizon: found.horizon });
  }
}

/** Dropped, chosen or pasted. One file's failure does not stop the others. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    notices.show({ topic: 'reading', text: `Reading ${file.name}…`, stays: true });
    await notices.attempt(async () => {
      requireSize(file.name, file.size, LIMITS.fileBytes);
      await openFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    });
  }
  notices.dismiss('reading');
}

export function chooseFiles(): void {
  const chooser = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  chooser.addEventListener('change', () => void openFiles([...(chooser.files ?? [])]));
  chooser.click();
}
