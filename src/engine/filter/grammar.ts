// A filter is conditions and words, parted by commas: `type = VOR|NDB, elevation_ft > 2000, goes`. All must hold.
import { InputError, quoted } from '../../base/input-error.ts';
import { formatNumber } from '../../text/display.ts';

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'contains';

export interface Condition {
  readonly column: string;
  readonly operator: Operator;
  /** Any one of them will do, and with `!=` none may. There are none while it is still being typed. */
  readonly values: readonly string[];
}

/** Holds for a row that shows the word in any of its cells. */
export interface Search {
  readonly word: string;
}

export type Clause = Condition | Search;

const MAX_CHARACTERS = 10_000;
/** A quotation starts and ends a word, so the apostrophe of O'Hare is none. */
const QUOTATION = /(?<![^\s,|=<>])(?:"((?:[^"]|"")*)"|'([^']*)'|“([^”]*)”)(?![^\s,|=<>!])/g;
/** While a filter is split, each quotation is replaced by its number between two of these private-use characters. */
const STAND_IN = /\ue000(\d+)\ue000/g;
const THOUSANDS = /(?<=\d),(?=\d{3}(?!\d))/g;
const OPERATOR = /<=|>=|!=|<>|==|[<>=≤≥≠]|(?<=\s)contains(?=\s|$)/i;
const SPELLINGS: Record<string, Operator> = { '==': '=', '<>': '!=', '≠': '!=', '≤': '<=', '≥': '>=' };

export function isSearch(clause: Clause): clause is Search {
  return 'word' in clause;
}

function parsePart(part: string, restore: (text: string) => string): Clause[] {
  const found = OPERATOR.exec(part);
  if (!found) return (part.match(/\S+/g) ?? []).map((word) => ({ word: restore(word) }));
  const [name, operand] = [
    part.slice(0, found.index).trim(),
    part.slice(found.index + found[0].length).trim(),
  ];
  const typed = quoted(restore(part.trim()));
  if (!name)
    throw new InputError(`The condition ${typed} has no column. Put its name first, as in band = Ku.`);
  if (/[<>=≤≥≠]/.test(operand))
    throw new InputError(
      `The condition ${typed} has two operators. Part conditions by commas, as in band = Ku, dish > 3, or quote the value.`,
    );
  const sign = found[0].toLowerCase();
  const values = operand.split('|').flatMap((value) => (value.trim() ? restore(value.trim()) : []));
  return [{ column: restore(name), operator: SPELLINGS[sign] ?? (sign as Operator), values }];
}

/** A condition may lack its value, as while it is typed. */
export function parseTypedFilter(text: string): Clause[] {
  if (text.length > MAX_CHARACTERS)
    throw new InputError(`The filter is longer than ${formatNumber(MAX_CHARACTERS)} characters. Shorten it.`);
  const quotations: string[] = [];
  const bare = text
    .replaceAll('\ue000', '')
    .replace(QUOTATION, (_, double?: string, single?: string, curly?: string) => {
      return `\ue000${quotations.push(double?.replaceAll('""', '"') ?? single ?? curly!) - 1}\ue000`;
    });
  if (/(?<![^\s,|=<>])["“]/.test(bare))
    throw new InputError(`The filter ${quoted(text)} has a quotation that is not closed. Close it.`);
  const restore = (piece: string): string =>
    piece.replace(STAND_IN, (_, index) => quotations[Number(index)]!);
  return bare
    .replace(THOUSANDS, '')
    .split(',')
    .flatMap((part) => parsePart(part, restore));
}

export function parseFilter(text = ''): Clause[] {
  const clauses = parseTypedFilter(text);
  for (const clause of clauses)
    if (!isSearch(clause) && clause.values.length === 0)
      throw new InputError(
        `The condition on ${quoted(clause.column)} has no value. Give one, or "" for an empty cell.`,
      );
  return clauses;
}

function formatText(text: string, special = /^$|^\s|\s$|[,|<>=≤≥≠!"'“]|(^|\s)contains(\s|$)/i): string {
  return special.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Text that parses to the same clauses. */
export function formatFilter(clauses: readonly Clause[]): string {
  return clauses
    .map((clause) =>
      isSearch(clause)
        ? formatText(clause.word, /^$|[\s,|<>=≤≥≠!"'“]|^contains$/i)
        : `${formatText(clause.column)} ${clause.operator} ${clause.values.map((value) => formatText(value)).join('|')}`,
    )
    .join(', ');
}
