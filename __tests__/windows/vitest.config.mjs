import { defineConfig } from 'vitest/config';
import ordinary from '../../vitest.config.mjs';

export default defineConfig({
  ...ordinary,
  test: {
    ...ordinary.test,
    projects: undefined,
    include: ['__tests__/windows/*.windows.ts'],
    maxWorkers: 1,
    maxConcurrency: 3,
  },
});
