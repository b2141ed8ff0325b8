import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

export default defineConfig({
  test: {
    setupFiles: ["test/support/seed.ts"],
    // Generous, because time limits here only catch hangs. Speed is measured by `npm run bench`.
    testTimeout: 2 * MINUTE,
    hookTimeout: 10 * MINUTE,
    expect: { poll: { timeout: MINUTE, interval: 100 } },
    projects: [
      {
        extends: true,
        test: {
          name: "product",
          include: ["test/**/*.test.ts"],
          exclude: ["test/vscode/**", "**/node_modules/**"],
        },
      },
      {
        extends: true,
        test: {
          name: "vscode",
          include: ["test/vscode/**/*.test.ts"],
          globalSetup: ["test/support/vscode/extensions.ts"],
          // One editor at a time, after everything else: each takes a core or more.
          poolOptions: { forks: { singleFork: true } },
          sequence: { groupOrder: 1 },
          // The editor has races of its own, such as a key that arrives before a list is drawn.
          retry: 1,
        },
      },
    ],
  },
});
