// Changing how the solver's worker behaves, for a page or for all pages of a context.

/** Calls `body` with `argument` at the top of each worker's script. */
export const inWorker = (pages, body, argument) =>
  pages.addInitScript((code) => {
    const Original = Blob;
    window.Blob = class extends Original {
      constructor(parts, options) {
        super(options?.type === "text/javascript" ? [code, ...parts] : parts, options);
      }
    };
  }, `(${body})(${JSON.stringify(argument)});`);

function delay(milliseconds) {
  const post = self.postMessage.bind(self);
  const pause = () => new Promise((resolve) => setTimeout(resolve, milliseconds));
  let queue = Promise.resolve();
  self.postMessage = (reply) => (queue = queue.then(pause).then(() => post(reply)));
}

/** Puts a pause before each reply, so that the states between two replies last long enough to be seen. */
export const delayReplies = (pages, milliseconds) => inWorker(pages, delay, milliseconds);

function allow(count) {
  const gate = (self.gate ??= { post: self.postMessage.bind(self), held: [] });
  const flush = () => {
    for (; count > 0 && gate.held.length > 0; count--) {
      gate.post(gate.held.shift());
    }
  };
  self.postMessage = (reply) => (gate.held.push(reply), flush());
  flush();
}

/** Lets each new worker give `count` replies, and holds back the rest. */
export const allowFirstReplies = (page, count) => inWorker(page, allow, count);

/** Lets the running worker give `count` more replies, and holds back the rest. */
export const allowReplies = (page, count) => page.workers().at(-1).evaluate(allow, count);
