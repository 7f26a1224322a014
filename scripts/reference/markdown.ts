export function formatTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export function formatNumber(value: number): string {
  return value === 4 / 3 ? '4/3' : value.toLocaleString('en', { maximumSignificantDigits: 10 });
}

export function listCode(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}
