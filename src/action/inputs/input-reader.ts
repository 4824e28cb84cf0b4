import { badValue } from '../../base/quantities.js';
import { splitWords } from '../../base/words.js';

/** As `core.getBooleanInput` has them. */
const BOOLEANS = new Map([
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
]);
/** What a shell drops, and the quoted text in which it does not. */
const COMMENT_OR_CONTINUATION = /'[^']*'|"(?:\\.|[^"\\])*"|(\\\n|(?<!\S)#[^\n]*)|\\./gs;

/** Reads inputs by their form. One that is empty is one that was not given. */
export class InputReader {
  constructor(private readonly env: NodeJS.ProcessEnv) {}

  /** The value as typed, but for a byte order mark and with LF for each line end. */
  raw(name: string): string {
    return (this.env[`INPUT_${name.toUpperCase()}`] ?? '').replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  }

  text(name: string): string | undefined {
    return this.raw(name).trim() || undefined;
  }

  /** `parse` gets the input's name for its error. */
  parsed<Value>(name: string, parse: (setting: string, value: string) => Value): Value | undefined {
    const value = this.text(name);
    return value === undefined ? undefined : parse(settingOf(name), value);
  }

  boolean(name: string): boolean | undefined {
    return this.parsed(name, (setting, value) => BOOLEANS.get(value) ?? refuse(setting, value, 'true or false'));
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const expected = `one of ${choices.join(', ')}`;
    return this.parsed(
      name,
      (setting, value) => choices.find((each) => each === value) ?? refuse(setting, value, expected),
    );
  }

  /** A value that fits a pattern. */
  matching(name: string, pattern: RegExp, expected: string): string | undefined {
    return this.parsed(name, (setting, value) => (pattern.test(value) ? value : refuse(setting, value, expected)));
  }

  /** Whole lines, but for blank ones and comments. */
  lines(name: string): string[] {
    const lines = this.raw(name).split('\n');
    return lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
  }

  /** Shell commands, one a line. As in a shell, a backslash outside a comment continues one on the next line. */
  commands(name: string): string[] {
    const commands: string[] = [];
    for (const line of this.lines(name)) {
      const last = commands.at(-1) ?? '';
      const isContinued = /(?<!\\)\\$/.test(last) && !/\s#/.test(last);
      commands.push(isContinued ? `${commands.pop()?.slice(0, -1).trimEnd()} ${line}` : line);
    }
    return commands;
  }

  /** One item a line, which may end in a comment. What `exists` is taken as it is. */
  list(name: string, exists: (item: string) => boolean = () => false): string[] {
    const itemIn = (line: string): string =>
      [line, line.trim()].find((item) => item.trim() !== '' && exists(item)) ??
      line
        .trim()
        .replace(/^#.*|\s#(?:\s.*)?$/s, '')
        .trim();
    return this.raw(name).split('\n').map(itemIn).filter(Boolean);
  }

  /** The words that a shell would see, with nothing expanded. */
  words(name: string): string[] | undefined {
    return this.parsed(name, (setting, value) => {
      try {
        return splitWords(value.replace(COMMENT_OR_CONTINUATION, (whole, dropped) => (dropped ? '' : whole)));
      } catch {
        return refuse(setting, value, 'words as a shell takes them, with every quote closed');
      }
    });
  }
}

/** What messages call an input. */
export function settingOf(name: string): string {
  return `The input ${name}`;
}

/** Throws the error for a bad value. */
export function refuse(setting: string, value: string, expected: string): never {
  throw badValue(setting, value, expected);
}
