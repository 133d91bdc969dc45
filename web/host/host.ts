// What the Rust side needs of the browser beyond the DOM. `web/page/src/browser/host.rs` is the other side.

import { Editor } from "./editor/editor";
import { Fitter } from "./fitter";
import { INLINE_WASM, locate } from "./load";
import { Motion } from "./motion";
import { Solver } from "./worker/solver";

const PNG_SCALE = 3;
const MAX_PNG_SIDE = 4096;

let solver: Solver | undefined;
let hosts = 0;

export class Host {
  readonly locate = locate;
  private readonly asker = hosts++;

  constructor(
    private readonly wasm: Uint8Array,
    readonly home: string | undefined,
    private readonly root: HTMLElement,
  ) {}

  ask(request?: Uint8Array): Promise<Uint8Array> {
    return (solver ??= new Solver(this.wasm)).ask({ asker: this.asker, request });
  }

  /** Lets the worker forget this one's problem. */
  leave(): void {
    this.ask().catch(reportError);
  }

  /** Tells the page around how an attempt at an exercise went. */
  announce(exercise: string, result: string, attempts: number): void {
    const detail = { exercise, result, correct: result === "right", attempts };
    this.root.dispatchEvent(new CustomEvent("schunif-result", { detail, bubbles: true, composed: true }));
  }

  async fetchJson(file: string): Promise<unknown> {
    return (await fetch(locate(file), { cache: "no-cache" })).json();
  }

  editor(...options: ConstructorParameters<typeof Editor>): Editor {
    return new Editor(...options);
  }

  fitter(stage: HTMLElement): Fitter {
    return new Fitter(stage);
  }

  motion(stage: HTMLElement): Motion {
    return new Motion(stage);
  }

  async copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  }

  save(name: string, content: string | Blob): void {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /** Saves `svg`, or a PNG that is fine enough for a slide. It rejects if the page forbids the drawing. */
  async saveFigure(name: string, svg: string): Promise<void> {
    if (!name.endsWith(".png")) {
      return this.save(name, svg);
    }
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
    const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    this.save(name, await canvas.convertToBlob());
  }

  standalone(markup: string): string {
    const home = locate("./").replaceAll("&", "&amp;").replaceAll('"', "%22");
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>A schematic unification problem</title>
<main style="max-width:64em;margin:2em auto">
${markup}
</main>
<script type="application/wasm" id="${INLINE_WASM}" data-home="${home}">${base64(this.wasm)}</script>
<script>(${String(schunifScript)})()</script>
</html>
`;
  }
}

function base64(bytes: Uint8Array): string {
  const CHUNK = 3 * 4096;
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK)));
  }
  return text;
}
