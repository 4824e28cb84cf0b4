const FAILED_TEST = /^\s*#\s+Failed test\b/;
const GOES_ON = /^\s*#(?! Subtest\b)/;
const OF_PERL = /^\s*# (?:Looks like your? |Tests were run but)|^[^#\s].* at \S+ line \d+\.$/;
const POINT = /^(?:not )?ok\b/;

/**
 * The lines of one stream, where a test's two went into one log. They can be told apart only by their look, and they
 * must be: standard error is not buffered, and so stands anywhere but beside its point.
 */
export function* unmerge(lines: Iterable<string>, stream: 'stdout' | 'stderr'): Generator<string> {
  let isInFailure = false;
  for (const line of lines) {
    isInFailure = FAILED_TEST.test(line) || (isInFailure && GOES_ON.test(line));
    const isStderr = isInFailure || (line.length < 4000 && OF_PERL.test(line) && !POINT.test(line));
    if (isStderr === (stream === 'stderr')) yield line;
  }
}
