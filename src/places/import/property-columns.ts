// Finds names and heights in features' properties, by laying those out as a table for `placesOfTable`.
import { chosenColumn } from '../../files/table/columns.ts';
import type { Table } from '../../files/table/reader.ts';
import type { Columns } from '../columns.ts';
import type { Place } from '../place.ts';
import type { ImportedPlaces, ImportOptions } from './imported.ts';
import { isPlaceHeading, placesOfTable } from './place-table.ts';

/** A limit, since each feature of a file may have different keys. */
const MAX_COLUMNS = 50;
const NO_POSITION = { used: [], warnings: [], read: () => ({ lat: 0, lon: 0 }) };

interface Item {
  readonly name?: string | undefined;
  readonly properties?: Columns | undefined;
}

function filledHeadings(items: readonly Item[]): string[] {
  const headings = new Set<string>(items.some(({ name }) => name) ? ['name'] : []);
  for (const { properties } of items)
    for (const heading in properties) if ((properties[heading] ?? '') !== '') headings.add(heading);
  return [...headings];
}

function textOf(item: Item, heading: string): string {
  return String((heading === 'name' ? item.name : item.properties?.[heading]) ?? '');
}

function withChosenNames(imported: ImportedPlaces, choice: string): ImportedPlaces {
  const headings = filledHeadings([...imported.places, ...imported.shapes]);
  const heading = headings[chosenColumn(headings, choice)]!;
  const named = <Each extends Item>(item: Each): Each => ({
    ...item,
    name: textOf(item, heading).trim() || item.name,
  });
  return { ...imported, places: imported.places.map(named), shapes: imported.shapes.map(named) };
}

/** Gives places the names and heights that they lack. A column that the user chooses replaces those they have. */
export function withPropertiesRead(given: ImportedPlaces, options: ImportOptions): ImportedPlaces {
  const imported = options.nameColumn ? withChosenNames(given, options.nameColumn) : given;
  const { places } = imported;
  const all = filledHeadings(places);
  const chosen = options.heightColumn && places[0] ? all[chosenColumn(all, options.heightColumn)] : undefined;
  const header = all.filter(isPlaceHeading).slice(0, MAX_COLUMNS);
  if (chosen && !header.includes(chosen)) header.push(chosen);
  if (header.every((heading) => heading === 'name')) return imported;

  const needsHeight = ({ heightM }: Place): boolean => chosen !== undefined || heightM === undefined;
  const read = (some: readonly Place[], heightColumn: string | undefined): ImportedPlaces => {
    const filled = new Set(filledHeadings(some));
    const own = header.filter((heading) => filled.has(heading));
    const table: Table = {
      header: own,
      rows: some.map((place, line) => ({ line, cells: own.map((heading) => textOf(place, heading)) })),
    };
    return placesOfTable(table, NO_POSITION, { ...options, nameColumn: undefined, heightColumn });
  };
  const names = header.includes('name') ? undefined : read(places, '').places;
  const lacking = options.heightColumn === '' ? [] : places.filter(needsHeight);
  const heights = lacking.length > 0 ? read(lacking, chosen) : undefined;
  const heightsM = new Map(lacking.map((place, at) => [place, heights!.places[at]!.heightM]));
  return {
    ...imported,
    places: places.map((place, index) => ({
      ...place,
      name: place.name ?? names?.[index]!.name,
      heightM: needsHeight(place) ? heightsM.get(place) : place.heightM,
    })),
    heightDoubt: heights?.heightDoubt,
    warnings: [...imported.warnings, ...(heights?.warnings ?? [])],
  };
}
