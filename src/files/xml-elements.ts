// XML read an element at a time, so that a large file is never held as a whole document.
import { SaxesParser } from 'saxes';
import { InputError, quoted } from '../base/input-error.ts';
import { LIMITS, requireDepth, requireSize } from './source-file.ts';

export interface XmlElement {
  /** Without its prefix, since writers choose prefixes freely and often leave them undeclared. */
  readonly name: string;
  readonly prefix: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly content: (XmlElement | string)[];
  readonly line: number;
  hasCdata: boolean;
}

export interface XmlReader {
  /** Called with the root element, before its content is read. */
  readonly start?: (root: XmlElement) => void;
  /** Called as each element closes. Return true to consume it, so that it is not kept in its parent. */
  readonly take: (element: XmlElement, parent: XmlElement | undefined) => boolean;
}

function requireNoEntities(text: string, name: string): void {
  if (text.includes('<!ENTITY'))
    throw new InputError(`${quoted(name)} declares XML entities, which are not read. Save it without them.`);
}

function damagedXml(name: string, cause: string): InputError {
  return new InputError(
    `${quoted(name)} is damaged: it is not valid XML (${cause.slice(0, 120)}). Mend it or save it again.`,
  );
}

/** CDATA sections and comments, whose content is not markup. */
const VERBATIM = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)/;
const BARE_AMPERSAND = /&(?!#?\w+;)/;
const BARE_LESS_THAN = /<(?![/?]|!DOCTYPE|[A-Z_\u00c0-\uffff][-\w.:\u00b7-\uffff]*(?:\s[^<>]*|\/)?>)/;
const SLASH_AFTER_UNQUOTED_VALUE = /\/(?=>)(?<==[-\w.]+\/)/;
const MARKUP_ERRORS = new RegExp(
  [VERBATIM, BARE_AMPERSAND, BARE_LESS_THAN, SLASH_AFTER_UNQUOTED_VALUE]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '/': ' /' };

/**
 * Escapes the errors that the parser cannot recover from. After the & of `AT&T`, it would swallow the tags that
 * follow.
 */
function withErrorsEscaped(text: string): string {
  return text.replace(MARKUP_ERRORS, (match) => (match.length === 1 ? ESCAPES[match]! : match));
}

/** Tolerates malformed XML as long as its structure is clear. Throws if its tags do not pair up. */
export function readXml(text: string, name: string, reader: XmlReader): void {
  requireSize(name, text.length, LIMITS.textBytes);
  requireNoEntities(text, name);
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let lastClosed: XmlElement | undefined;
  // Replaces `fail` rather than listening for errors, since making an Error for each would take longer than the
  // parsing.
  parser.fail = (message) => {
    const unclosed = message.startsWith('unclosed tag')
      ? open.at(-1)
      : message.startsWith('unexpected close tag') && lastClosed;
    if (unclosed) throw damagedXml(name, `<${unclosed.name}> on line ${unclosed.line} is not closed`);
    return parser;
  };
  parser.on('opentag', ({ name: tag, attributes }) => {
    const colon = tag.indexOf(':');
    const element: XmlElement = {
      name: tag.slice(colon + 1),
      prefix: colon < 0 ? '' : tag.slice(0, colon),
      attributes,
      content: [],
      line: parser.line,
      hasCdata: false,
    };
    if (open.length === 0 && !lastClosed) reader.start?.(element);
    requireDepth(open.push(element), name);
  });
  parser.on('text', (characters) => open.at(-1)?.content.push(characters));
  parser.on('cdata', (characters) => {
    const element = open.at(-1);
    element?.content.push(characters);
    if (element) element.hasCdata = true;
  });
  parser.on('closetag', () => {
    lastClosed = open.pop()!;
    const parent = open.at(-1);
    if (!reader.take(lastClosed, parent)) parent?.content.push(lastClosed);
  });
  parser.write(withErrorsEscaped(text)).close();
  if (!lastClosed) throw damagedXml(name, 'it has no elements');
}

export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.content ?? []).filter(
    (item): item is XmlElement => typeof item !== 'string' && (name === undefined || item.name === name),
  );
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.content.find((item): item is XmlElement => typeof item !== 'string' && item.name === name);
}

/** In the order of the file. */
export function descendantsOf(element: XmlElement | undefined, found: XmlElement[] = []): XmlElement[] {
  for (const item of element?.content ?? []) {
    if (typeof item === 'string') continue;
    found.push(item);
    descendantsOf(item, found);
  }
  return found;
}

export function textOf(element: XmlElement | undefined): string {
  let text = '';
  for (const item of element?.content ?? []) text += typeof item === 'string' ? item : textOf(item);
  return text;
}

/** The trimmed text of a child. Empty if there is none of that name. */
export function textIn(element: XmlElement | undefined, name: string): string {
  return textOf(childOf(element, name)).trim();
}

/** The name of a column for an element that the format does not define: `gpxx_Depth`. */
export function headingOf({ prefix, name }: XmlElement): string {
  return prefix ? `${prefix}_${name}` : name;
}
