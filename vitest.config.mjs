import { defineConfig } from 'vitest/config';

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  // Otherwise each file of @actions/workflow-parser draws a warning about its source map.
  logLevel: 'error',
  test: {
    include: ['__tests__/**/*.test.ts'],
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
