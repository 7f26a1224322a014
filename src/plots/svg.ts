/** A generous average width for the plots' 11 px text, which cannot be measured outside a browser. */
export const CHARACTER_PX = 6.5;

export function svgElement(
  page: Document,
  name: string,
  attributes: Record<string, string | number>,
  text = '',
): SVGElement {
  const made = page.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}
