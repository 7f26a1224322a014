import { DOMParser, type Document } from '@xmldom/xmldom';
import { messageOf } from '../base/input-error.ts';
import { LIMITS, requireDepth, requireSize } from './source-file.ts';
import { damagedXml, requireNoEntities, VERBATIM } from './xml-elements.ts';

function requireShallow(text: string, name: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(new RegExp(`${VERBATIM.source}|<[^<>]*>`, 'g'))) {
    if (tag.startsWith('</')) depth--;
    else if (!/^<[!?]/.test(tag) && !tag.endsWith('/>')) requireDepth(++depth, name);
  }
}

/** Parses a whole DOM. That takes many times the memory of its text, so the size limit is lower than `readXml`'s. */
export function parseXml(text: string, name: string): Document {
  requireSize(name, text.length, LIMITS.xmlBytes);
  requireNoEntities(text, name);
  requireShallow(text, name);
  // Writers use this prefix without always declaring it.
  const xmlns = { xsi: 'http://www.w3.org/2001/XMLSchema-instance' };
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(text.trim(), 'text/xml');
  } catch (error) {
    throw damagedXml(name, messageOf(error));
  }
}
