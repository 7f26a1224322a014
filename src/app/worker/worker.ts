import { expose } from 'comlink';
import type { SourceFile } from '../../files/source-file.ts';
import type { ImportOptions } from '../../places/import/imported.ts';
import type { Identified } from './identify.ts';
import { sendAnalysis } from './transfer.ts';

const api = {
  sendAnalysis,

  async identify(file: SourceFile, options: ImportOptions): Promise<Identified> {
    return (await import('./identify.ts')).identify(file, options);
  },
};

export type WorkerApi = typeof api;
expose(api);
