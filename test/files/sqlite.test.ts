import { expect, test } from 'vitest';
import { openDatabase } from '../../src/files/sqlite.ts';

test('a database opens again from its bytes, and changing it leaves those bytes alone', async () => {
  const first = await openDatabase();
  first.run("CREATE TABLE sites (name TEXT); INSERT INTO sites VALUES ('Köln')");
  const bytes = Buffer.from(first.export());
  first.close();
  const before = Buffer.from(bytes);
  const second = await openDatabase(bytes);
  expect(second.exec('SELECT name FROM sites')[0]!.values).toEqual([['Köln']]);
  second.run('DELETE FROM sites');
  second.close();
  expect(bytes.equals(before)).toBe(true);
});
