import { LIMITS, requireSize, type SourceFile } from '../../files/source-file.ts';
import { describeProblem } from '../../files/table/problem.ts';
import type { Imported, ImportOptions, Preview } from '../../places/import/imported.ts';
import { counted } from '../../text/display.ts';
import { withoutMentions } from '../../text/mentions.ts';
import { useLoaded } from '../state/actions.ts';
import { notices } from '../state/notices.svelte.ts';
import { replaceWork } from '../state/start.ts';
import { Background } from '../worker/background.ts';
import type { Identified } from '../worker/identify.ts';

export interface Question {
  readonly fileName: string;
  readonly message: string;
  readonly preview: Preview;
  readonly about: 'position' | 'height';
  /** Undefined leaves the file unread. */
  answer(options: ImportOptions | undefined): void;
}

export const asking = $state<{ question?: Question }>({});

const reader = new Background();

function ask(
  fileName: string,
  message: string,
  preview: Preview,
  about: Question['about'],
): Promise<ImportOptions | undefined> {
  return new Promise((resolve) => {
    const answer = (options: ImportOptions | undefined): void => {
      asking.question = undefined;
      resolve(options);
    };
    asking.question = { fileName, message: withoutMentions(message), preview, about, answer };
  });
}

async function addImported(name: string, imported: Imported): Promise<void> {
  await useLoaded(imported, name);
  const { problems, warnings } = imported;
  const loaded =
    imported.type === 'routes'
      ? counted(imported.paths.length, 'route')
      : counted(
          imported.places.length + imported.shapes.length,
          imported.shapes.length > 0 ? 'feature' : 'place',
        );
  notices.show({
    topic: name,
    text: `Loaded ${loaded} from ${name}${problems.length > 0 ? `, and left out ${counted(problems.length, 'row')}` : ''}.`,
    details: [...warnings.map(withoutMentions), ...problems.map(describeProblem)],
  });
}

async function openFile(file: SourceFile, options: ImportOptions = {}): Promise<void> {
  const { name } = file;
  const found = await reader.call<Identified>((api) => api.identify(file, options));
  const doubt = found.type === 'question' ? found : found.type === 'places' ? found.heightDoubt : undefined;
  if (doubt) {
    const answer = await ask(
      name,
      doubt.message,
      doubt.preview,
      found.type === 'question' ? 'position' : 'height',
    );
    return answer && openFile(file, { ...options, ...answer });
  }
  if (found.type === 'places' || found.type === 'routes') return addImported(name, found);
  if (found.type === 'scenario') return replaceWork(found.scenario, name);
  if (found.type === 'elements') return useLoaded({ ...found, file });
  if (found.type !== 'question') await useLoaded(found);
  if (found.type === 'terrain') for (const text of found.warnings) notices.show({ text, stays: true });
}

/** Dropped, chosen or pasted. One file's failure does not stop the others. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    notices.show({ topic: 'reading', text: `Reading ${file.name}…`, stays: true });
    await notices.attempt(async () => {
      requireSize(file.name, file.size, LIMITS.fileBytes);
      await openFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    });
  }
  notices.dismiss('reading');
}

export function chooseFiles(): void {
  const chooser = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  chooser.addEventListener('change', () => void openFiles([...(chooser.files ?? [])]));
  chooser.click();
}
