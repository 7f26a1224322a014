import { sentenceOf } from '../../base/input-error.ts';
import type { Loaded } from '../../engine/loaded.ts';
import { isSidecarOf } from '../../files/sidecars.ts';
import { LIMITS, requireSize, type SourceFile } from '../../files/source-file.ts';
import { describeProblem } from '../../files/table/problem.ts';
import type {
  Imported,
  ImportedRoutes,
  ImportOptions,
  Preview,
  Sheets,
} from '../../places/import/imported.ts';
import { counted } from '../../text/display.ts';
import { withoutMentions } from '../../text/mentions.ts';
import { useAllLoaded, useLoaded } from '../state/actions.ts';
import { basemaps } from '../state/basemap.svelte.ts';
import { notices, type Notice } from '../state/notices.svelte.ts';
import { ownRunways } from '../state/runway-file.svelte.ts';
import { replaceWork } from '../state/start.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { Background } from '../worker/background.ts';
import { isLoadFailure } from '../worker/load-failure.ts';

export interface Question {
  readonly fileName: string;
  readonly message: string;
  readonly about: 'position' | 'height' | 'crs' | 'sheet';
  readonly preview?: Preview | undefined;
  readonly sheets?: Sheets | undefined;
  /** Undefined leaves the file unread. */
  answer(options: ImportOptions | undefined): void;
}

export const asking = $state<{ question?: Question }>({});

const reader = new Background();

/** How to read a file. With `take`, what is read goes to that function rather than to an analysis. */
interface Opening extends ImportOptions {
  readonly take?: Take | undefined;
}
type Take = (imported: Imported) => void;

/** A file that has been read, and waits for the others that came with it. */
interface Read {
  readonly loaded: Loaded;
  /** For an analysis that is made of it. */
  readonly name?: string;
  readonly notices: readonly Notice[];
}

async function useAll(reads: readonly Read[]): Promise<void> {
  await useAllLoaded(new Map(reads.map(({ loaded, name }) => [loaded, name])));
  for (const notice of reads.flatMap((read) => read.notices)) notices.show(notice);
}

/** Asks, and reads the file again with the answer. Choosing another sheet discards the earlier answers. */
async function askAndRead(
  file: SourceFile,
  options: Opening,
  question: Omit<Question, 'fileName' | 'answer'>,
): Promise<Read[]> {
  const answer = await new Promise<ImportOptions | undefined>((resolve) => {
    asking.question = { ...question, fileName: file.name, answer: resolve };
  });
  asking.question = undefined;
  if (!answer) return [];
  return readFile(
    file,
    answer.sheet === undefined ? { ...options, ...answer } : { ...answer, take: options.take },
  );
}

async function traceRoutes(imported: Imported): Promise<ImportedRoutes> {
  const { tracePaths } = await import('../../places/import/file-paths.ts');
  const { problems, warnings, sheets } = imported;
  return { type: 'routes', paths: tracePaths(imported), problems, warnings, sheets };
}

/** A tool that waits for routes is given those of any file that has some. Choosing it has said what the file is. */
async function fitToWaitingTool(imported: Imported): Promise<Imported> {
  const wantsRoutes = ui.armed?.analysis.editing.startFrom?.(
    { type: 'routes', paths: [] },
    { lat: 0, lon: 0 },
  );
  if (!wantsRoutes || imported.type === 'routes') return imported;
  const routes = await traceRoutes(imported);
  return routes.paths.some((path) => path.length > 1) ? routes : imported;
}

/** A flight's file goes straight to its answer, unless a tool or the selected layer is waiting for a file. */
async function isFlightToShow(imported: Imported): Promise<boolean> {
  const { selected } = workspace;
  if (imported.type === 'routes' || ui.armed || selected?.analysis.editing.link?.(selected.input, imported))
    return false;
  return (await import('../../places/import/route-offer.ts')).holdsOnlyFlights(imported);
}

async function offersFor(file: SourceFile, imported: Imported): Promise<NonNullable<Notice['actions']>> {
  const { sheets } = imported;
  const { findTrackParts } = await import('../../places/import/route-offer.ts');
  const parts = imported.type === 'places' && findTrackParts(imported);
  const offers = [];
  if (parts) {
    const run = async (): Promise<void> => useLoaded(await traceRoutes(imported), file.name);
    offers.push({ label: `Make a route of the ${parts}`, run });
  }
  if (sheets && sheets.names.length > 1) {
    const message = `Choose the ${sheets.noun ?? 'sheet'} to read.`;
    const run = async (): Promise<void> =>
      useAll(await askAndRead(file, {}, { about: 'sheet', message, sheets }));
    offers.push({ label: sheets.noun ? 'Read one layer' : 'Read another sheet', run });
  }
  return offers;
}

async function readOf(file: SourceFile, found: Imported, take?: Take): Promise<Read[]> {
  const isFlight = !take && (await isFlightToShow(found));
  const imported = take ? found : await (isFlight ? traceRoutes(found) : fitToWaitingTool(found));
  const { name } = file;
  const { problems, warnings } = imported;
  const loaded =
    imported.type === 'routes'
      ? counted(imported.paths.length, isFlight ? 'track' : 'route')
      : counted(
          imported.places.length + imported.shapes.length,
          imported.shapes.length > 0 ? 'feature' : 'place',
        );
  const actions = take ? [] : [...(await offersFor(file, imported))];
  if (isFlight) actions.unshift({ label: 'Show as plain data', run: () => useLoaded(found, name) });
  const notice = {
    topic: name,
    text: `Loaded ${loaded} from ${name}${problems.length > 0 ? `, and left out ${counted(problems.length, 'row')}` : ''}.`,
    details: [...warnings.map(withoutMentions), ...problems.map(describeProblem)],
    ...(actions.length > 0 && { actions, stays: !isFlight }),
  };
  const checked = found.type === 'routes' ? { paths: found.paths } : { places: found.places };
  // Paths that were traced here have not been checked.
  const whole = imported === found ? { ...imported, checked } : imported;
  if (!take) return [{ loaded: whole, name, notices: [notice] }];
  take(imported);
  notices.show(notice);
  return [];
}

/** Gives nothing for a file that is no input of an analysis, and is used at once. */
async function readFile(file: SourceFile, options: Opening): Promise<Read[]> {
  const { take, ...reading } = options;
  const found = await reader.identify(file, reading);
  if (found.type === 'question')
    return askAndRead(file, options, { ...found, sheets: found.preview?.sheets });
  if (found.type === 'places' && found.heightDoubt) {
    const { sentence: message, preview } = found.heightDoubt;
    return askAndRead(file, options, { message, preview, about: 'height', sheets: found.sheets });
  }
  if (found.type === 'places' || found.type === 'routes') return readOf(file, found, take);
  if (found.type === 'elements' || found.type === 'attachment')
    return [{ loaded: { ...found, file }, notices: [] }];
  if (found.type === 'terrain' || found.type === 'horizon' || found.type === 'satellites')
    return [
      {
        loaded: found,
        notices: found.warnings.map((text) => ({ text: withoutMentions(text), stays: true })),
      },
    ];
  if (found.type === 'scenario') await replaceWork(found.scenario, file.name);
  else if (found.type === 'procedures')
    await (await import('./procedures.ts')).useProcedures(file, found.airports);
  else {
    ownRunways.file = file;
    notices.show({
      text: `Runways are now looked up in ${file.name} first. Search for one, such as KMCI/19L.`,
    });
  }
  return [];
}

async function sourceOf(file: File): Promise<SourceFile> {
  requireSize(file.name, file.size, LIMITS.fileBytes);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function readDropped(file: File, all: readonly File[], take: Take | undefined): Promise<Read[]> {
  // A basemap may be larger than memory, so it is known by its first bytes and never read whole.
  if (/\.pmtiles$/i.test(file.name) || (await file.slice(0, 8).text()) === 'PMTiles\x03') {
    Object.assign(basemaps, { isWanted: true, dropped: file });
    return [];
  }
  const beside = await Promise.all(all.filter(({ name }) => isSidecarOf(file.name, name)).map(sourceOf));
  return readFile(await sourceOf(file), { beside, take });
}

/**
 * Dropped, chosen or pasted. All are read before any is used, so that they can go to one analysis. A .dbf or a .prj
 * goes with its main file. One file's failure does not stop the others.
 */
export async function openFiles(files: readonly File[], take?: Take): Promise<void> {
  const [reads, faults]: [Read[], string[]] = [[], []];
  function note(error: unknown): [] {
    // A part of the app that did not arrive has a notice of its own.
    if (!isLoadFailure(error)) faults.push(sentenceOf(error));
    return [];
  }
  for (const file of files.filter(({ name }) => !files.some((main) => isSidecarOf(main.name, name)))) {
    notices.show({ topic: 'reading', text: `Reading ${file.name}…`, stays: true });
    reads.push(...(await readDropped(file, files, take).catch(note)));
  }
  await useAll(reads).catch(note);
  notices.dismiss('reading');
  const [text, ...details] = faults;
  if (text === undefined) notices.dismiss('failure');
  else notices.show({ topic: 'failure', isError: true, text, details });
}

export function pickFiles(multiple: boolean, take: (files: File[]) => unknown): void {
  const chooser = Object.assign(document.createElement('input'), { type: 'file', multiple });
  chooser.addEventListener('change', () => void take([...(chooser.files ?? [])]));
  chooser.click();
}

/** One file, for a field that holds it. */
export function chooseSource(take: (file: SourceFile) => unknown): void {
  pickFiles(false, ([file]) => file && notices.attempt(async () => take(await sourceOf(file))));
}

export function chooseFiles(): void {
  pickFiles(true, openFiles);
}
