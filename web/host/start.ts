// Starts one playground or embed, and says so if that fails or if the module panics later.

import { onPanic } from "schunif-page";

import { Host } from "./host";
import { load, locate } from "./load";

const started = new Set<HTMLElement>();
let sheet: CSSStyleSheet | undefined;

export function adoptStyles(target: DocumentOrShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
  }
  target.adoptedStyleSheets = [sheet];
}

/** Replaces the content of `root` by what `mount` puts there. On failure the content stays. */
export async function start(
  root: HTMLElement,
  mount: (parent: HTMLElement, host: Host) => void,
  home: string = locate("./"),
): Promise<Host | undefined> {
  try {
    const host = new Host(await load(), home);
    const placeholder = [...root.childNodes];
    onPanic(panicked);
    mount(root, host);
    placeholder.forEach((node) => node.remove());
    started.add(root);
    return host;
  } catch (error) {
    root.querySelector(".loading")?.remove();
    complain(root, error instanceof Error ? error.message : String(error));
    return undefined;
  }
}

/** All embeds share one module, so none can be trusted to go on. Their text areas still work. */
function panicked(message: string): void {
  for (const root of started) {
    root.querySelector(".editor")?.classList.add("plain");
    root.querySelector(".result")?.classList.add("stale");
    complain(root, `schunif stopped on an internal error. Your text is kept: copy it and reload. (${message})`);
  }
  started.clear();
}

function complain(root: HTMLElement, message: string): void {
  const notice = document.createElement("p");
  notice.className = "trouble";
  notice.setAttribute("role", "alert");
  notice.textContent = message;
  root.prepend(notice);
}
