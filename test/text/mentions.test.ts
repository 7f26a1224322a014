import { expect, test } from 'vitest';
import { keysMentionedIn, mention, replaceMentions, withoutMentions } from '../../src/text/mentions.ts';

const MESSAGE = `Choose the columns (by heading)${mention('latColumn', 'lonColumn')}.`;

test('each door names the fields its own way', () =>
  expect([
    keysMentionedIn(MESSAGE),
    replaceMentions(MESSAGE, (key) => (key === 'latColumn' ? ['--lat-column'] : [])),
    withoutMentions(MESSAGE),
  ]).toEqual([
    ['latColumn', 'lonColumn'],
    'Choose the columns (by heading) (--lat-column).',
    'Choose the columns (by heading).',
  ]));
