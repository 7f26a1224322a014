import { wrap, type Remote } from 'comlink';
import type { Input, Kind } from '../../analyses/registry.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { ImportOptions } from '../../places/import/imported.ts';
import type { Result } from '../../scenario/analyse.ts';
import type { Identified } from '../../scenario/recognise.ts';
import { carryInputErrors } from './input-errors.ts';
import { isLoadFailure, LOAD_FAILURE_TEXT, reportLoading, workerFailure } from './load-failure.ts';
import { join, type Part } from './parts.ts';
import { receiveAnalysis, type SentOptions } from './transfer.ts';
import type { WorkerApi } from './worker.ts';

carryInputErrors();

export class Cancelled extends Error {}

/** One worker, started when first needed. Stopping it is the only way to interrupt a computation. */
export class Background {
  private running:
    { worker: Worker; api: Remote<WorkerApi>; rejects: Set<(error: Error) => void> } | undefined;

  async call<Value>(work: (api: Remote<WorkerApi>) => Promise<Value>): Promise<Value> {
    if (!this.running) {
      const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', (event) => this.stop(workerFailure(event)));
      this.running = { worker, api: wrap<WorkerApi>(worker), rejects: new Set() };
    }
    const { api, rejects } = this.running;
    try {
      const value = await new Promise<Value>((resolve, reject) => {
        rejects.add(reject);
        void work(api)
          .then(resolve, reject)
          .finally(() => rejects.delete(reject));
      });
      reportLoading('worker-answered');
      return value;
    } catch (error) {
      if (!isLoadFailure(error)) throw error;
      const failure = new Error(LOAD_FAILURE_TEXT, { cause: error });
      // This worker would remember the failed import, and a new one tries it again.
      if (this.running?.api === api) this.stop(failure);
      reportLoading('worker-failed');
      throw failure;
    }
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

  analyse(kind: Kind, input: Input, options: SentOptions): Promise<Result> {
    return this.call((api) => receiveAnalysis(api, kind, input, options));
  }
}
