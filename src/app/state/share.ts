import { findLayerFields, type Values } from '../../engine/input/field.ts';
import { LONGEST_LINK, writeLink, writeScenario } from '../../scenario/scenario-file.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { download } from './download.ts';
import { notices } from './notices.svelte.ts';
import { workspace } from './workspace.svelte.ts';

/** Every browser opens a link of this length. */
const LONGEST_FILTERED_LINK = 250_000;

export function saveScenario(): void {
  download(
    'scenario',
    'sightline.json',
    new Blob([writeScenario(workspace.toScenario())], { type: 'application/json' }),
  );
}

/** The work without the records that its layers' filters drop. */
function withoutHiddenRecords(): Scenario {
  const scenario = workspace.toScenario();
  const analyses = scenario.analyses.map((saved, index) => {
    const { analysis, input, where } = workspace.entries[index]!;
    const lists = (where ? findLayerFields(analysis.schema) : []).flatMap(([key]) => {
      const shown = new Set((input as Values)[key] as unknown[] | undefined);
      const kept = ((saved.input as Values)[key] as unknown[] | undefined)?.filter((record) =>
        shown.has(record),
      );
      // An analysis needs some records even if none of them passes.
      return kept?.length ? [[key, kept] as const] : [];
    });
    return { ...saved, input: { ...saved.input, ...Object.fromEntries(lists) } };
  });
  const { selection } = scenario;
  // Its number among those that are left.
  const member = selection?.member === undefined ? undefined : workspace.memberIndex;
  return { ...scenario, analyses, selection: selection && { ...selection, member } };
}

export async function copyLink(): Promise<void> {
  const whole = writeLink(workspace.toScenario());
  const fragment =
    whole ??
    (workspace.entries.some(({ where }) => where)
      ? writeLink(withoutHiddenRecords(), LONGEST_FILTERED_LINK)
      : undefined);
  if (!fragment) {
    const text =
      'The loaded data is too large for a link. Send a scenario file instead, which holds everything.';
    return notices.show({
      topic: 'link',
      text,
      stays: true,
      actions: [{ label: 'Save the scenario', run: saveScenario }],
    });
  }
  const url = `${location.origin}${location.pathname}#${fragment}`;
  const isLocal = ['127.0.0.1', 'localhost'].includes(location.hostname);
  const remarks = [
    !whole && 'It holds only what passes the filters, since the whole is too large.',
    fragment.length > LONGEST_LINK &&
      'It is so long that mail and chat may cut it short, and a scenario file is safer.',
    isLocal && 'It opens for anyone who runs Sightline at this same local address.',
  ];
  try {
    await navigator.clipboard.writeText(url);
    notices.show({
      topic: 'link',
      text: ['Link copied.', ...remarks.filter(Boolean)].join(' '),
    });
  } catch {
    notices.show({
      topic: 'link',
      text: 'The browser would not copy the link. Copy it from here:',
      details: [url],
    });
  }
}
