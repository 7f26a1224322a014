import { settled } from 'svelte';
import { nextTask } from '../../engine/next-task.ts';
import { calendarText } from '../../export/calendar.ts';
import { toCsv } from '../../export/csv.ts';
import { geoJsonText } from '../../export/geojson.ts';
import { kmlText } from '../../export/kml.ts';
import { withMemberColumns } from '../../export/member-columns.ts';
import { provenanceOf } from '../../export/provenance.ts';
import type { ReportContext } from '../../export/report/article.ts';
import { asciiJson } from '../../files/json.ts';
import type { Result } from '../../scenario/analyse.ts';
import { answerOf, requireCurrent, withAwaited } from '../state/answers.ts';
import { download } from '../state/download.ts';
import { notices } from '../state/notices.svelte.ts';
import { outcomes, type Outcome } from '../state/results.svelte.ts';
import { ui } from '../state/ui.svelte.ts';
import { titleOf, type Entry } from '../state/entry.ts';
import { workspace } from '../state/workspace.svelte.ts';

const BUSY_MS = 40;
const NOTHING_SHOWN = 'There is nothing on the map to export. Add an analysis, or show a hidden one.';

/** Pauses now and then, so that a long export leaves the page responsive. */
async function blobOf(pieces: Iterable<string>, type: string): Promise<Blob> {
  const parts: Blob[] = [];
  let text = '';
  let sinceMs = performance.now();
  for (const piece of pieces) {
    text += piece;
    if (performance.now() - sinceMs < BUSY_MS) continue;
    parts.push(new Blob([text]));
    text = '';
    await nextTask();
    sinceMs = performance.now();
  }
  return new Blob([...parts, text], { type });
}

function named(result: Result, entry: Entry): Result {
  const name = titleOf(entry) + (result.shareDone === undefined ? '' : ' (partial)');
  return { ...result, name, colour: entry.colour, style: entry.style, units: workspace.work.units };
}

function forSheets(result: Result, entry: Entry): Result {
  const { member, members, memberIndex } = workspace;
  if (!member || entry.id !== member.id) return result;
  return withMemberColumns(result, member.analysis.members!.noun, members[memberIndex]!);
}

/** The selected member in place of its list, if the user has asked to export only that. */
function chooseScope(entry: Entry): Entry {
  return (ui.exportsMember && entry.id === workspace.selectedId && workspace.member) || entry;
}

function findRunning(id: string): Outcome | undefined {
  const entry = workspace.find(id);
  return (entry ? withAwaited(entry) : [])
    .map((each) => outcomes.get(each.id))
    .find((outcome) => outcome?.isBusy);
}

/** Waits for the analysis's run, and gives it as it then is. Throws unless it has an answer for its inputs. */
async function whenAnswered({ id }: Entry): Promise<Entry> {
  // The end of a source's run begins those of the layers that use it.
  for (let running = findRunning(id); running; running = findRunning(id)) {
    await running.idle();
    await settled();
  }
  const entry = workspace.find(id);
  if (!entry) throw new Error('That analysis was closed before it could be exported.');
  requireCurrent(entry);
  return entry;
}

async function resultOf(asked: Entry, finish: typeof forSheets = (result) => result): Promise<Result> {
  const entry = await whenAnswered(chooseScope(asked));
  return finish(named(await outcomes.get(entry.id)!.exact(), entry), entry);
}

/** One analysis, or with none given, all that are shown. */
async function resultsOf(entry: Entry | undefined, finish?: typeof forSheets): Promise<Result[]> {
  const entries = entry ? [entry] : workspace.entries.filter(({ hidden }) => !hidden);
  if (entries.length === 0) throw new Error(NOTHING_SHOWN);
  return Promise.all(entries.map((each) => resultOf(each, finish)));
}

function fileNameOf(results: readonly Result[], entry: Entry | undefined): string {
  return entry ? results[0]!.name! : 'sightline';
}

const GEOMETRY_WRITERS = {
  geojson: (results: Result[]) => blobOf(geoJsonText(results), 'application/geo+json'),
  kml: (results: Result[]) => blobOf(kmlText(results), 'application/vnd.google-earth.kml+xml'),
  async gpkg(results: Result[]) {
    const { toGeoPackage } = await import('../../export/geopackage.ts');
    return new Blob([await toGeoPackage(results)], { type: 'application/geopackage+sqlite3' });
  },
};

export async function exportGeometry(format: 'geojson' | 'kml' | 'gpkg', entry?: Entry): Promise<void> {
  const results = await resultsOf(entry);
  if (results.every(({ features }) => features.length === 0)) throw new Error(NOTHING_SHOWN);
  download(fileNameOf(results, entry), format, await GEOMETRY_WRITERS[format](results));
}

export async function exportCalendar(entry: Entry): Promise<void> {
  const result = await resultOf(entry);
  download(result.name!, 'ics', await blobOf(calendarText([result]), 'text/calendar'));
}

async function workbookBlob(results: readonly Result[], tableId?: string): Promise<Blob> {
  const { toXlsx } = await import('../../export/xlsx.ts');
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  return new Blob([await toXlsx(results, tableId)], { type });
}

export async function exportTable(
  asked: Entry,
  tableId: string,
  format: 'csv' | 'xlsx' = 'csv',
): Promise<void> {
  // A table is whole at any tolerance, and one that is partial is saved as it shows.
  const entry = answerOf(asked).standing === 'current' ? asked : await whenAnswered(asked);
  const result = forSheets(named(requireCurrent(entry), entry), entry);
  const blob =
    format === 'xlsx'
      ? await workbookBlob([result], tableId)
      : // The byte-order mark tells Excel that the file is UTF-8.
        new Blob(['\ufeff', toCsv(result, tableId)], { type: 'text/csv' });
  download(`${result.name} ${tableId}`, format, blob);
}

export async function exportWorkbook(entry?: Entry): Promise<void> {
  const results = await resultsOf(entry, forSheets);
  download(fileNameOf(results, entry), 'xlsx', await workbookBlob(results));
}

async function readAppFile(path: string): Promise<Uint8Array> {
  const response = await fetch(new URL(path, document.baseURI)).catch(() => undefined);
  if (!response?.ok)
    throw new Error('The report’s map could not be loaded. Check the connection, and try again.');
  return new Uint8Array(await response.arrayBuffer());
}

export type PageForm = 'report' | 'brief' | 'svg' | 'png';

/** Its map is drawn afresh as vectors, so it needs no WebGL and prints sharply. */
export async function exportPage(
  form: PageForm,
  options: Pick<ReportContext, 'title' | 'size' | 'extent'> = {},
  entry?: Entry,
): Promise<void> {
  const [results, { createMapSheet, reportOf }] = await Promise.all([
    resultsOf(entry),
    import('../../export/report/report.ts'),
  ]);
  const onWarning = (text: string): void => void notices.show({ topic: 'page', text });
  const context = { ...options, units: workspace.work.units, document, readAppFile, onWarning };
  const name = options.title?.trim() || fileNameOf(results, entry);
  if (form === 'report' || form === 'brief') {
    const html = await reportOf(results, { ...context, brief: form === 'brief' });
    return download(`${name} ${form}`, 'html', new Blob([html], { type: 'text/html' }));
  }
  const svg = await createMapSheet(results, context);
  if (form === 'svg') return download(`${name} map`, form, new Blob([svg], { type: 'image/svg+xml' }));
  const { rasterise } = await import('./raster.ts');
  const text = { Software: 'Sightline', Description: asciiJson({ analyses: results.map(provenanceOf) }) };
  download(`${name} map`, form, await rasterise(svg, options.size, text));
}

export function exportPlot(entry: Entry, result: Result, plotId: string, svg: SVGSVGElement): void {
  const metadata = document.createElementNS(svg.namespaceURI, 'metadata');
  metadata.textContent = JSON.stringify(provenanceOf(named(result, entry)));
  svg.prepend(metadata);
  download(
    `${named(result, entry).name} ${plotId}`,
    'svg',
    new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }),
  );
}
