import { InputError, quoted } from '../../geodesy/input-error.ts';
import type { Problem } from '../../files/table/problem.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { decodeText } from '../../files/encoding.ts';
import { requirePlausible, type ElementSet } from './element-set.ts';
import { looksLikeOmm, ommRecords } from './omm.ts';
import { looksLikeTle, tleRecords } from './tle.ts';

export interface ElementFile {
  readonly sets: ElementSet[];
  readonly skipped: (Problem & { readonly name: string })[];
}

export function looksLikeElements(text: string): boolean {
  return looksLikeOmm(text) || looksLikeTle(text);
}

/** TLE, or OMM as JSON, CSV or XML. Bad records are listed, not fatal, unless there are no others. */
export async function readElements(file: SourceFile): Promise<ElementFile> {
  const { text } = decodeText(file);
  const result: ElementFile = { sets: [], skipped: [] };
  for (const { line, name, read } of looksLikeOmm(text)
    ? await ommRecords(text, file.name)
    : tleRecords(text)) {
    try {
      result.sets.push(requirePlausible(read()));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      result.skipped.push({ line, name, cause: error.message });
    }
  }
  if (result.sets.length > 0) return result;
  const first = result.skipped[0];
  const detail = first ? ` At line ${first.line}, ${first.cause}.` : '';
  throw new InputError(
    `${quoted(file.name)} holds no usable element set.${detail} Give TLEs, or OMM as JSON, CSV or XML.`,
  );
}
