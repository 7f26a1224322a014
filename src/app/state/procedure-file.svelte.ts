import type { SourceFile } from '../../files/source-file.ts';
import type { ListedAirport } from '../../procedures/file.ts';
import type { ListedApproach } from '../../procedures/find.ts';
import { Background } from '../worker/background.ts';

/** The user's file of procedures, until the page is closed. An approach keeps only the records that it took. */
export class ProcedureFile {
  private last: { code: string; approaches: Promise<ListedApproach[]> } | undefined;

  constructor(
    readonly file: SourceFile,
    readonly airports: readonly ListedAirport[],
  ) {}

  has(code: string | undefined): code is string {
    return this.airports.some((airport) => airport.code === code);
  }

  /** In a worker of its own, whose memory is given back at once. */
  approachesAt(code: string): Promise<ListedApproach[]> {
    if (this.last?.code !== code) {
      const reader = new Background();
      const approaches = reader.call((api) => api.approachesAt(code, this.file)).finally(() => reader.stop());
      this.last = { code, approaches };
    }
    return this.last.approaches;
  }
}

export const ownProcedures = $state<{ loaded?: ProcedureFile | undefined }>({});
