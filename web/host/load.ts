// Finds the wasm and fetches it, once for the whole page.

import init from "schunif-page";

/** The id of the element in which a self-contained file carries the wasm, in base64. */
export const INLINE_WASM = "schunif-wasm";

let base = "";
let loading: Promise<Uint8Array<ArrayBuffer>> | undefined;

/** Notes where the script came from. This can only be asked while it first runs. */
export function locateFiles(): void {
  const script = document.currentScript;
  const source = script instanceof HTMLScriptElement ? script.src : "";
  base = document.getElementById(INLINE_WASM)?.dataset.home ?? (source || location.href);
}

/** The address of a file that lies beside the script. */
export function locate(file: string): string {
  return new URL(file, base).href;
}

/** Starts the module on this thread, and resolves to its bytes. An error says what to mend. */
export function load(): Promise<Uint8Array<ArrayBuffer>> {
  loading ??= bytes().then(async (wasm) => {
    await init({ module_or_path: wasm }).catch((error: unknown) => {
      throw new Error(
        "schunif could not start its WebAssembly. If this page has a Content-Security-Policy, " +
          `its script-src needs 'wasm-unsafe-eval'. (${String(error)})`,
      );
    });
    return wasm;
  });
  return loading;
}

/** Takes the response as plain bytes, so that its content type does not matter. */
async function bytes(): Promise<Uint8Array<ArrayBuffer>> {
  const inline = document.getElementById(INLINE_WASM)?.textContent;
  if (inline) {
    return Uint8Array.from(atob(inline), (character) => character.charCodeAt(0));
  }
  const url = locate(WASM_FILE);
  const response = await fetch(url).catch(() => {
    throw new Error(`schunif could not fetch ${url}. ${advice(new URL(url))}`);
  });
  if (!response.ok) {
    throw new Error(`schunif needs ${url}, but the server answered ${response.status}. Upload all of dist/.`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

function advice(url: URL): string {
  if (url.protocol === "file:") {
    return "A browser does not fetch from a folder: serve it over HTTP, or use a self-contained HTML file.";
  }
  return url.origin === window.origin
    ? "Check the connection, and that any Content-Security-Policy allows it in connect-src."
    : "From another origin or a sandbox, its server must send the header Access-Control-Allow-Origin: *";
}
