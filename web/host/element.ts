// The element <schunif-problem>. It shows its text until it is scrolled into view, and then starts.

import { mountProblem } from "schunif-page";

import type { Host } from "./host";
import { adoptStyles, start } from "./start";

export function defineElement(): void {
  // A page may include the script once for each problem.
  if (!customElements.get("schunif-problem")) {
    customElements.define("schunif-problem", problemElement());
  }
}

/** The class is made on demand, because a worker has no `HTMLElement`. */
function problemElement(): CustomElementConstructor {
  return class extends HTMLElement {
    static observedAttributes = ["theme"];

    readonly #root = document.createElement("div");
    readonly #watcher = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) {
        void this.#start();
      }
    });
    #host: Host | undefined;

    attributeChangedCallback(): void {
      this.#root.dataset.theme = this.getAttribute("theme") ?? "";
    }

    connectedCallback(): void {
      if (document.readyState === "loading") {
        // The parser has not yet reached the text.
        document.addEventListener("DOMContentLoaded", () => this.#watcher.observe(this));
      } else if (!this.shadowRoot) {
        this.#watcher.observe(this);
      }
    }

    disconnectedCallback(): void {
      this.#host?.solver.rest();
    }

    async #start(): Promise<void> {
      this.#watcher.disconnect();
      const text = problemText(this);
      const placeholder = document.createElement("pre");
      placeholder.textContent = text;
      this.#root.className = "schunif framed";
      this.#root.append(placeholder);
      const shadow = this.attachShadow({ mode: "open" });
      adoptStyles(shadow);
      shadow.append(this.#root);
      const instance = Number(this.getAttribute("instance"));
      const view = this.getAttribute("view") ?? "";
      this.#host = await start(this.#root, (parent, host) =>
        mountProblem(parent, host, text, instance, view, this.hasAttribute("readonly")),
      );
    }
  };
}

/** The text of a `<pre>` exactly, or else the element's own without the page's indentation. */
function problemText(element: HTMLElement): string {
  const pre = element.querySelector("pre");
  const text = lines(pre ?? element);
  if (pre) {
    return text;
  }
  const kept = text.replace(/^\s*\n/, "").trimEnd().split("\n");
  const indents = kept.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const indent = indents.reduce((least, each) => Math.min(least, each), Infinity);
  return kept.map((line) => line.slice(indent)).join("\n");
}

/** Rich-text editors turn line breaks into elements. */
function lines(node: Node): string {
  if (!(node instanceof Element)) {
    return node instanceof Text ? node.data : "";
  }
  return [...node.childNodes].map(lines).join("") + (node.matches("br, p, div") ? "\n" : "");
}
