import type { Command } from '../compat/command/command.js';
import type { CommandContext } from '../compat/command/context.js';
/** A class that extends `Command`. */
export type CommandClass = new (context: Partial<CommandContext>) => Command;
/** Runs a command line as the program `tap-harness` does, with its signals and messages, and gives the exit status. */
export declare function runCommand(argv: readonly string[], commandClass?: CommandClass): Promise<number>;
