/** The bindings that wasm-bindgen makes for `web/page`. */
declare module "schunif-page" {
  export default function init(options: { module_or_path: BufferSource }): Promise<unknown>;
  export function onPanic(report: (message: string) => void): void;
  export function mountPlayground(parent: HTMLElement, host: object): void;
  export function mountLink(parent: HTMLElement, host: object, fragment: string, readonly: boolean): void;
  export function mountProblem(
    parent: HTMLElement,
    host: object,
    text: string,
    instance: number,
    view: string,
    readonly: boolean,
  ): void;
  export class Session {
    answer(request: Uint8Array): Uint8Array;
  }
}

/** `bundle.js` wraps the script in this function, so that it can read its own source. */
declare function schunifScript(): void;
/** `bundle.js` fills these in. */
declare const WASM_FILE: string;
declare const STYLES: string;
