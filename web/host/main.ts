// The entry of `embed.js`: the one script behind the playground, the iframe, the element and the worker.

import { mountLink, mountPlayground } from "schunif-page";

import { defineElement } from "./element";
import { locateFiles } from "./load";
import { adoptStyles, start } from "./start";
import { serve } from "./worker";

if (typeof document === "undefined") {
  serve();
} else {
  locateFiles();
  defineElement();
  const root = document.querySelector<HTMLElement>("[data-schunif]");
  if (root) {
    adoptStyles(document);
    if (root.dataset.schunif === "playground") {
      void start(root, mountPlayground, location.href.replace(/#.*/s, ""));
    } else {
      showFrame(root);
    }
  }
}

function showFrame(root: HTMLElement): void {
  const options = new URLSearchParams(location.search);
  document.documentElement.dataset.theme = options.get("theme") ?? "";
  addEventListener("hashchange", () => location.reload());
  void start(root, (parent, host) => mountLink(parent, host, location.hash.slice(1), options.has("readonly")));
}
