// The report, made with no browser.
import { parseHTML } from 'linkedom';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { reportOf } from '../../export/report/report.ts';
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

/** One self-contained HTML page, with each result's map, figures, plots, tables, inputs and assumptions. */
export function toReport(results: Result | readonly Result[], units: Units = 'km'): Promise<string> {
  return reportOf(results, { units, readAppFile, document: parseHTML('<html></html>').document });
}
