import { defineConfig } from "@playwright/test";

import base from "../playwright.config.js";

export default defineConfig({
  ...base,
  testIgnore: "node_modules/**",
  outputDir: "../../target/hosts",
  timeout: 300_000,
  use: { ...base.use, viewport: { width: 1280, height: 720 } },
});
