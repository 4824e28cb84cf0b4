import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { OpenSource } from '../process/supervise.js';
import { PROGRAM_EXTENSIONS } from '../process/windows/programs.js';
import { perlCall } from './perl.js';
import { type Source, SourceHandler } from './source.js';

/** Runs a program by the interpreter that its first line names, or else by its run bit. */
export class ExecutableHandler extends SourceHandler {
  canHandle({ file }: Source): number {
    if (!file) return 0;
    if (process.platform === 'win32' && PROGRAM_EXTENSIONS.includes(file.extension)) return 0.85;
    if (file.isBinary && (file.isExecutable || file.extension === '.exe')) return 0.85;
    return file.shebang || file.isExecutable ? 0.3 : 0;
  }

  open(source: Source): OpenSource {
    const { argument = '', shebang } = source.file ?? {};
    if (!shebang) return source.run([/[\\/]/.test(argument) ? argument : `./${argument}`]);
    // prove starts scripts by way of Perl, so they see the libraries too.
    return source.run([...interpreterOf(shebang), argument], perlCall(source.options).variables);
  }
}

/** Read here and not by the kernel, so that a script needs no run bit and may have been saved with CRLF or a BOM. */
function interpreterOf(shebang: string): string[] {
  const [program = '', ...args] = shebang.slice('#!'.length).trim().split(/\s+/);
  // Going round `env` saves a process, and lets us say which interpreter is missing.
  if (basename(program) === 'env' && /^[\w./+][^=]*$/.test(args[0] ?? '')) return args;
  return [process.platform === 'win32' && !existsSync(program) ? basename(program) : program, ...args];
}
