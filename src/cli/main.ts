#!/usr/bin/env node
import { runCommand } from '../index.js';

const LINGER_MS = 1000;

process.exitCode = await runCommand(process.argv.slice(2));

// A plug-in may have left a timer or a socket open. Once all output is written, that must not keep us from ending.
setTimeout(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())), LINGER_MS).unref();
