// In a presentation nobody scrolls. So each box of the class `fits` gets the largest type in which it holds its content.

/** The sizes that are tried, as shares of the usual one. `style/present.css` applies them. */
const SIZES = [1, 0.9, 0.8, 0.7, 0.62, 0.55, 0.48];
/** Rather than take a smaller size than the first three, a box is crowded: its lists run on in a line. */
const TRIES = [...SIZES.slice(0, 3).map((size) => ({ size, isCrowded: false })), ...SIZES.map((size) => ({ size, isCrowded: true }))];

export class Fitter {
  private readonly changes = new MutationObserver(() => this.fit());
  private readonly sizes = new ResizeObserver(() => this.fit());

  constructor(private readonly stage: HTMLElement) {
    this.changes.observe(stage, { subtree: true, childList: true, attributeFilter: ["open"] });
    this.sizes.observe(stage);
  }

  stop(): void {
    this.changes.disconnect();
    this.sizes.disconnect();
  }

  private fit(): void {
    for (const box of this.stage.querySelectorAll<HTMLElement>(".fits")) {
      for (const { size, isCrowded } of TRIES) {
        box.style.setProperty("--fit", String(size));
        box.toggleAttribute("data-crowded", isCrowded);
        if (box.scrollHeight <= box.clientHeight + 1) {
          break;
        }
      }
    }
  }
}
