import type { Trace } from '../conventions/trace.js';
import type { Frame, Scope } from '../scope.js';

/** JavaScript frameworks call a test's function as a method of one of these. */
const TEST_BODY = /^(?:Test|TestContext|SuiteContext|Context)\./;
/** What a script that runs its own tests calls them, and itself. */
const RUNNER_NAME = /^(?:f|fn|func|cb|callback|body|main|run|runTests?)$/;
/** An assertion on what a callback throws. It is what failed, and not the `throw`. */
const CATCHES = /\.(?:toThrow\w*|throws)\(/;
const LONGEST_CALL = 1000;

/** The frame that a reader wants to see: the test's own line if the trace has it, else the innermost. */
export function chooseFrame({ frames, declaration }: Trace, scope: Scope): Frame | undefined {
  // Beyond the test's function come the declarations of its parents, and whatever ran before it.
  const hasTestCode = frames.some(({ file }) => scope.isTestCode(file));
  const body = frames.findIndex(
    ({ file, name = '' }) =>
      TEST_BODY.test(name) && name.endsWith('<anonymous>') && (!hasTestCode || scope.isTestCode(file)),
  );
  const stack = body < 0 ? frames : frames.slice(0, body + 1);
  const outermost = stack.at(-1);
  const endsInTest = body >= 0 || outermost?.name === undefined;
  const candidates = [
    stack.filter(({ file }) => file === scope.testFile),
    stack.filter(({ file }) => file === declaration?.file),
    stack.filter(({ file }) => scope.isTestCode(file)),
    stack.filter(({ file }) => endsInTest && file === outermost?.file),
  ].find((own) => own.length > 0);
  return candidates ? outOfCheckers(candidates, scope) : (stack[0] ?? declaration);
}

/** Climbs out of shared checking functions, but not out of a callback that is written inside the test. */
function outOfCheckers(frames: readonly Frame[], scope: Scope): Frame | undefined {
  const hasFramework = frames.some(({ name = '' }) => TEST_BODY.test(name));
  let [chosen] = frames;
  let inner = chosen;
  for (const outer of frames.slice(1)) {
    if (!inner || TEST_BODY.test(inner.name ?? '')) break;
    const source = scope.sourceOf(outer.file);
    const code = source.line(outer.line) ?? '';
    if (callsByName(code, inner.name, hasFramework) || CATCHES.test(code)) {
      chosen = outer;
      inner = outer;
    } else if (outer.file === inner.file && source.statementHolds(outer.line, inner.line)) {
      inner = outer;
    }
  }
  return chosen;
}

function callsByName(code: string, qualifiedName: string | undefined, hasFramework: boolean): boolean {
  // Traces without names, those of bats and pytest, end at the test.
  if (qualifiedName === undefined) return true;
  const name =
    qualifiedName
      .replace(/\]$/, '')
      .split(/[ .:#]/)
      .at(-1) ?? '';
  const call = code.slice(0, LONGEST_CALL);
  const isTest = RUNNER_NAME.test(name) || (name.startsWith('test') && call.includes(`${name}()`));
  return name !== '' && (hasFramework || !isTest) && call.split(/[^\p{L}\p{N}_$]+/u).includes(name);
}
