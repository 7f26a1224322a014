import { format, resolveConfig } from 'prettier';
import { composeFields } from './fields.ts';
import { composeLimits } from './limits.ts';

/** The pages of the reference that are made from the source, by path. */
export const PAGES = {
  'docs/reference/fields.md': composeFields,
  'docs/reference/limits.md': composeLimits,
};

/** Formatted as `npm run format` would, so that it leaves the page alone. */
export async function composePage(path: keyof typeof PAGES): Promise<string> {
  return format(await PAGES[path](), { ...(await resolveConfig(path)), plugins: [], parser: 'markdown' });
}
