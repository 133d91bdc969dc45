// Moves a binding smoothly from where it was to where it is, even from one list to another.

const TIMING: KeyframeAnimationOptions = { duration: 380, easing: "ease-in-out" };

/** Watches `stage`, whose rows carry their identity in `data-id`. */
export function glide(stage: HTMLElement): void {
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  let before = places(stage);
  let scheduled = false;
  const animate = () => {
    scheduled = false;
    const now = places(stage);
    for (const [id, { row, x, y }] of calm.matches ? [] : now) {
      const old = before.get(id);
      if (old && (old.x !== x || old.y !== y)) {
        row.animate({ transform: [`translate(${old.x - x}px,${old.y - y}px)`, "none"] }, TIMING);
      }
    }
    before = now;
  };
  // Waiting for the frame means one layout, however many changes came before it.
  new MutationObserver(() => {
    if (!scheduled) {
      scheduled = true;
      requestAnimationFrame(animate);
    }
  }).observe(stage, { childList: true, subtree: true });
}

/** Offsets within the stage, which neither scrolling nor a running animation changes. */
function places(stage: HTMLElement): Map<string | undefined, { row: HTMLElement; x: number; y: number }> {
  const rows = [...stage.querySelectorAll<HTMLElement>("[data-id]")];
  return new Map(rows.map((row) => [row.dataset.id, { row, x: row.offsetLeft, y: row.offsetTop }]));
}
