import { defineConfig, mergeConfig } from "vitest/config";
import { freshPackage, wasmPackage } from "./scripts/lib/paths.mjs";
import viteConfig from "./vite.config.ts";

export default mergeConfig(
  viteConfig,
  defineConfig({
    resolve: { alias: { "#wasm": wasmPackage(freshPackage) } },
    test: { include: ["tests/{unit,scripts}/**/*.test.ts"], testTimeout: 30_000 },
  }),
);
