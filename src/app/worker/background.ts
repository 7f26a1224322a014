import { wrap, type Remote } from 'comlink';
import type { Input, Kind } from '../../analyses/registry.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { ImportOptions } from '../../places/import/imported.ts';
import type { Options, Result } from '../../scenario/analyse.ts';
import type { Identified } from './identify.ts';
import { join, type Part } from './parts.ts';
import { receiveAnalysis } from './transfer.ts';
import type { WorkerApi } from './worker.ts';

export class Cancelled extends Error {}

/** One worker, started when first needed. Stopping it is the only way to interrupt a computation. */
export class Background {
  private running:
    { worker: Worker; api: Remote<WorkerApi>; rejects: Set<(error: Error) => void> } | undefined;

  async call<Value>(work: (api: Remote<WorkerApi>) => Promise<Value>): Promise<Value> {
    if (!this.running) {
      const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', () =>
        this.stop(new Error('The background worker failed. Reload the page and try again.')),
      );
      this.running = { worker, api: wrap<WorkerApi>(worker), rejects: new Set() };
    }
    const { api, rejects } = this.running;
    return new Promise((resolve, reject) => {
      rejects.add(reject);
      void work(api)
        .then(resolve, reject)
        .finally(() => rejects.delete(reject));
    });
  }

  stop(reason: Error = new Cancelled()): void {
    this.running?.worker.terminate();
    this.running?.rejects.forEach((reject) => reject(reason));
    this.running = undefined;
  }

  async identify(file: SourceFile, options: ImportOptions): Promise<Identified> {
    const { head, parts } = await this.call<{ head: Identified; parts: Part[] }>((api) =>
      api.identify(file, options),
    );
    return join(head, parts);
  }

  analyse(kind: Kind, input: Input, options: Options): Promise<Result> {
    return this.call((api) => receiveAnalysis(api, kind, input, options));
  }
}
