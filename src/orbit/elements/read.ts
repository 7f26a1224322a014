import { attempt, InputError, quoted } from '../../base/input-error.ts';
import type { Problem } from '../../files/table/problem.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { decodeText } from '../../files/encoding.ts';
import { requirePlausible, type ElementRecord, type ElementSet } from './element-set.ts';
import { looksLikeOmm, ommRecords } from './omm.ts';
import { looksLikeTleJson, tleJsonRecords } from './tle-json.ts';
import { looksLikeTle, tleRecords } from './tle.ts';

export interface ElementFile {
  readonly sets: ElementSet[];
  readonly skipped: (Problem & { readonly name: string })[];
  readonly warnings: string[];
}

export function looksLikeElements(text: string): boolean {
  return looksLikeOmm(text) || looksLikeTle(text) || looksLikeTleJson(text);
}

async function recordsIn(text: string, name: string): Promise<ElementRecord[]> {
  // Some services give a TLE with a few of its values beside it. A whole OMM has more digits, and is preferred.
  const isWholeOmm = /^\s*(?:\[|\{(?![^}]*[[{]))/.test(text) && /"RA_OF_ASC_NODE"/i.test(text);
  if (looksLikeTleJson(text) && !isWholeOmm) return tleJsonRecords(text, name);
  return looksLikeOmm(text) ? ommRecords(text, name) : tleRecords(text);
}

/** TLEs as text or in JSON, or OMM as JSON, CSV, XML or KVN. Bad records are listed, not fatal, unless there are no others. */
export async function readElements(file: SourceFile): Promise<ElementFile> {
  const { text, warnings } = decodeText(file);
  const result: ElementFile = {
    sets: [],
    skipped: [],
    // Unlike a table, an element file has no option for its encoding.
    warnings: warnings.map(
      () =>
        `${quoted(file.name)} is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.`,
    ),
  };
  for (const { line, name, read } of await recordsIn(text, file.name)) {
    const set = attempt(() => requirePlausible(read()));
    if (set instanceof InputError) result.skipped.push({ line, name, cause: set.message });
    else result.sets.push(set);
  }
  if (result.sets.length > 0) return result;
  const first = result.skipped[0];
  const detail = first ? ` At line ${first.line}, ${first.cause}.` : '';
  throw new InputError(
    `${quoted(file.name)} holds no usable element set.${detail} Give TLEs, or OMM as JSON, CSV, XML or KVN.`,
  );
}
