// A message names the fields that would mend it by their keys, in brackets, and is whole without them.
// The library leaves the keys, the command puts its flags there, and the app shows the message at the field.
const MENTION = / \((`[^`]+`(?:, `[^`]+`)*)\)/g;

export function mention(...keys: readonly string[]): string {
  return keys.length > 0 ? ` (${keys.map((key) => `\`${key}\``).join(', ')})` : '';
}

function keysOf(list: string): string[] {
  return list.slice(1, -1).split('`, `');
}

export function keysMentionedIn(message: string): string[] {
  return [...message.matchAll(MENTION)].flatMap(([, list]) => keysOf(list!));
}

/** Replaces each key with its names at one door. A key with none is left out. */
export function reworded(message: string, namesOf: (key: string) => readonly string[]): string {
  return message.replace(MENTION, (_, list: string) => {
    const names = [...new Set(keysOf(list).flatMap(namesOf))];
    return names.length > 0 ? ` (${names.join(', ')})` : '';
  });
}

export function withoutMentions(message: string): string {
  return reworded(message, () => []);
}
