import { InputError } from '../../base/input-error.ts';

/** Fields that do not go together, or one that is missing. The command exits with 2 for it. */
export class UsageError extends InputError {}
