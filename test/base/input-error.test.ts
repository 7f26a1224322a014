import { expect, test } from 'vitest';
import {
  fieldsOf,
  InputError,
  packError,
  sentenceOf,
  unpackError,
  withNames,
} from '../../src/base/input-error.ts';

test('an error has its sentence and its fields apart, and its message has both', () =>
  expect(new InputError('Choose the columns.', { fields: ['latColumn', 'lonColumn'] })).toMatchObject({
    sentence: 'Choose the columns.',
    fields: ['latColumn', 'lonColumn'],
    message: 'Choose the columns (`latColumn`, `lonColumn`).',
  }));

test.each([
  ['Give one.', [], 'Give one.'],
  ['Give one. Or two.', ['--a', '--b', '--a'], 'Give one. Or two (--a, --b).'],
  ['Did you mean "m"?', ['--unit'], 'Did you mean "m" (--unit)?'],
  ['it has no epoch', ['$&'], 'it has no epoch ($&)'],
])('%s is given the names %j', (sentence, names, text) => expect(withNames(sentence, names)).toBe(text));

test.each([InputError, Error])('text that looks like a key is not taken for one', (Class) => {
  const error = new Class('There is no "Mast (`crs`)".');
  expect([sentenceOf(error), fieldsOf(error)]).toEqual(['There is no "Mast (`crs`)".', []]);
});

test('an error is the same after it has been copied as data', () => {
  const copy = (error) => unpackError(structuredClone(packError(error)));
  const error = new InputError('Give less.', { fields: ['rangesM[0]'], path: ['rangesM', 0] });
  expect(copy(error)).toBeInstanceOf(InputError);
  expect(copy(error)).toMatchObject({ message: error.message, fields: error.fields, path: error.path });
  expect(copy(new RangeError('Too deep'))).toStrictEqual(new Error('Too deep'));
});
