import { DOMParser, type Document } from '@xmldom/xmldom';
import { InputError, messageOf, quoted } from '../geodesy/input-error.ts';
import { LIMITS, requireSize } from './source-file.ts';

function requireShallow(text: string, name: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<[^<>]*>/g)) {
    if (tag.startsWith('</')) depth--;
    else if (!/^<[!?]/.test(tag) && !tag.endsWith('/>') && ++depth > LIMITS.nesting) {
      throw new InputError(`${quoted(name)} is nested more than ${LIMITS.nesting} levels deep. Flatten it.`);
    }
  }
}

export function parseXml(text: string, name: string): Document {
  requireSize(name, text.length, LIMITS.xmlBytes);
  if (text.includes('<!ENTITY'))
    throw new InputError(`${quoted(name)} declares XML entities, which are not read. Save it without them.`);
  requireShallow(text, name);
  // Google Earth writes these prefixes without always declaring them.
  const xmlns = {
    gx: 'http://www.google.com/kml/ext/2.2',
    atom: 'http://www.w3.org/2005/Atom',
    xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  };
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(text.trim(), 'text/xml');
  } catch (error) {
    throw new InputError(
      `${quoted(name)} is damaged: it is not valid XML (${messageOf(error).slice(0, 120)}). Mend it or save it again.`,
    );
  }
}
