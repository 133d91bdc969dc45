// How many frames Play drops on the paper's appendix, from its start to its end.

import { settle, SITE, withSite } from "./site.js";
import { EXAMPLES, median } from "./suite.js";

const appendix = EXAMPLES.find(({ name }) => name.includes("appendix"))?.text ?? "";

await withSite(async (browser) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${SITE}#problem=${encodeURIComponent(appendix)}`);
  await settle(page);
  await page.getByRole("button", { name: "Play" }).click();
  const gaps = await page.evaluate(async () => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    const times = [await nextFrame()];
    while (document.querySelector(".play")?.textContent === "Pause") {
      times.push(await nextFrame());
    }
    return times.slice(1).map((time, at) => time - (times[at] ?? 0));
  });
  const frame = median(gaps);
  const due = gaps.reduce((sum, gap) => sum + Math.max(1, Math.round(gap / frame)), 0);
  const share = (100 * (due - gaps.length)) / due;
  console.log(`Play dropped ${due - gaps.length} of ${due} frames of ${frame.toFixed(1)} ms: ${share.toFixed(1)}%.`);
});
