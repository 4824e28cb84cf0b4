import { isBlank, marginOf } from '../lines.js';
import { codeLinesOf } from './code-lines.js';
import type { SourceFile } from './source-file.js';

/** A string literal, by how it is used. */
export interface Literal {
  line: number;
  /** `title` names a test or a group. `first` and `last` are arguments of some other call. */
  role: 'title' | 'first' | 'last' | 'data';
}

/** A `CHECK(…)`, `REQUIRE(…)` or `FAIL(…)`. */
export interface Assertion {
  line: number;
  /** The line of the test case that holds it. */
  testCase: number | undefined;
}

const ESCAPED_QUOTE = /'\\''|'"'"'|\\['"`\\]|(?<=\w)''|''(?=\w)/g;
const DECLARE =
  /(?:^\s*|[;{)] |await |=> )(?:(?:t|st|tap|QUnit|Deno)\.)?(?:test|it|specify|describe|context|suite|module|subtest|step|(?:TEMPLATE_)?TEST_CASE\w*|SCENARIO|test_that|g_test_add\w*)(?:\.\w+){0,3} ?\(/;
/** What stands before a title: a call that declares a test, perhaps with a fixture, or its like in a shell or in Perl. */
const TITLE_CALL = new RegExp(
  String.raw`${DECLARE.source}\s?(?:\w+, )?$|^@(?:Test\w*|DisplayName)\($|(?:^\s*(?:@test|subtest|(?:RSpec\.)?[Dd]escribe|[Cc]ontext|[Ii]t)|\btest_expect_\w+(?: ['"]?[A-Z!][A-Z\d_,!]*['"]?)?) +$`,
);
/** A title without quotes: a word in a shell, or the class that a group is about. */
const BARE_TITLE = /^(\s*(?:test_expect_\w+|(?:RSpec\.)?describe(?= [A-Z])) )([a-zA-Z][\w.:-]*)(?=[ ,])/;
/** What marks the function below it as a test, whatever its name. */
const TEST_ATTRIBUTE = /^\s*(?:@Test\b|#\[(?:\w+::)?test\]|\[(?:Test|TestMethod|Fact|Theory)\])/;
const FIRST_ARGUMENT = /^\s*(?:await )?(?!expect|assert|echo|printf|grep)\w+ ?[( ]\s?(?:[A-Z]+ )?$/;
const DEFINITION =
  /^\s*(?:(?:static |public )?void |(?:async |public |local )?(?:def|function|fn|func) |sub )(?:\w+(?:::?|\.))?(\w+)(?:[ (]|$)(?!.*\);$)|^(\w+) ?\([^;]*$/;
/** Other functions are more likely what a test of the same name is about. cmocka's and KUnit's tests are known by their argument. */
const TEST_NAME = /.test|test./i;
const TEST_ARGUMENT = /\( ?(?:void ?\*\*|struct kunit ?\*)/;
/** `TEST(name)`, `START_TEST(name)`, `Test(suite, name, …)`, `TEST name(void)` and their like. */
const TEST_MACRO = /^\s*(?:(?:[A-Z_]*TEST[A-Z_]*|Test) ?\( ?(?:(\w+), ?)?(\w+) ?(?:\)(?!;)|,.*\{$)|TEST (\w+) ?\()/;
const TEST_CASE = /^\s*(?:(?:TEMPLATE_)?TEST_CASE|SCENARIO)/;
const ASSERTION = /\b(?:CHECK|CHECKED|REQUIRE|FAIL)(_[A-Z_]+)? ?\(/g;
/** What is filled in when a test runs: `%d`, `${row}` or `$row`. */
const PLACEHOLDER = /%[-+ ]?[\d.*]*(?:ll?|hh?|z)?[diuxXcsfgp]|\$\{[^{}]*\}|\$\w+/;
/** A call that only builds or logs a text, or an assignment. The test that uses the text is on some other line. */
const MAKES_TEXT = /(?:printf|format|print_msg|diag|note|echo|log)\w*[ (]|^\s*[\w$ *]+ ?:?=(?![=>])/i;
/** A call that reports a test which did not fail. */
const REPORTS_NO_FAILURE = /(?:\b|_)(?:pass|skip) ?\($/;
const LONGEST_LINE = 2000;
const LONGEST_CALL = 80;
const MOST_ASSERTION_LINES = 20;
const MOST_TEMPLATES = 500;
const MOST_BYTES = 16 * 1024 * 1024;
// More than a few of one name are as ambiguous as thousands, and every search would go through them.
const MOST_OF_A_NAME = 200;

/** Where a file has each string, test function and assertion. It is built once, so that any number of searches are cheap. */
export class NameIndex {
  /** Whether the file declares tests by title, so that its other strings are only data. */
  hasTitles = false;
  readonly #literals = new Map<string, Literal[]>();
  readonly #templates: { parts: string[]; literal: Literal }[] = [];
  readonly #definitions = new Map<string, number[]>();
  readonly #assertions = new Map<string, Assertion[]>();

  constructor({ lines, size }: SourceFile) {
    if (size > MOST_BYTES) return;
    let testCase: { line: number; margin: number } | undefined;
    for (const { text, line } of codeLinesOf(lines)) {
      if (TEST_CASE.test(text)) testCase = { line, margin: marginOf(text) };
      else if (text[testCase?.margin ?? 0] === '}' && marginOf(text) === testCase?.margin) testCase = undefined;
      this.hasTitles ||= declaresTest(text);
      this.#addLiterals(text, line, lines[line - 2] ?? '');
      for (const name of testsDefinedIn(text, lines[line - 2] ?? '')) append(this.#definitions, name, line);
      for (const call of text.matchAll(ASSERTION)) {
        const code = [text.slice(call.index + call[0].length), ...lines.slice(line, line + MOST_ASSERTION_LINES)];
        const expression = call[1] === '_FALSE' ? `!(${argumentsOf(code)})` : argumentsOf(code);
        append(this.#assertions, withoutBlanks(expression), { line, testCase: testCase?.line });
      }
    }
  }

  /** The strings whose whole text is this. */
  literals(text: string): readonly Literal[] {
    return this.#literals.get(withoutQuoting(text)) ?? [];
  }

  /** The strings that give this text once their placeholders are filled in. */
  templates(text: string): Literal[] {
    const bare = withoutQuoting(text);
    // An incomplete list could make one of two matches look like the only one.
    if (this.#templates.length >= MOST_TEMPLATES) return [];
    return this.#templates.flatMap(({ parts, literal }) => (fits(bare, parts) ? [literal] : []));
  }

  /** The lines that define a test function of this name. */
  definitions(name: string): readonly number[] {
    return this.#definitions.get(name) ?? [];
  }

  /** The assertions of this expression. */
  assertions(expression: string): readonly Assertion[] {
    return this.#assertions.get(withoutBlanks(expression)) ?? [];
  }

  /** Takes the text between every two quotes of a kind: a string that began on an earlier line cannot mislead it. */
  #addLiterals(text: string, line: number, previousLine: string): void {
    const code = text.replace(ESCAPED_QUOTE, '').replaceAll('$$', '`').replace(BARE_TITLE, "$1'$2'");
    for (const quote of ["'", '"', '`']) {
      let open = code.indexOf(quote);
      for (let close = code.indexOf(quote, open + 1); close > 0; close = code.indexOf(quote, close + 1)) {
        // A name may be a format, which ends its own line and doubles a percent sign.
        const content = code
          .slice(open + 1, close)
          .replace(/\\n$/, '')
          .replaceAll('%%', '%');
        if (/[\p{L}\p{N}]/u.test(content)) {
          const lead = code.slice(0, open);
          const call = isBlank(lead) ? continued(previousLine) : lead;
          const role = roleOf(call, code.slice(close + 1));
          this.hasTitles ||= role === 'title';
          this.#addLiteral(withoutQuoting(content), { line, role }, call);
        }
        open = close;
      }
    }
  }

  #addLiteral(text: string, literal: Literal, call: string): void {
    if (REPORTS_NO_FAILURE.test(call.slice(-LONGEST_CALL))) return;
    append(this.#literals, text, literal);
    const parts = text.split(PLACEHOLDER);
    const isTemplate = parts.length > 1 && parts.some((part) => /\p{L}{3}/u.test(part));
    if (!isTemplate || MAKES_TEXT.test(call.slice(-LONGEST_CALL)) || this.#templates.length >= MOST_TEMPLATES) return;
    this.#templates.push({ parts, literal });
  }
}

/** Whether a text is these parts in order, with anything between them. */
function fits(text: string, [first = '', ...others]: readonly string[]): boolean {
  const last = others.pop() ?? '';
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let end = first.length;
  for (const part of others) {
    const start = text.indexOf(part, end);
    if (start < 0) return false;
    end = start + part.length;
  }
  return end <= text.length - last.length;
}

/** Whether a line has a call that declares a test, or a group of them. */
export function declaresTest(code: string): boolean {
  return DECLARE.test(code.trimStart().slice(0, LONGEST_LINE));
}

/** The names by which a test that starts on a line may be printed. */
function testsDefinedIn(code: string, previousLine: string): string[] {
  if (TEST_ATTRIBUTE.test(previousLine)) return /^[\w\s]*?(\w+) ?\(/.exec(code)?.slice(1) ?? [];
  const [, suite, inSuite, test = inSuite] = TEST_MACRO.exec(code) ?? [];
  if (test) return suite ? [`${suite}.${test}`, test] : [test];
  const defined = DEFINITION.exec(code)?.slice(1).find(Boolean);
  return defined && (TEST_NAME.test(defined) || TEST_ARGUMENT.test(code)) ? [defined] : [];
}

/** A line as it would lead up to the next, were the two one. */
function continued(line: string): string {
  return `${line.trim().replace(/ ?\\$| \/\/.*/, '')} `;
}

function roleOf(lead: string, trail: string): Literal['role'] {
  const call = lead.trimStart().slice(-LONGEST_CALL);
  if (TITLE_CALL.test(call)) return 'title';
  if (call.length < LONGEST_CALL && FIRST_ARGUMENT.test(call)) return 'first';
  return /^(?:::text)?\s*(?:[);]|$)/.test(trail) ? 'last' : 'data';
}

/** The code up to the parenthesis that closes a call. */
function argumentsOf(lines: readonly string[]): string {
  let code = '';
  let depth = 1;
  for (const line of lines) {
    for (const [token] of line.slice(0, LONGEST_LINE).matchAll(/"(?:\\.|[^"\\])*"?|'\\?.'|\/\/.*|[^"'/()]+|./g)) {
      if (token === '(') depth++;
      if ((token === ')' && --depth === 0) || code.length > LONGEST_LINE) return code;
      if (!token.startsWith('//')) code += token;
    }
  }
  return code;
}

/** Mocha also drops each `#` from a title, as in the customary `describe('#push()')`. */
function withoutQuoting(text: string): string {
  return text.replace(/['"`\\#]|\$\$/g, '').trim();
}

function withoutBlanks(code: string): string {
  return code.replace(/[\s\\]/g, '');
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [item]);
  else if (list.length < MOST_OF_A_NAME) list.push(item);
}
