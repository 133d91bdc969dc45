import { defineConfig } from "@playwright/test";

export default defineConfig({
  testIgnore: "hosts/**",
  outputDir: "../target/playwright",
  reporter: "list",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 40_000,
    viewport: { width: 1280, height: 800 },
    // Without this, a machine that has no GPU imitates one, which is slow.
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] },
  },
});
