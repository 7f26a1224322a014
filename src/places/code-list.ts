import { findAirport } from './airports.ts';

/** The codes in a list such as `CYQX,BIKF EINN` or `cyqx, bikf`. Undefined for any other text. */
export async function codesListedIn(text: string): Promise<string[] | undefined> {
  const words = text.split(/[,;\s]+/).filter(Boolean);
  if (words.length < 2 || !words.every((word) => /^[a-z]{3,4}$/i.test(word))) return undefined;
  if (text === text.toUpperCase()) return words;
  // "san fra" is two codes, but is more likely the start of San Francisco.
  if ((await (await import('./suggest.ts')).suggestPlaces(text)).length > 0) return undefined;
  const airports = await Promise.all(words.map(findAirport));
  // With commas the first code decides, so that a later one that is mistyped is named in the error.
  return (/[,;]/.test(text) ? airports[0] : airports.every(Boolean)) ? words : undefined;
}
