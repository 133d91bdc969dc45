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

function holdReplies(milliseconds) {
  const post = self.postMessage.bind(self);
  const pause = () => new Promise((resolve) => setTimeout(resolve, milliseconds));
  let queue = Promise.resolve();
  self.postMessage = (reply) => (queue = queue.then(pause).then(() => post(reply)));
}

/** Puts a pause before each reply, so that the states between two replies last long enough to be seen. */
export const delayReplies = (pages, milliseconds) => inWorker(pages, holdReplies, milliseconds);
