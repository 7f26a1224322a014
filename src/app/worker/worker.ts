import { expose } from 'comlink';
import type { SourceFile } from '../../files/source-file.ts';
import type { ImportOptions } from '../../places/import/imported.ts';
import type { ListedApproach } from '../../procedures/find.ts';
import type { Identified } from '../../scenario/recognise.ts';
import { carryInputErrors } from './input-errors.ts';
import { split, type Part } from './parts.ts';
import { browserThreads } from './threads.ts';
import { sendAnalysis } from './transfer.ts';

const api = {
  sendAnalysis: ((kind, input, options, ...rest) =>
    sendAnalysis(kind, input, { ...options, threads: browserThreads() }, ...rest)) as typeof sendAnalysis,

  async identify(file: SourceFile, options: ImportOptions): Promise<{ head: Identified; parts: Part[] }> {
    return split(await (await import('../../scenario/recognise.ts')).identify(file, options));
  },

  async approachesAt(code: string, file: SourceFile): Promise<ListedApproach[]> {
    return (await import('../../procedures/find.ts')).approachesAt(code, file);
  },
};

export type WorkerApi = typeof api;
carryInputErrors();
expose(api);
