// What the Rust side needs of the browser beyond the DOM. `web/page/src/host.rs` is the other side.

import { glide } from "./glide";
import { INLINE_WASM, locate } from "./load";
import { Solver } from "./worker";

export class Host {
  readonly solver: Solver;
  readonly locate = locate;
  readonly glide = glide;

  constructor(
    private readonly wasm: Uint8Array,
    readonly home: string,
  ) {
    this.solver = new Solver(wasm);
  }

  ask(request: Uint8Array): Promise<Uint8Array> {
    return this.solver.ask(request);
  }

  async copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  }

  save(name: string, content: string): void {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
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
