// The entry of `import "schunif/embed"`. A bundler knows nothing of files beside a script, so the wasm is a module too.

import { defineElement } from "./element";
import { carryWasm } from "./load";
import { carryParts } from "./parts";

// A site that is rendered on a server imports this there as well.
if (typeof document !== "undefined") {
  // It becomes a chunk of its own, which only a page with a problem fetches.
  carryWasm(async () => (await import("schunif-page/wasm")).default);
  carryParts({ editor: () => import("./editor/editor"), fonts: () => import("./faces") });
  defineElement();
}
