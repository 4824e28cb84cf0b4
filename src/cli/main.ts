#!/usr/bin/env node
import { runCommand } from '../index.js';

const LINGER_MS = 1000;

// Should the run be left waiting for nothing, as by a plug-in, Node ends; that must not look like a pass.
process.exitCode = 1;

runCommand(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  // A plug-in may have left a timer or a socket open. Once all output is written, that must not keep us from ending.
  setTimeout(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())), LINGER_MS).unref();
});
