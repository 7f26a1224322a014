// Writes the reference's tables of fields, roles and limits.
import { writeFileSync } from 'node:fs';
import { composePage, PAGES } from './reference/pages.ts';

for (const path of Object.keys(PAGES) as (keyof typeof PAGES)[]) writeFileSync(path, await composePage(path));
