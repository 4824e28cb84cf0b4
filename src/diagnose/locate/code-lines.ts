const LINE_COMMENT = /^\s*(?:#|\/\/|--|\/?\*)/;
const LONGEST_LINE = 2000;

/** Runs of lines whose strings name no test: block comments, and the SQL that fills a test's tables. */
const SPANS: readonly { opening: RegExp; closing: RegExp }[] = [
  // Not `/*)`, which is a pattern in a shell's `case`.
  { opening: /^\s*\/\*+(?: |$)/, closing: /\*\// },
  { opening: /^(?:INSERT INTO|UPDATE \S+ SET|DELETE FROM) /i, closing: /;|\$\w*\$/ },
];

/** The lines of a source that can name a test, each with its number. Long ones are cut. */
export function* codeLinesOf(lines: readonly string[]): Generator<{ text: string; line: number }> {
  let closing: RegExp | undefined;
  for (const [index, whole] of lines.entries()) {
    const text = whole.slice(0, LONGEST_LINE).trimEnd();
    closing ??= SPANS.find(({ opening }) => opening.test(text))?.closing;
    if (closing?.test(text)) closing = undefined;
    else if (!closing && !LINE_COMMENT.test(text)) yield { text, line: index + 1 };
  }
}
