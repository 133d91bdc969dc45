// The longest task on a page's own thread.
//
// Tasks are timed from a trace, by the thread's own clock and by the clock on the wall. The second
// also counts the time in which the worker, the compositor or this script has the processor.

/** @typedef {{ name: string, pid: number, tid: number, dur?: number, tdur?: number, args?: { name?: string } }} TraceEvent */

/**
 * The longest during `act`, in ms by the first clock, and in brackets by the second.
 *
 * @param {import("@playwright/test").Browser} browser
 * @param {import("@playwright/test").Page} page
 * @param {(page: import("@playwright/test").Page) => Promise<void>} act
 */
export async function longestTask(browser, page, act) {
  await browser.startTracing(page, { categories: ["toplevel"] });
  await act(page);
  /** @type {TraceEvent[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threads = events.filter((event) => event.args?.name === "CrRendererMain");
  const tasks = events.filter((event) => threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid));
  /** @param {"dur" | "tdur"} clock */
  const most = (clock) => Math.round(tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000);
  return `${most("tdur")} (${most("dur")})`;
}
