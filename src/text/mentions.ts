// A warning or note can name the fields to change, in brackets: "Give its encoding (`encoding`)." It must read well
// without them. The library leaves the keys, the command puts its flags there, and the app leaves them out.
// An error never does this: it is given its `fields`.
// A key may carry the value to give it, as in `ground=world`.
const MENTION = / \((`[^`]+`(?:, `[^`]+`)*)\)/g;

export function mention(...keys: readonly string[]): string {
  return keys.length > 0 ? ` (${keys.map((key) => `\`${key}\``).join(', ')})` : '';
}

function keysOf(list: string): string[] {
  return list.slice(1, -1).split('`, `');
}

/** Replaces each key with what the caller calls that field, such as its flags. A key with no names is left out. */
export function replaceMentions(message: string, namesOf: (key: string) => readonly string[]): string {
  return message.replace(MENTION, (_, list: string) => {
    const named = keysOf(list).flatMap((mentioned) => {
      const [key, ...value] = mentioned.split('=');
      return namesOf(key!).map((name) => [name, ...value].join(' '));
    });
    const names = [...new Set(named)];
    return names.length > 0 ? ` (${names.join(', ')})` : '';
  });
}

export function withoutMentions(message: string): string {
  return replaceMentions(message, () => []);
}
