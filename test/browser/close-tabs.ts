import { afterAll } from 'vitest';
import { browser } from './session.ts';

// The browser outlives each file, and a tab left open would slow the next.
afterAll(() => Promise.all(browser.contexts().map((context) => context.close())));
