// A file of geostationary satellites: a table of slots, a typed list, or a receiver's satellites.xml.
import { InputError, quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import { isZip, type SourceFile } from '../files/source-file.ts';
import { readTable } from '../files/table/reader.ts';
import { looksLikeElements } from './elements/read.ts';
import type { SatelliteList } from './gso.ts';
import { countSlotHeadings, isSlotTable, readSlotLines, readSlotTable } from './slot-table.ts';

/** Several times as many as are in orbit. */
const MAX_SATELLITES = 10_000;
const HEAD_CHARACTERS = 40_000;

/** `isEvident` if the file itself shows that it is such a list. */
interface Opened {
  readonly isEvident: boolean;
  readonly warnings: string[];
  read(): SatelliteList | Promise<SatelliteList>;
}

async function open(file: SourceFile): Promise<Opened> {
  if (isZip(file.bytes)) {
    const { readXlsx } = await import('../files/table/xlsx.ts');
    const { table, warnings } = await readXlsx(file, countSlotHeadings);
    return { warnings, isEvident: isSlotTable(table), read: () => readSlotTable(table, file.name) };
  }
  const { text, warnings } = decodeText(file);
  const head = text.slice(0, HEAD_CHARACTERS);
  if (looksLikeElements(head))
    throw new InputError(`${quoted(file.name)} holds orbital elements, not slots. Give it as elements.`, {
      fields: ['elements'],
    });
  if (/^\s*</.test(head)) {
    const read = async (): Promise<SatelliteList> =>
      (await import('./satellites-xml.ts')).readSatellitesXml(text, file.name);
    return { warnings, isEvident: /<sat\s/.test(head), read };
  }
  const typed = text.length > HEAD_CHARACTERS ? undefined : readSlotLines(text);
  if (typed)
    return { warnings, isEvident: /[a-z]/i.test(text), read: () => ({ satellites: typed, warnings: [] }) };
  const table = readTable(text, countSlotHeadings);
  return { warnings, isEvident: isSlotTable(table), read: () => readSlotTable(table, file.name) };
}

/** A row that cannot be read refuses the file, since "sees them all" would be wrong without it. */
export async function readSatellites(file: SourceFile): Promise<SatelliteList> {
  const opened = await open(file);
  const { satellites, warnings } = await opened.read();
  if (satellites.length === 0)
    throw new InputError(`${quoted(file.name)} lists no satellite. Give a name and a longitude for each.`);
  if (satellites.length > MAX_SATELLITES)
    throw new InputError(`${quoted(file.name)} lists over 10,000 satellites, which is the limit. Split it.`);
  return { satellites, warnings: [...opened.warnings, ...warnings] };
}

/** For a file that could be anything. */
export async function looksLikeSatellites(file: SourceFile): Promise<boolean> {
  try {
    return (await open(file)).isEvident;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
