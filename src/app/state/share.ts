import { writeLink, writeScenario } from '../../scenario/scenario-file.ts';
import { download } from './download.ts';
import { notices } from './notices.svelte.ts';
import { workspace } from './workspace.svelte.ts';

export function saveScenario(): void {
  download(
    'scenario',
    'sightline.json',
    new Blob([writeScenario(workspace.toScenario())], { type: 'application/json' }),
  );
}

export async function copyLink(): Promise<void> {
  const fragment = writeLink(workspace.toScenario());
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
  try {
    await navigator.clipboard.writeText(url);
    notices.show({
      topic: 'link',
      text: `Link copied.${isLocal ? ' It opens for anyone who runs Sightline at this same local address.' : ''}`,
    });
  } catch {
    notices.show({
      topic: 'link',
      text: 'The browser would not copy the link. Copy it from here:',
      details: [url],
    });
  }
}
