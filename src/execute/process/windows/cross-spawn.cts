interface CrossSpawn {
  /** What its `spawn` would start, without starting it. */
  _parse(
    program: string,
    args: readonly string[],
    options: { cwd: string; env: NodeJS.ProcessEnv },
  ): { command: string; args: string[]; file?: string; options: { windowsVerbatimArguments?: boolean } };
}

/** The library that quotes for `cmd.exe`, loaded on first use. */
function loadCrossSpawn(): CrossSpawn {
  return require('cross-spawn');
}

export = loadCrossSpawn;
