const LONGEST = 300;

/** Attributions are untrusted HTML. `DOMParser` runs and loads nothing, and only the text is kept. */
export function plainCredit(attributions: readonly unknown[]): string {
  const texts = attributions
    .filter((each) => typeof each === 'string')
    .map((html) => {
      const page = new DOMParser().parseFromString(`<html><body>${html}</body></html>`, 'text/html');
      for (const unseen of page.querySelectorAll('script, style')) unseen.remove();
      return page.body.textContent.replace(/\s+/g, ' ').trim();
    });
  const text = [...new Set(texts.filter(Boolean))].join(', ');
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
