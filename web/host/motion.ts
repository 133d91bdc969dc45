// Moves each glyph of the stage from where it stood in the last scene to where it stands now.
//
// Everything first goes up or down to its new line, and only then along it. So pieces of one
// equation never cross on their way to two, and rows make room before anything enters it.

interface Shift {
  x: number;
  y: number;
}

/** How a glyph gets to its place: it is new, it does not take part, or it comes from elsewhere. */
type Way = "new" | "still" | Shift;

/** The stage of one playground. Its glyphs carry `data-tag`, and a copy also `data-copy-of`. */
export class Motion {
  private places = new Map<string | undefined, Shift>();
  private running: Animation[] = [];
  private frame = 0;

  constructor(private readonly stage: HTMLElement) {}

  /** Takes in the scene that is being drawn, and moves there in `duration` ms unless that is 0. */
  follow(duration: number): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      this.running.splice(0).forEach((animation) => animation.cancel());
      const before = this.places;
      this.places = this.measure();
      if (duration > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
        for (const row of this.stage.querySelectorAll<HTMLElement>(":is(li, label) > .math")) {
          this.start(row, this.plan(row, before, duration), duration);
        }
      }
    });
  }

  private measure(): Map<string | undefined, Shift> {
    const origin = this.stage.getBoundingClientRect();
    const place = (glyph: HTMLElement): [string | undefined, Shift] => {
      const { x, y } = glyph.getBoundingClientRect();
      return [glyph.dataset.tag, { x: x - origin.x, y: y - origin.y }];
    };
    return new Map([...this.stage.querySelectorAll<HTMLElement>("[data-tag]")].map(place));
  }

  /** The way of `element`, if all its glyphs share one. Otherwise its parts are set off singly. */
  private plan(element: HTMLElement, before: Motion["places"], duration: number): Way {
    const { tag, copyOf } = element.dataset;
    const now = this.places.get(tag);
    if (now) {
      const old = before.get(copyOf ?? tag);
      return old ? { x: Math.round(old.x - now.x), y: Math.round(old.y - now.y) } : "new";
    }
    const parts = [...element.children] as HTMLElement[];
    const ways = parts.map((part) => this.plan(part, before, duration));
    const [first = "still"] = ways;
    // A binding that is left behind goes in one piece, even if its lines break differently there.
    if (ways.every((way) => areAlike(way, first)) || element.closest(".left-behind")) {
      return first;
    }
    parts.forEach((part, at) => this.start(part, ways[at] ?? "still", duration));
    return "still";
  }

  private start(element: HTMLElement, way: Way, duration: number): void {
    const animate = (keyframes: PropertyIndexedKeyframes) => this.running.push(element.animate(keyframes, duration));
    if (way === "new") {
      animate({ opacity: [0, 0, 1], offset: [0, 0.75, 1] });
    } else if (way !== "still" && (way.x !== 0 || way.y !== 0)) {
      const transform = [`translate(${way.x}px,${way.y}px)`, `translate(${way.x}px,0)`, "none", "none"];
      animate({ transform, offset: [0, 0.4, 0.8, 1], easing: "ease-in-out" });
      if (element.querySelector(".arriving")) {
        this.lift(element, duration);
      }
    }
  }

  /** A term that travels over other rows rides on a card, so that no two formulas are printed over each other. */
  private lift(element: HTMLElement, duration: number): void {
    const card = { zIndex: 1, background: "var(--card)", boxShadow: "0 1px 6px #0004" };
    this.running.push(element.animate([card, card], 0.8 * duration));
  }
}

function areAlike(one: Way, other: Way): boolean {
  if (typeof one === "string" || typeof other === "string") {
    return one === other;
  }
  return Math.abs(one.x - other.x) <= 1 && Math.abs(one.y - other.y) <= 1;
}
