import type { SourceFile } from '../../files/source-file.ts';

/** The user's own runways, which searches use until the page is closed. An approach keeps the runway that it took. */
export const ownRunways = $state<{ file?: SourceFile | undefined }>({});
