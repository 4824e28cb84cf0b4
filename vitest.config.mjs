import { defineConfig } from 'vitest/config';

/** The action waits only seconds for some things, and would not get them on cores that other tests keep busy. */
const ON_IDLE_CORES = ['__tests__/action/history.test.ts'];

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  // Otherwise each file of @actions/workflow-parser draws a warning about its source map.
  logLevel: 'error',
  test: {
    projects: [
      { extends: true, test: { name: 'together', include: ['__tests__/**/*.test.ts'], exclude: ON_IDLE_CORES } },
      {
        extends: true,
        test: { name: 'alone', include: ON_IDLE_CORES, maxWorkers: 1, maxConcurrency: 1, sequence: { groupOrder: 1 } },
      },
    ],
    exclude: ['__tests__/fixtures/**'],
    // Generous, as most tests start real processes; they guard against hangs and say nothing of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 3,
    maxConcurrency: 3,
    server: {
      deps: {
        // It imports JSON in a way that Node refuses.
        inline: [/@actions[\\/]workflow-parser/],
        // The bundle is loaded by Node itself, as for its users.
        external: [/[\\/]dist[\\/](?:library|core)[\\/]/],
      },
    },
  },
});
