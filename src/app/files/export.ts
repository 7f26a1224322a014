import { nextTask } from '../../engine/next-task.ts';
import { calendarText } from '../../export/calendar.ts';
import { toCsv } from '../../export/csv.ts';
import { geoJsonText } from '../../export/geojson.ts';
import { kmlText } from '../../export/kml.ts';
import { provenanceOf } from '../../export/provenance.ts';
import type { Result } from '../../scenario/analyse.ts';
import { download } from '../state/download.ts';
import { outcomes } from '../state/results.svelte.ts';
import { titleOf, workspace, type Entry } from '../state/workspace.svelte.ts';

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

async function resultOf(entry: Entry): Promise<Result> {
  return { ...(await outcomes.get(entry.id)!.exact()), name: titleOf(entry), colour: entry.colour };
}

/** One analysis, or with none given, all that are shown. */
async function resultsOf(entry: Entry | undefined): Promise<Result[]> {
  const entries = entry ? [entry] : workspace.work.entries.filter(({ hidden }) => !hidden);
  if (entries.length === 0) throw new Error(NOTHING_SHOWN);
  return Promise.all(entries.map(resultOf));
}

export async function exportGeometry(format: 'geojson' | 'kml', entry?: Entry): Promise<void> {
  const results = await resultsOf(entry);
  if (results.every(({ features }) => features.length === 0)) throw new Error(NOTHING_SHOWN);
  const blob =
    format === 'kml'
      ? blobOf(kmlText(results), 'application/vnd.google-earth.kml+xml')
      : blobOf(geoJsonText(results), 'application/geo+json');
  download(entry ? titleOf(entry) : 'sightline', format, await blob);
}

export async function exportCalendar(entry: Entry): Promise<void> {
  download(titleOf(entry), 'ics', await blobOf(calendarText([await resultOf(entry)]), 'text/calendar'));
}

async function workbookBlob(results: readonly Result[], tableId?: string): Promise<Blob> {
  const { toXlsx } = await import('../../export/xlsx.ts');
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  return new Blob([await toXlsx(results, tableId)], { type });
}

export async function exportTable(
  entry: Entry,
  result: Result,
  tableId: string,
  format: 'csv' | 'xlsx' = 'csv',
): Promise<void> {
  const blob =
    format === 'xlsx'
      ? await workbookBlob([{ ...result, name: titleOf(entry) }], tableId)
      : // The byte-order mark tells Excel that the file is UTF-8.
        new Blob(['\ufeff', toCsv(result, tableId)], { type: 'text/csv' });
  download(`${titleOf(entry)} ${tableId}`, format, blob);
}

export async function exportWorkbook(entry?: Entry): Promise<void> {
  download(entry ? titleOf(entry) : 'sightline', 'xlsx', await workbookBlob(await resultsOf(entry)));
}

async function readAppFile(path: string): Promise<Uint8Array> {
  const response = await fetch(new URL(path, document.baseURI)).catch(() => undefined);
  if (!response?.ok)
    throw new Error('The report’s map could not be loaded. Check the connection, and try again.');
  return new Uint8Array(await response.arrayBuffer());
}

/** Its map is drawn afresh as vectors, so it needs no WebGL and prints sharply. */
export async function exportReport(entry?: Entry): Promise<void> {
  const [results, { reportOf }] = await Promise.all([
    resultsOf(entry),
    import('../../export/report/report.ts'),
  ]);
  const html = await reportOf(results, { units: workspace.work.units, document, readAppFile });
  download(`${entry ? titleOf(entry) : 'sightline'} report`, 'html', new Blob([html], { type: 'text/html' }));
}

export function exportPlot(entry: Entry, result: Result, plotId: string, svg: SVGSVGElement): void {
  const metadata = document.createElementNS(svg.namespaceURI, 'metadata');
  metadata.textContent = JSON.stringify(provenanceOf({ ...result, name: titleOf(entry) }));
  svg.prepend(metadata);
  download(
    `${titleOf(entry)} ${plotId}`,
    'svg',
    new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }),
  );
}
