// The types of `sightline/report`, which is `io/html.ts` as it is bundled with the command.
import type { Result } from 'sightline';

/** One self-contained HTML page, with each result's map, figures, plots, tables, inputs and assumptions. */
export function toReport(results: Result | readonly Result[], units?: 'km' | 'nm' | 'mi'): Promise<string>;
