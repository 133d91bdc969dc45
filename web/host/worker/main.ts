// The worker's script. The first message is the compiled module, and each later one is answered.

import init, { onPanic } from "schunif-page";

import { Answerers, type Message, type Reply } from "./answerers";

let panic: string | undefined;

// Where a browser cannot hand a module over, the error makes the page do the work itself.
self.onmessageerror = () => reportError(new Error("schunif's worker did not get its module"));

self.onmessage = ({ data: wasm }: MessageEvent<WebAssembly.Module>) => {
  const answerers = new Answerers();
  const ready = init({ module_or_path: wasm }).then(() => onPanic((message) => (panic = message)));
  self.onmessage = ({ data }: MessageEvent<Message>) => {
    ready
      .then((): Reply => ({ answer: answerers.answer(data) }))
      .catch((error: unknown): Reply => ({ failure: panic ?? String(error) }))
      .then((reply) => self.postMessage(reply), reportError);
  };
};
