/** Where downloads are kept: a folder for the command, IndexedDB for the app. */
export interface Cache {
  get(key: string): Promise<Uint8Array | undefined>;
  set(key: string, bytes: Uint8Array): Promise<void>;
}
