// Finds the wasm and fetches it, once for the whole page.

import init from "schunif-page";

/** The id of the element in which a self-contained file carries the wasm, in base64. */
export const INLINE_WASM = "schunif-wasm";
/** The pause before a failed fetch is tried again. */
const PAUSE_MS = 400;
const UPLOAD = "Upload all of schunif's files. Where .wasm is refused, upload the one file of Share's “Download as HTML”.";
const COPIED = `Its script was copied into this page, away from its files. In pandoc and Quarto, give the tag data-external="1".`;

/** The module, and the bytes from which it was compiled. */
export interface Wasm {
  module: WebAssembly.Module;
  bytes: Uint8Array<ArrayBuffer>;
}

/** The bytes, and their compilation if that began while they were still coming. */
type Fetched = { bytes: Wasm["bytes"]; compiled?: Promise<WebAssembly.Module> };

/** The server has a newer script than this one, and no longer has this one's wasm. */
export class Outdated extends Error {}

/** The address of the script. There is none where a user's bundler has taken it in. */
let base: string | undefined;
/** Whether a generator has put the script's text in place of its address. */
let isCopied = false;
let fetchWasm: () => Promise<Fetched> = fromSite;
let loading: Promise<Wasm> | undefined;

/** Notes where the script came from. This can only be asked while it first runs. */
export function locateFiles(): void {
  const script = document.currentScript;
  // A module is never the current script, and a classic script may not mention `import.meta`.
  const source = script instanceof HTMLScriptElement ? script.src : /\bhttps?:\/\/\S+?(?=:\d+:\d+)/.exec(new Error().stack ?? "")?.[0];
  isCopied = source === "" || /^data:/.test(source ?? "");
  base = document.getElementById(INLINE_WASM)?.dataset.home ?? (source && !isCopied ? source : location.href);
}

/** Takes the wasm from `source`, for a script with no files beside it. */
export function carryWasm(source: () => Promise<Wasm["bytes"]>): void {
  fetchWasm = async () => ({ bytes: await source() });
}

/** Whether the playground and the manual lie beside the script. */
export function hasSite(): boolean {
  return base !== undefined;
}

/** The address of a file that lies beside the script. The empty name is that of the script itself. */
export function locate(file: string): string {
  return new URL(file, base).href;
}

/** Starts the module on this thread. An error says what to mend. */
export function load(): Promise<Wasm> {
  if (!loading) {
    loading = fetchWasm().then(instantiate);
    loading.catch(() => setTimeout(() => (loading = undefined)));
  }
  return loading;
}

async function instantiate({ bytes, compiled }: Fetched): Promise<Wasm> {
  try {
    const module = await (compiled ?? WebAssembly.compile(bytes));
    await init({ module_or_path: module });
    return { module, bytes };
  } catch (cause) {
    const advice = "If this page has a Content-Security-Policy, its script-src needs 'wasm-unsafe-eval'.";
    throw new Error(`schunif could not start its WebAssembly. ${advice} (${String(cause)})`, { cause });
  }
}

async function fromSite(): Promise<Fetched> {
  const inline = document.getElementById(INLINE_WASM)?.textContent;
  if (inline) {
    return { bytes: Uint8Array.from(atob(inline), (character) => character.charCodeAt(0)) };
  }
  return download().catch(async (error: unknown) => {
    if (await isOutdated()) {
      throw new Outdated(`schunif was updated. Reload the page. (${String(error)})`);
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    return download();
  });
}

/** Compiles the response as it comes, whatever content type the server gave it. */
async function download(): Promise<Fetched> {
  const url = locate(WASM_FILE);
  const unreachable = () => {
    throw new Error(`schunif could not fetch ${url}. ${advice(new URL(url))}`);
  };
  const missing = (answer: string | number) => new Error(`schunif needs ${url}, but the server answered ${answer}. ${isCopied ? COPIED : UPLOAD}`);
  const response = await fetch(url).catch(unreachable);
  if (!response.ok || !response.body) {
    throw missing(response.status);
  }
  const [toCompile, toKeep] = response.body.pipeThrough(showingProgress()).tee();
  const compiled = WebAssembly.compileStreaming(new Response(toCompile, { headers: { "Content-Type": "application/wasm" } }));
  // Its failure is reported only if the bytes do not show a better reason.
  compiled.catch(() => undefined);
  const bytes = new Uint8Array(await new Response(toKeep).arrayBuffer().catch(unreachable));
  // Some servers answer for a missing file with a page, and call that a success.
  if (bytes[0] !== 0) {
    throw missing("with another file");
  }
  return { bytes, compiled };
}

/** Moves the bar of the playground or the iframe, as the wasm goes by. */
function showingProgress(): TransformStream<Uint8Array, Uint8Array> {
  let count = 0;
  return new TransformStream({
    transform(chunk, stream) {
      count += chunk.length;
      document.querySelector("[data-schunif] .loading progress")?.setAttribute("value", String(count / WASM_BYTES));
      stream.enqueue(chunk);
    },
  });
}

/** Asks the server for this script, which also renews it in the browser's cache. */
async function isOutdated(): Promise<boolean> {
  const script = await fetch(locate(""), { cache: "reload" }).then((response) => response.text()).catch(() => "");
  return script.startsWith(`(function ${schunifScript.name}`) && !script.includes(WASM_FILE);
}

function advice(url: URL): string {
  if (isCopied) {
    return COPIED;
  }
  if (url.protocol === "file:") {
    return "A browser does not fetch from a folder. Serve it, as with python3 -m http.server, or use Share's “Download as HTML”.";
  }
  return url.origin === window.origin
    ? "Check the connection, and that any Content-Security-Policy allows it in connect-src."
    : "From another origin or a sandbox, its server must send the header Access-Control-Allow-Origin: *";
}
