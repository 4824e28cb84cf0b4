import type { FailedTest } from '../evidence/failed-test.js';
import type { Frame, Scope } from '../scope.js';
import { mentionIn } from './mention.js';

const CAUGHT = 'Caught exception in subtest: ';

/** The place of a `Failed test` report, or that of the error if the test died. */
export function framesOfReport({ file, line, remarks }: FailedTest, name: string, scope: Scope): Frame[] {
  // Test::Class reports a method that dies at the call of `runtests`, and puts the error in the name.
  const inName = name.includes(' died (') ? mentionIn(name, scope) : undefined;
  if (inName) return [inName.frame];
  const reported = scope.frameAt(file, line);
  // Test2 reports a subtest that dies at its closing brace, which only a line of the same file betters.
  const caught = mentionIn(remarks.lines.find((remark) => remark.startsWith(CAUGHT)) ?? '', scope);
  return caught && caught.frame.file === reported[0]?.file ? [caught.frame] : reported;
}
