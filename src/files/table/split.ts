import Papa from 'papaparse';

/** Splits one record into cells. Undefined if it ends inside quotes, and so goes on in the next line. */
export type Splitter = (record: string) => string[] | undefined;

/** As `String.split`, which takes twice as long on short records. */
function splitAt(record: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = record.indexOf(delimiter); end >= 0; end = record.indexOf(delimiter, start)) {
    cells.push(record.slice(start, end));
    start = end + delimiter.length;
  }
  cells.push(record.slice(start));
  return cells;
}

export function delimitedSplitter(delimiter: string): Splitter {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  // Matches the whole quoted cell, so that spaces before quotes inside the cell are left alone.
  const spaceBeforeQuote = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*"?)`, 'g');
  return (record) => {
    if (!record.includes('"')) return splitAt(record, delimiter);
    const { data, errors } = parser.parse(
      record.replace(spaceBeforeQuote, '$1$2'),
      0,
      false,
    ) as Papa.ParseResult<string[]>;
    // A record of several lines with a misplaced quote is not accepted, since its opening quote was probably a stray.
    const isOpen =
      errors.some(({ code }) => code === 'MissingQuotes') || (errors.length > 0 && record.includes('\n'));
    return isOpen ? undefined : data[0];
  };
}

export const splitAtSpaces: Splitter = (record) =>
  (record.match(/"[^"]*"(?!\S)|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1'));

export const splitAtWideGaps: Splitter = (record) => record.trim().split(/\s{2,}/);

/** A line of dashes or equals signs, as under a header. */
export function isRuler(line: string): boolean {
  return /^[\s|+:]*[-=]{2}[-=\s|+:]*$/.test(line);
}

/** The first line is the header. Columns start after the gaps that run down all the lines. */
export function fixedWidthSplitter(lines: readonly string[]): Splitter {
  const guides =
    lines[1] !== undefined && isRuler(lines[1]) && /\S\s+\S/.test(lines[1])
      ? [lines[1]]
      : lines.filter((line) => !isRuler(line));
  const width = Math.min(2000, Math.max(0, ...guides.map((line) => line.length)));
  const isGap = (at: number): boolean => guides.every((line) => (line[at] ?? ' ') === ' ');
  const candidates = Array.from({ length: width }, (_, at) => at).filter(
    (at) => !isGap(at) && (at === 0 || isGap(at - 1)),
  );
  // A gap inside a column, such as between the words of names, has no heading after it.
  const starts = candidates.filter(
    (start, index) => index === 0 || lines[0]!.slice(start, candidates[index + 1]).trim() !== '',
  );
  return (record) => {
    const cuts = starts.map((start, index) => {
      // A right-aligned value that is wider than any seen so far starts early.
      while (index > 0 && start > 0 && (record[start] ?? ' ') !== ' ' && record[start - 1] !== ' ') start--;
      return index === 0 ? 0 : start;
    });
    return cuts.map((cut, index) => record.slice(cut, cuts[index + 1]));
  };
}
