// What the manual keeps for its reader: the playground's theme, and their place on Back and reload.
//
// A browser puts the reader back at the same pixel. But the problems above it have another height until they are live,
// so the place is kept as a block of the page, and held until the reader moves.

/** @typedef {{ block: number, top: number }} Place */

const blocks = () => [...(document.querySelector("main")?.children ?? [])];
const KEY = `schunif.v2.place.${location.pathname}`;

function notePlace() {
  const block = blocks().findIndex((each) => each.getBoundingClientRect().bottom > 0);
  sessionStorage.setItem(KEY, JSON.stringify({ block, top: blocks()[block]?.getBoundingClientRect().top }));
}

/** @param {Place} place */
function holdPlace({ block, top }) {
  const watcher = new ResizeObserver(() => scrollBy(0, (blocks()[block]?.getBoundingClientRect().top ?? top) - top));
  watcher.observe(document.body);
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown", "hashchange"]) {
    addEventListener(type, () => watcher.disconnect(), { capture: true, passive: true, once: true });
  }
}

try {
  document.documentElement.dataset.theme = localStorage.getItem("schunif.v1.theme") ?? "auto";
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const place = visit?.type === "navigate" ? null : sessionStorage.getItem(KEY);
  if (place) {
    history.scrollRestoration = "manual";
    addEventListener("DOMContentLoaded", () => holdPlace(JSON.parse(place)));
    // Links within the page are the browser's business again.
    addEventListener("load", () => setTimeout(() => (history.scrollRestoration = "auto")));
  }
  addEventListener("pagehide", notePlace);
} catch {
  // Where storage is forbidden, the system's theme and the browser's own place must do.
}
