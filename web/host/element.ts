// The element <schunif-problem>. It starts at once, so that it has its size and can be printed.

import { type Embedded, embed, type Setting } from "./embed";
import { holdAnchor, watchReader } from "./guest/anchor";
import { enlivenBlocks } from "./guest/blocks";
import { OPTIONS } from "./guest/options";
import { followScheme } from "./guest/scheme";
import { keepFromShortcuts } from "./guest/shortcuts";
import { fitSlide } from "./guest/slides";
import { mendParagraphs, problemText } from "./guest/text";
import { PROGRESS } from "./host";
import { adoptStyles, complain } from "./start";

/** Brings the page's elements and code blocks to life. A page may include the script once for each problem. */
export function defineElement(): void {
  watchReader();
  if (!customElements.get("schunif-problem")) {
    customElements.define("schunif-problem", problemElement());
    void parsed(document).then(enlivenBlocks);
  }
}

/** The class is made on demand, because a server that renders pages has no `HTMLElement`. */
function problemElement(): CustomElementConstructor {
  return class extends HTMLElement {
    static observedAttributes = OPTIONS;

    readonly #shadow = this.attachShadow({ mode: "open" });
    readonly #frame = this.#shadow.appendChild(document.createElement("div"));
    readonly #root = this.#frame.appendChild(document.createElement("div"));
    /** What the page last asked for. */
    #asked: Setting = {};
    /** That, with what the reader has changed since. */
    #setting: Setting = {};
    #embedded: Embedded | undefined;
    /** The document in which it has started. */
    #home: Document | undefined;
    #stopFollowing: (() => void) | undefined;
    #updates = Promise.resolve();

    constructor() {
      super();
      this.#frame.className = "frame";
      this.#root.className = "schunif framed";
      // The manual's builder puts a sketch of the problem here.
      this.#shadow.appendChild(document.createElement("slot")).name = "sketch";
      // Learn keeps this attribute from one visit to the next.
      this.#root.addEventListener(PROGRESS, (event) => (this.dataset.progress = (event as CustomEvent<string>).detail));
      keepFromShortcuts(this);
      fitSlide(this);
      new MutationObserver(() => this.#schedule()).observe(this, { childList: true, characterData: true, subtree: true });
    }

    attributeChangedCallback(): void {
      this.#schedule();
    }

    connectedCallback(): void {
      adoptStyles(this.#shadow);
      // On a slide, a drag in the embed must not turn the page.
      this.toggleAttribute("data-prevent-swipe", true);
      this.#schedule();
    }

    disconnectedCallback(): void {
      this.#schedule();
    }

    /** Updates wait for each other and for the page's script, so a mere move changes nothing. */
    #schedule(): void {
      this.#updates = this.#updates.then(() => this.#update()).catch(reportError);
    }

    async #update(): Promise<void> {
      this.#followTheme();
      if (!this.isConnected) {
        return this.#stop();
      }
      await parsed(this.ownerDocument);
      mendParagraphs(this);
      const asked = settingOf(this);
      const changes = Object.entries(asked).filter(([name, value]) => value !== this.#asked[name]);
      if (changes.length > 0 || this.#home !== this.ownerDocument) {
        this.#stop();
        const has = (...names: string[]) => changes.some(([name]) => names.includes(name));
        // Another problem or question starts afresh. Otherwise the reader keeps their text, their place and their answer.
        const isNew = has("text") || (Boolean(asked.exercise) && has("exercise", "number", "instance", "compare", "moves"));
        if (isNew && "text" in this.#asked) {
          delete this.dataset.progress;
        }
        // A step or a rule is one of its instance, and moves are those of their view too.
        const within = [...(has("instance") ? ["step", "rule"] : []), ...(has("instance", "view") ? ["moves"] : [])];
        const anew = within.map((name) => [name, asked[name] ?? null]);
        this.#asked = asked;
        this.#setting = isNew ? asked : { ...this.#setting, ...Object.fromEntries([...anew, ...changes]) };
        await this.#start();
      }
    }

    #followTheme(): void {
      this.#stopFollowing?.();
      const theme = ["light", "dark"].find((name) => name === this.getAttribute("theme")?.toLowerCase());
      if (this.isConnected) {
        this.#stopFollowing = followScheme(this.#frame, (scheme) => (this.#root.dataset.theme = theme ?? scheme));
      }
    }

    async #start(): Promise<void> {
      this.#home = this.ownerDocument;
      const placeholder = document.createElement("pre");
      placeholder.textContent = this.#setting.text ?? "";
      this.#root.replaceChildren(placeholder);
      if (this.dataset.unread) {
        return complain(this.#root, this.dataset.unread);
      }
      const progress = (this.#setting.exercise && this.dataset.progress) || null;
      this.#embedded = await embed(this.#root, { ...this.#setting, progress }, () => {
        this.#stop();
        this.#schedule();
      });
      this.querySelector(":scope > [slot=sketch]")?.remove();
      this.removeAttribute("data-sketched");
      holdAnchor(this);
    }

    #stop(): void {
      this.#setting = { ...this.#setting, ...this.#embedded?.stop() };
      this.#embedded = this.#home = undefined;
    }
  };
}

/** The theme is left out, since it changes only the colours. */
function settingOf(element: HTMLElement): Setting {
  const names = OPTIONS.filter((name) => name !== "theme");
  const attributes: Setting = Object.fromEntries(names.map((name) => [name, element.getAttribute(name)]));
  return { ...attributes, instance: attributes.instance || "0", text: problemText(element) };
}

/** Resolves once the parser has reached the end of `page`, and so the end of each element's text. */
function parsed(page: Document): Promise<void> {
  return new Promise((resolve) =>
    page.readyState === "loading" ? page.addEventListener("DOMContentLoaded", () => resolve()) : resolve(),
  );
}
