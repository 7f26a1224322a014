// A system that is written out in full, as WKT or as a proj4 string.
import { datumNamed, isListedDatum, systemWithCode, type Datum, type System } from './epsg.ts';
import { projectionOf } from './projection.ts';

const HORIZONTAL = /\b(PROJCS|GEOGCS|PROJCRS|PROJECTEDCRS|GEO[GD]CRS|LOCAL_CS|GEOCCS|ENGCRS)\[/i;
const VERTICAL = /\bVERT(_?CS|CRS)\[/i;
const METRES_PER_PROJ_UNIT: Readonly<Record<string, number>> = { m: 1, ft: 0.3048, 'us-ft': 1200 / 3937 };

/** The first WKT element that matches `start`, up to its closing bracket. */
function element(wkt: string, start: RegExp): string | undefined {
  const from = wkt.search(start);
  if (from < 0) return undefined;
  let depth = 0;
  for (const { 0: token, index } of wkt.slice(from).matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === '[') depth++;
    else if (token === ']' && --depth === 0) return wkt.slice(from, from + index + 1);
  }
  return undefined;
}

export function isShifted({ towgs84 = '' }: Datum): boolean {
  return /[1-9]/.test(towgs84);
}

/** The unit of heights, if the definition has a vertical part. */
export function metresPerHeightUnitIn(definition: string): number | undefined {
  const factor = /UNIT\["[^"]*",\s*([\d.]+)/i.exec(element(definition, VERTICAL) ?? '')?.[1];
  return factor ? Number(factor) : METRES_PER_PROJ_UNIT[/\+vunits=(\S+)/.exec(definition)?.[1] ?? ''];
}

async function datumIn(text: string): Promise<Datum> {
  const names = [/DATUM\["([^"]+)/i, /GEOG(?:CS|CRS)\["([^"]+)/i, /\+datum=(\S+)/].flatMap(
    (pattern) => pattern.exec(text)?.[1] ?? [],
  );
  const own = { name: names[0] ?? 'of this system', towgs84: /towgs84[[=]([-\d.,e]+)/i.exec(text)?.[1] };
  const named = await datumNamed(names);
  if (isShifted(own)) return { ...named, ...own, name: named?.name ?? own.name };
  const isNamedAlone = names.length > 0 && own.towgs84 === undefined;
  return named ?? { ...own, isUnlisted: isNamedAlone && !(await isListedDatum(names)) };
}

async function ofProjString(text: string, title = text): Promise<System> {
  // proj4 splits at every plus sign, even an exponent's, and fails on grid files that it has not been given.
  const definition = text.replace(/(?<=\de)\+/gi, '').replace(/\+(nadgrids|geoidgrids)=\S+/g, '');
  return { title, definition, datum: await datumIn(definition) };
}

/** Undefined if the text is neither WKT nor a proj4 string. */
export async function describedSystem(text: string): Promise<System | undefined> {
  if (/^\+.*proj=/s.test(text)) return ofProjString(text.replace(/\s+/g, ' '));
  const compact = text.replace(/("[^"]*")|\s+/g, '$1');
  const wkt = element(compact, HORIZONTAL);
  if (!wkt) return undefined;
  const title = /"([^"]*)"/.exec(wkt)?.[1] || 'an unnamed system';
  const extension = /EXTENSION\["PROJ4","(\+[^"]+)"/i.exec(wkt)?.[1];
  const own = extension
    ? await ofProjString(extension, title)
    : { title, definition: wkt, datum: await datumIn(wkt) };
  const code = /(?:AUTHORITY|ID)\["(?:EPSG|ESRI)","?(\d+)"?\]\]$/i.exec(wkt)?.[1];
  const coded = code ? await systemWithCode(code) : undefined;
  if (!coded) return own;
  // People edit a definition and leave its old code in it, so the text's projection is used if it can be. The code
  // supplies the title, datum and area.
  return projectionOf(own.definition) && code !== '3857' ? { ...coded, definition: own.definition } : coded;
}
