import { quoteKey, withNames } from '../../base/input-error.ts';
import { replaceMentions } from '../../text/mentions.ts';
import { timeLeft } from '../../text/time-left.ts';
import { flagOf } from './flags.ts';

/** These can move the cursor, recolour the terminal, or reverse the digits that follow them. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Users' text as part of one line. */
export function printable(text: string): string {
  return text.replace(CONTROLS, ' ');
}

/** For whole lines of any format, which keep their tabs and their ends. In JSON the escape means the same. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control, index: number) =>
    '\t\n'.includes(control) || text.startsWith('\r\n', index)
      ? control
      : `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The options of `readPlaces`, each of which has a flag of the same name. */
const READER_OPTIONS = /^(\w+Column|heightUnit|encoding|crs|sheet|layer)$/;

/** Module state is safe here, since a process is one run of the command. */
const warningLog: string[] = [];

/** The warnings printed so far, for a report or workbook to include. */
export function warningsSoFar(): readonly string[] {
  return warningLog;
}

function namesOf(key: string): string[] {
  return [READER_OPTIONS.test(key) ? flagOf(key) : quoteKey(key)];
}

export function warn(message: string): void {
  warningLog.push(message);
  process.stderr.write(`warning: ${printable(replaceMentions(message, namesOf))}\n`);
}

export function printError(sentence: string, fields: readonly string[] = []): void {
  process.stderr.write(`error: ${printable(withNames(sentence, fields.flatMap(namesOf)))}\n`);
}

const QUIET_MS = 300;

/** Shows progress on a terminal, once the work has run long enough to need it. */
export async function withProgress<Value>(
  what: string,
  work: (onProgress: (fraction: number) => void) => Promise<Value>,
): Promise<Value> {
  const startMs = Date.now();
  let lastMs = startMs;
  let isShowing = false;
  try {
    return await work((fraction) => {
      if (!process.stderr.isTTY || Date.now() - lastMs < QUIET_MS) return;
      [lastMs, isShowing] = [Date.now(), true];
      const left = timeLeft(fraction, (lastMs - startMs) / 1000);
      process.stderr.write(`\r${what}: ${Math.floor(100 * fraction)}%${left ? `, ${left}` : ''}\u001b[K`);
    });
  } finally {
    if (isShowing) process.stderr.write('\r\u001b[K');
  }
}
