// What the loaded file of procedures offers for typed text.
import { findAirport } from '../../places/airports.ts';
import type { PublishedApproach } from '../../procedures/approach-input.ts';
import { bareIdent } from '../../procedures/title.ts';
import { firstUsable, inputOf } from '../files/procedures.ts';
import type { ProcedureFile } from '../state/procedure-file.svelte.ts';

const MAX_OFFERED = 8;

type Take = (approach: PublishedApproach) => unknown;
type Offer = { title: string; detail: string; choose(): unknown };

async function codeIn(loaded: ProcedureFile, typed: string): Promise<string | undefined> {
  const code = typed.trim().toUpperCase();
  return [code, (await findAirport(code))?.icao].find((each) => loaded.has(each));
}

/** For `KJFK/I04R`, or the start of it. */
export async function approachOptions(loaded: ProcedureFile, text: string, take: Take): Promise<Offer[]> {
  const [, typedCode, typed] = /^\s*(\w{3,4})\s*[/ ]\s*([\w-]*)\s*$/.exec(text) ?? [];
  const code = typedCode && (await codeIn(loaded, typedCode));
  if (!code) return [];
  return (await loaded.approachesAt(code))
    .filter(({ name }) => bareIdent(name.split('/')[1]!).startsWith(bareIdent(typed!)))
    .map((each) => ({ title: each.name, detail: each.title, choose: () => take(inputOf(each)) }));
}

/** By code or by name. Choosing one opens its first approach. */
export async function airportOptions(loaded: ProcedureFile, text: string, take: Take): Promise<Offer[]> {
  const [wanted, exact] = [text.trim().toUpperCase(), await codeIn(loaded, text)];
  const { airports } = loaded;
  const found = new Set([
    ...airports.filter(({ code }) => code === exact),
    ...airports.filter(({ code }) => code.startsWith(wanted)),
    ...airports.filter(({ name }) => name.includes(wanted)),
  ]);
  return [...found].slice(0, MAX_OFFERED).map(({ code, name }) => ({
    title: code,
    detail: name,
    choose: async () => take(firstUsable(await loaded.approachesAt(code))),
  }));
}
