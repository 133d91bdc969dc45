// Keeps the heading that the address names in its place, while the embeds above it take theirs.

/** How long an embed may go on growing after it has started. */
const SETTLING_MS = 4000;

let hasReaderMoved = false;

/** Notes when the reader takes over. After Back or a reload, the browser restores their own place. */
export function watchReader(): void {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  hasReaderMoved = visit?.type !== "navigate";
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown"]) {
    addEventListener(type, () => (hasReaderMoved = true), { capture: true, passive: true });
  }
  addEventListener("hashchange", () => (hasReaderMoved = false));
}

export function holdAnchor(embed: HTMLElement): void {
  const watcher = new ResizeObserver(() => {
    if (!hasReaderMoved) {
      document.querySelector(":target")?.scrollIntoView({ behavior: "instant" });
    }
  });
  watcher.observe(embed);
  setTimeout(() => watcher.disconnect(), SETTLING_MS);
}
