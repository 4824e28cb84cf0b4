// Counts a TAP file with npm's tap-parser, printing nothing else.
import { createReadStream } from 'node:fs';
import { Parser } from 'tap-parser';

createReadStream(process.argv[2]).pipe(
  new Parser(({ count, fail }) => console.log(JSON.stringify({ tests: count, failed: fail }))),
);
