import { proxy, wrap, type Remote } from 'comlink';
import type { Options, Result } from '../../scenario/analyse.ts';
import type { Input, Kind } from '../../analyses/registry.ts';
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

  analyse(
    kind: Kind,
    input: Input,
    options: Options,
    onProgress: (fraction: number) => void,
  ): Promise<Result> {
    return this.call(async (api) => {
      const { result, lengths } = await api.run(kind, input, options, proxy(onProgress));
      const lists = [result, result.comparison].flatMap((findings) =>
        findings ? [findings.features, ...findings.tables.map(({ rows }) => rows)] : [],
      );
      await Promise.all(
        (lists as unknown[][]).map(async (list, index) => {
          while (list.length < lengths[index]!) list.push(...(await api.part(index, list.length)));
        }),
      );
      return { ...result, input };
    });
  }
}
