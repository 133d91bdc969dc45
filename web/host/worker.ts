// Both ends of the worker in which the solver runs.

import init, { onPanic, Session } from "schunif-page";

type Reply = { answer: Uint8Array } | { failure: string };

interface Pending {
  request: Uint8Array;
  resolve(answer: Uint8Array): void;
  reject(message: string): void;
}

/** The worker's end. The first message is the wasm, and each later one a request. */
export function serve(): void {
  let panic: string | undefined;
  let session: Promise<Session> | undefined;
  self.onmessage = ({ data }: MessageEvent<Uint8Array<ArrayBuffer>>) => {
    if (session) {
      session
        .then((ready): Reply => ({ answer: ready.answer(data) }))
        .catch((error: unknown): Reply => ({ failure: panic ?? String(error) }))
        .then((reply) => self.postMessage(reply), reportError);
    } else {
      session = init({ module_or_path: data }).then(() => {
        onPanic((message) => (panic = message));
        return new Session();
      });
    }
  };
}

let scriptUrl: string | undefined;

/** The page's end. A worker that fails is replaced when the next request comes. */
export class Solver {
  private worker: Worker | undefined;
  private pending: Pending[] = [];
  /** Set where a page forbids workers. Requests are short, so they can run on this thread. */
  private local: Session | undefined;

  constructor(private readonly wasm: Uint8Array) {}

  ask(request: Uint8Array): Promise<Uint8Array> {
    return new Promise((resolve, reject) => this.send({ request, resolve, reject }));
  }

  /** Frees the worker, unless it still owes an answer. */
  rest(): void {
    if (this.pending.length === 0) {
      this.abandon();
    }
  }

  private send(pending: Pending): void {
    const local = this.local;
    if (local) {
      const turn = new Promise((resolve) => setTimeout(resolve));
      turn.then(() => local.answer(pending.request)).then(pending.resolve, (error) => pending.reject(String(error)));
      return;
    }
    this.pending.push(pending);
    try {
      (this.worker ??= this.spawn()).postMessage(pending.request);
    } catch {
      this.goLocal();
    }
  }

  private spawn(): Worker {
    // A blob works from any origin, in a sandbox and from a file, where a script's address does not.
    scriptUrl ??= URL.createObjectURL(new Blob([`(${String(schunifScript)})()`], { type: "text/javascript" }));
    const worker = new Worker(scriptUrl);
    worker.onerror = () => this.goLocal();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("answer" in data) {
        this.pending.shift()?.resolve(data.answer);
      } else {
        this.abandon().forEach((pending) => pending.reject(data.failure));
      }
    };
    worker.postMessage(this.wasm);
    return worker;
  }

  private goLocal(): void {
    this.local ??= new Session();
    this.abandon().forEach((pending) => this.send(pending));
  }

  private abandon(): Pending[] {
    this.worker?.terminate();
    this.worker = undefined;
    return this.pending.splice(0);
  }
}
