// Holds the answer in the panel against the fields beside it, and against a run outside the browser.
import { expect } from 'vitest';
import { analyse } from '../../src/index.ts';
import { formatCell } from '../../src/text/display.ts';

/** Runs in the page. */
function readPanel() {
  const answer = document.querySelector('[aria-label=Answer]');
  const controls = [
    ...document.querySelectorAll(
      '[aria-label=Inputs] :is(input, select), [aria-label^="Earth and"] :is(input, select)',
    ),
  ];
  const textsOf = (selector) =>
    [...(answer?.querySelectorAll(selector) ?? [])].map(({ textContent }) =>
      textContent.replace(/\s+/g, ' ').trim(),
    );
  return {
    hasAnswer: answer !== null,
    isStale: answer?.classList.contains('stale') ?? false,
    isCancelled: /Cancelled/.test(answer?.textContent),
    headings: textsOf(':scope > h2'),
    errors: textsOf(':scope > .error'),
    figures: textsOf('dd:not(.change)'),
    // A field that adds to a list has no value of its own to be wrong.
    hasWrongField: controls.some(({ ariaInvalid, role }) => ariaInvalid === 'true' && role !== 'combobox'),
    fields: Object.fromEntries(
      controls
        .filter(({ role, ariaInvalid }) => role !== 'combobox' || ariaInvalid !== 'true')
        .map(({ labels, ariaLabel, type, checked, value }) => [
          (labels[0]?.textContent ?? ariaLabel).trim(),
          type === 'checkbox' ? checked : value,
        ]),
    ),
    units: document.querySelector('[aria-label=Units] [aria-pressed=true]').textContent.trim().toLowerCase(),
  };
}

function readAnswering() {
  const shown = document
    .querySelector('.map')
    .sightline.shownResults()
    .find(({ isAnswering }) => isAnswering);
  const { kind, input, where, derivation } = shown?.entry ?? {};
  return shown && { kind, where, input: derivation?.inputs[0] ?? input, isEmpty: derivation?.isEmpty };
}

export const panelOf = (app) => app.page.evaluate(readPanel);

const squeezed = (text) => text.replace(/\s+/g, ' ').trim();

/** Fails unless the answer is what the library gives for the work on the page, or is marked and says why. */
export async function expectTrueAnswer(app) {
  const panel = await panelOf(app);
  if (!panel.hasAnswer) return;
  if (panel.hasWrongField) expect(panel.isStale, 'a wrong field leaves the answer unmarked').toBe(true);
  if (panel.isStale) {
    expect(panel.headings).toEqual(
      panel.figures.length > 0 || panel.headings.length > 0 ? [expect.stringMatching(/^Out of date/)] : [],
    );
    expect(panel.errors.length > 0 || panel.isCancelled, 'a stale answer gives no reason').toBe(true);
    return;
  }
  if (panel.isCancelled) return expect(panel.headings.join()).not.toMatch(/^Within the limit/);
  const answering = await app.page.evaluate(readAnswering);
  // A hidden analysis is not on the map.
  if (!answering) return;
  const { kind, input, where, isEmpty } = answering;
  if (isEmpty) return expect(panel.figures).toEqual([]);
  const { verdict, figures } = await analyse(kind, input, { earth: panel.fields['Earth model'], where });
  expect({ kind, headings: panel.headings, figures: panel.figures }).toEqual({
    kind,
    headings: verdict ? [squeezed(verdict)] : [],
    figures: figures
      .filter(({ isUnread }) => !isUnread)
      .map((figure) => squeezed(formatCell(figure.value, figure, panel.units))),
  });
}
