import { defineConfig } from "vitest/config";

export default defineConfig({
  // The timeout only catches hangs: speed is the benchmarks' business.
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 120_000, hookTimeout: 120_000 },
});
