import { Option, type Command } from 'commander';
import { quoted } from '../../base/input-error.ts';
import { parseLengthLike, type LengthUnit } from '../../geodesy/lengths.ts';
import { counted } from '../../text/display.ts';
import { parseNumber } from '../../text/numbers.ts';

/** No real argument can hold this character. */
const ESCAPE = '\0';

/** Keeps the option parser from taking an argument such as `-33.9,151.2` for a flag. */
export function escapeNegatives(args: readonly string[]): string[] {
  return args.map((arg) => (/^-\.?\d/.test(arg) ? ESCAPE + arg : arg));
}

export function unescapeArgument(text: string): string {
  return text.replaceAll(ESCAPE, '');
}

export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value: string, previous: string[] = []) => [
    ...previous,
    value,
  ]);
}

export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices);
  const check = option.parseArg!;
  return option.argParser((value: string, previous: string) =>
    check(choices.find((known) => known.toLowerCase() === value.toLowerCase()) ?? value, previous),
  );
}

/** Call it once the command has all its options. After parsing, its result describes each flag that lost a value. */
export function watchRepeats(command: Command): () => string[] {
  const counts = new Map<Option, number>();
  for (const option of command.options.filter((each) => !each.isBoolean()))
    command.on(`option:${option.name()}`, () => counts.set(option, (counts.get(option) ?? 0) + 1));
  return () =>
    [...counts].flatMap(([option, count]) => {
      const kept: unknown = command.getOptionValue(option.attributeName());
      return count > 1 && typeof kept === 'string'
        ? `${option.long} is given ${counted(count, 'time')}, and only the last is used: ${quoted(unescapeArgument(kept))}. Give it once.`
        : [];
    });
}

/** Typed access to a command's options, by their camel-case names. Each gives undefined if the flag is absent. */
export class Flags {
  constructor(private readonly values: Record<string, unknown>) {}

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }

  all(name: string): string[] {
    return [this.values[name] ?? []].flat().map((value) => unescapeArgument(String(value)));
  }

  text<Text extends string = string>(name: string): Text | undefined {
    return this.all(name)[0] as Text | undefined;
  }

  parsed<Value>(name: string, parse: (text: string) => Value): Value | undefined {
    return this.all(name).map((text) => parse(text))[0];
  }

  number(name: string): number | undefined {
    return this.parsed(name, (text) => parseNumber(text, `value of ${flagOf(name)},`));
  }

  length(name: string, usualUnit: LengthUnit): number | undefined {
    return this.parsed(name, (text) => parseLengthLike(text, { unit: usualUnit }));
  }
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
