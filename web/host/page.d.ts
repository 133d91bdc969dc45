/** The bindings that wasm-bindgen makes for `web/page`. */
declare module "schunif-page" {
  export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  export function onPanic(report: (message: string) => void): void;
  export function mountPlayground(parent: HTMLElement, host: object): void;
  export function mountLink(parent: HTMLElement, host: object, fragment: string, readonly: boolean): void;
  export function mountProblem(
    parent: HTMLElement,
    host: object,
    text: string,
    options: string[],
    readonly: boolean,
    progress: string | undefined,
  ): Mounted;
  export interface Mounted {
    text(): string;
    option(name: string): string | undefined;
    free(): void;
  }
  export class Answerer {
    answer(request: Uint8Array): Uint8Array;
    free(): void;
  }
}

declare module "schunif-page/wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** A font in the format WOFF2. */
interface Face {
  family: string;
  weight: string;
  style: string;
  base64: string;
}

/** `bundle.js` wraps the script in this function, so that it can read its own source. */
declare function schunifScript(): void;
/** `bundle.js` fills these in. */
declare const WASM_FILE: string;
declare const WASM_BYTES: number;
declare const PART_FILES: { editor: string; fonts: string };
declare const FACES: Face[];
declare const STYLES: string;
declare const WORKER: string;
