// The report and the map sheet, made with no browser.
import { parseHTML } from 'linkedom';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { ReportContext } from '../../export/report/article.ts';
import { createMapSheet, reportOf } from '../../export/report/report.ts';
import type { Result } from '../../scenario/analyse.ts';
import type { Units } from '../../text/display.ts';
import { fileError } from './files.ts';

async function readAppFile(path: string): Promise<Uint8Array> {
  // This file is bundled into dist/cli, beside dist/app.
  const file = fileURLToPath(new URL(`../app/${path}`, import.meta.url));
  return readFile(file).catch((error: unknown) => {
    throw fileError(error, 'read the basemap', file);
  });
}

type PageOptions = Pick<ReportContext, 'title' | 'onWarning'> & { readonly extent?: string | undefined };

function createContext(units: Units, options: PageOptions): ReportContext {
  return { ...options, units, readAppFile, document: parseHTML('<html></html>').document };
}

/** One self-contained HTML page, with each result's map, figures, plots, tables, inputs and assumptions. */
export function toReport(
  results: Result | readonly Result[],
  units: Units = 'km',
  options: PageOptions & Pick<ReportContext, 'brief'> = {},
): Promise<string> {
  return reportOf(results, createContext(units, options));
}

/** The map alone as SVG, with its title, legend, scale and credits. */
export function toMapSheet(
  results: Result | readonly Result[],
  units: Units = 'km',
  options: PageOptions & Pick<ReportContext, 'size'> = {},
): Promise<string> {
  return createMapSheet(results, createContext(units, options));
}
