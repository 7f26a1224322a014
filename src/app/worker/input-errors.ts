import { transferHandlers, type TransferHandler } from 'comlink';
import { InputError, packError, unpackError, type PackedError } from '../../base/input-error.ts';

const usual = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, { packed?: PackedError }>;

/** Left to itself, comlink keeps only an error's name, message and stack. Both the page and the worker call this. */
export function carryInputErrors(): void {
  const handler: typeof usual = {
    ...usual,
    serialize: (thrown) =>
      thrown.value instanceof InputError
        ? [{ packed: packError(thrown.value) }, []]
        : usual.serialize(thrown),
    deserialize(sent) {
      if (sent.packed) throw unpackError(sent.packed);
      return usual.deserialize(sent);
    },
  };
  transferHandlers.set('throw', handler);
}
