import { expect, test } from 'vitest';
import { mention, replaceMentions, withoutMentions } from '../../src/text/mentions.ts';

const MESSAGE = `Choose the columns (by heading)${mention('latColumn', 'lonColumn')}.`;

test('each door names the fields its own way', () =>
  expect([
    MESSAGE,
    replaceMentions(MESSAGE, (key) => (key === 'latColumn' ? ['--lat-column'] : [])),
    withoutMentions(MESSAGE),
  ]).toEqual([
    'Choose the columns (by heading) (`latColumn`, `lonColumn`).',
    'Choose the columns (by heading) (--lat-column).',
    'Choose the columns (by heading).',
  ]));
