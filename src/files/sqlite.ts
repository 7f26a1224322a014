import type { Database } from 'sql.js';

/**
 * An SQLite database in memory: a copy of `bytes`, or else an empty one. The caller must `close` it.
 * This build of sql.js holds its own WebAssembly, so no bundler has a second file to find.
 */
export async function openDatabase(bytes?: Uint8Array): Promise<Database> {
  const { default: loadSqlite } = await import('sql.js/dist/sql-wasm-inline.js');
  // sql.js would write into a Node Buffer, whose `slice` makes no copy.
  const plain = bytes && new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return new (await loadSqlite()).Database(plain);
}
