/** An average over the plots' 11 px type, on the wide side. Text cannot be measured where there is no page. */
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
