// The types of `sightline/report`, which is `io/html.ts` as it is bundled with the command.
import type { Result } from 'sightline';

export interface PageOptions {
  readonly title?: string;
  /** For a sheet or a brief: a layer, a country, a US state, a region, a place, `world` or `west,south,east,north`. */
  readonly extent?: string;
  /** Is told of a guess at the extent, and of an extent that holds nothing. */
  readonly onWarning?: (warning: string) => void;
}

/** One self-contained HTML page, with each result's map, figures, plots, tables, inputs and assumptions. */
export function toReport(
  results: Result | readonly Result[],
  units?: 'km' | 'nm' | 'mi',
  options?: PageOptions & { /** One printed page. */ readonly brief?: boolean },
): Promise<string>;

/** The map alone as SVG, with its title, legend, scale and credits. */
export function toMapSheet(
  results: Result | readonly Result[],
  units?: 'km' | 'nm' | 'mi',
  options?: PageOptions & { /** Such as `297x210mm`, `A3` or `Letter portrait`. */ readonly size?: string },
): Promise<string>;
