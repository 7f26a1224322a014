const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * Also drops the characters that XML cannot hold. White space in `special` is escaped because parsers normalise it.
 */
export function escapeXml(text: string, special = /[&<>"\r]/g): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function escapeAttribute(text: string): string {
  return escapeXml(text, /[&<>"\t\n\r]/g);
}
