// Starts one playground or embed, and says so if that fails or if the module panics later.

import { onPanic } from "schunif-page";

import { copyIndices } from "./copy";
import { addFonts } from "./fonts";
import { Host } from "./host";
import { hasSite, load, locate } from "./load";

/** What was in the place of the problem stays no longer than this, if the first reply is slow to come. */
const PATIENCE_MS = 1500;

const started = new Set<HTMLElement>();
/** What each notice of a failed start does to try again. */
const retries = new Map<HTMLElement, () => void>();
/** A sheet belongs to one document, and an embed may be moved into a frame. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

export function adoptStyles(target: Document | ShadowRoot): void {
  const page = target.ownerDocument ?? target;
  if (page.defaultView && !sheets.has(page)) {
    const sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    sheets.set(page, sheet);
  }
  const sheet = sheets.get(page);
  target.adoptedStyleSheets = sheet ? [sheet] : [];
}

/** Replaces the content of `root` by what `mount` puts there, once that has something to show. On failure the content stays. */
export async function start<Mounted extends { free(): void } | void>(
  root: HTMLElement,
  mount: (parent: HTMLElement, host: Host) => Mounted,
  retry: () => void,
  home: string | undefined = hasSite() ? locate("./") : undefined,
): Promise<{ mounted: Mounted; stop(): void } | undefined> {
  let host: Host | undefined;
  try {
    host = new Host(await load(), home, root);
    const placeholder = [...root.childNodes];
    onPanic(panicked);
    const mounted = mount(root, host);
    started.add(root);
    const stopCopying = copyIndices(root);
    root.classList.add("starting");
    await Promise.race([host.replied, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    root.classList.remove("starting");
    placeholder.forEach((node) => node.remove());
    void host.replied.then(() => addFonts(root.ownerDocument));
    const stop = () => {
      started.delete(root);
      stopCopying();
      mounted?.free();
      host?.leave();
    };
    return { mounted, stop };
  } catch (error) {
    root.querySelector(".loading")?.remove();
    complain(root, error instanceof Error ? error.message : String(error), host ? undefined : retry);
    return undefined;
  }
}

/** All embeds share one module, so none can be trusted to go on. Their editors keep the text. */
function panicked(message: string): void {
  for (const root of started) {
    root.classList.add("stopped");
    complain(root, `schunif stopped on an internal error. Your text is kept: copy it and reload. (${message})`);
  }
  started.clear();
}

/** All embeds of a page wait for the same download, so one press tries again for them all. */
function retryAll(): void {
  const waiting = [...retries].filter(([notice]) => notice.isConnected);
  retries.clear();
  waiting.forEach(([, retry]) => retry());
}

export function complain(root: HTMLElement, message: string, retry?: () => void): void {
  const notice = document.createElement("p");
  notice.className = "trouble";
  notice.setAttribute("role", "alert");
  notice.textContent = message;
  if (retry) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Try again" });
    retries.set(notice, retry);
    button.addEventListener("click", retryAll);
    notice.append(" ", button);
  }
  root.prepend(notice);
}
