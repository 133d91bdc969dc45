// Records Play on the built site's opening problem as docs/play.gif, for the README. It needs ImageMagick.

import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

import { settle, SITE, withSite } from "../bench/site.js";

const FRAMES = "target/animation";
/** How long the first and the last frame stay, in ms. */
const REST = 2500;
/** The least time between two frames, in ms. It keeps the file small, and ImageMagick within its memory limit. */
const GAP = 125;

await withSite(async (browser) => {
  rmSync(FRAMES, { recursive: true, force: true });
  mkdirSync(FRAMES, { recursive: true });
  const page = await browser.newPage({ viewport: { width: 1120, height: 690 } });
  await page.goto(SITE);
  await settle(page);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("2×");

  /** @type {number[]} */
  const times = [];
  const shoot = async () => {
    times.push(performance.now());
    await Promise.all([page.screenshot({ path: `${FRAMES}/${times.length - 1}.png` }), setTimeout(GAP)]);
  };
  await shoot();
  await page.getByRole("button", { name: "Play" }).click();
  while (await page.getByRole("button", { name: "Pause" }).isVisible()) {
    await shoot();
  }
  await settle(page);
  await shoot();

  const frames = times.flatMap((time, at) => {
    const next = at === 0 ? undefined : times[at + 1];
    return ["-delay", String(Math.round((next ? next - time : REST) / 10)), `${FRAMES}/${at}.png`];
  });
  execFileSync("convert", [...frames, "+dither", "-layers", "RemoveDups", "-layers", "Optimize", "docs/play.gif"]);
});
