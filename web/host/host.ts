// What the Rust side needs of the browser beyond the DOM. `web/page/src/browser/host.rs` is the other side.

import type { Editor } from "./editor/editor";
import { Fitter } from "./fitter";
import { withFonts } from "./fonts";
import { INLINE_WASM, locate, type Wasm } from "./load";
import { Motion } from "./motion";
import { inlineParts, part } from "./parts";
import { Solver } from "./worker/solver";

/** The event by which an embed tells its element of a student's progress. It does not leave the element. */
export const PROGRESS = "schunif-progress";

const PNG_SCALE = 3;
const MAX_PNG_SIDE = 4096;

let solver: Solver | undefined;
let hosts = 0;

export class Host {
  readonly locate = locate;
  private readonly asker = hosts++;
  private onReply = () => {};
  /** Resolves when the page has taken in the worker's first reply, which as a rule has the verdict. */
  readonly replied = new Promise<void>((resolve) => (this.onReply = () => void setTimeout(resolve)));

  constructor(
    private readonly wasm: Wasm,
    readonly home: string | undefined,
    private readonly root: HTMLElement,
  ) {}

  ask(request?: Uint8Array): Promise<Uint8Array> {
    const reply = (solver ??= new Solver(this.wasm.module)).ask({ asker: this.asker, request });
    reply.then(this.onReply, this.onReply);
    return reply;
  }

  /** Lets the worker forget this one's problem. */
  leave(): void {
    this.ask().catch(reportError);
  }

  /** Tells the page around how an attempt at an exercise went. On a sheet, the problem has a `number`. */
  announce(exercise: string, result: string, attempts: number, number?: number): void {
    const detail = { exercise, result, correct: result === "right", attempts, ...(number && { number }) };
    this.root.dispatchEvent(new CustomEvent("schunif-result", { detail, bubbles: true, composed: true }));
  }

  /** Tells the element around how far its student has come. */
  keep(progress: string): void {
    this.root.dispatchEvent(new CustomEvent(PROGRESS, { detail: progress }));
  }

  async fetchJson(file: string): Promise<unknown> {
    return (await fetch(locate(file), { cache: "no-cache" })).json();
  }

  /** Resolves to what makes an editor. Its script is not fetched before there is a verdict. */
  async editors(): Promise<{ make(...options: ConstructorParameters<typeof Editor>): Editor }> {
    await this.replied;
    const { Editor } = await part("editor");
    return { make: (...options) => new Editor(...options) };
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
  async saveFigure(name: string, figure: string): Promise<void> {
    const svg = await withFonts(figure);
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

  async standalone(markup: string): Promise<string> {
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
<script type="application/wasm" id="${INLINE_WASM}" data-home="${home}">${base64(this.wasm.bytes)}</script>
${await inlineParts()}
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
