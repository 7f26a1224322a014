import { InputError, quoted } from '../../base/input-error.ts';
import { angleIn, findAngleColumns, withSignsSettled } from '../../files/table/angle-columns.ts';
import { cellLengthM, decimalMarkOf, type DecimalMark } from '../../files/table/cells.ts';
import { columnName } from '../../files/table/columns.ts';
import type { TableRow } from '../../files/table/reader.ts';
import type { LengthUnit } from '../../geodesy/lengths.ts';
import { parseNumber } from '../../text/numbers.ts';
import { mountIndex, type Field } from './jobs.ts';

export type FieldReader = (cells: readonly string[]) => number | undefined;

function isExactly(heading: string, { key }: Field): boolean {
  return heading.toLowerCase().replace(/[^a-z0-9]/g, '') === key.toLowerCase();
}

/** The columns that could hold a field. Its own name outranks its aliases. */
export function columnsFor(field: Field, header: readonly string[]): number[] {
  const exact = header.flatMap((heading, index) => (isExactly(heading, field) ? [index] : []));
  if (exact.length > 0) return exact;
  if (field.type === 'lat' || field.type === 'lon') {
    return findAngleColumns(header)
      .filter(({ axis, qualifier }) => axis === field.type && field.alias.test(qualifier))
      .map(({ degrees }) => degrees);
  }
  return header.flatMap((heading, index) => {
    const { key, unit } = columnName(heading);
    const unitFits =
      field.type === 'length' ? unit !== 'deg' && unit !== 'rad' : unit === undefined || unit === 'deg';
    return unitFits && field.alias.test(key) ? [index] : [];
  });
}

function lengthReader(
  field: Field,
  heading: string,
  column: number,
  mark: DecimalMark,
  defaultUnit: LengthUnit | undefined,
): FieldReader {
  const unit = isExactly(heading, field)
    ? 'm'
    : ((columnName(heading).unit as LengthUnit | undefined) ?? defaultUnit);
  return (cells) => {
    if (!unit && !/[a-z]/i.test(cells[column]!)) {
      throw new InputError(
        `${quoted(cells[column])} in ${quoted(heading)} has no unit. Head the column ${field.key}, or give --length-unit.`,
      );
    }
    return cellLengthM(cells[column]!, unit, mark);
  };
}

export function readerFor(
  field: Field,
  header: readonly string[],
  sample: readonly TableRow[],
  lengthUnit: LengthUnit | undefined,
  warn: (message: string) => void,
): FieldReader {
  const [column, second] = columnsFor(field, header);
  if (column === undefined) return () => undefined;
  const heading = header[column]!;
  if (second !== undefined)
    throw new InputError(
      `Both ${quoted(heading)} and ${quoted(header[second])} could be ${field.key}. Rename one of them.`,
    );

  const read = ((): FieldReader => {
    switch (field.type) {
      case 'lat':
      case 'lon': {
        const found = findAngleColumns(header).find(({ degrees }) => degrees === column);
        const columns = found
          ? withSignsSettled(found, sample, warn)
          : { axis: field.type, qualifier: '', degrees: column };
        return (cells) => angleIn(cells, columns);
      }
      case 'angle':
        return (cells) => parseNumber(cells[column]!, field.key);
      case 'mount':
        return (cells) => mountIndex(cells[column]!);
      case 'length':
        return lengthReader(field, heading, column, decimalMarkOf(sample), lengthUnit);
    }
  })();

  return (cells) => {
    if (cells[column]?.trim()) return read(cells);
    if (field.optional) return undefined;
    throw new InputError(`${heading} is empty. Fill it in.`);
  };
}
