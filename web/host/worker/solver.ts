// The page's end of the worker.

import { Answerers, type Message, type Reply } from "./answerers";

interface Pending extends Message {
  resolve(answer: Uint8Array): void;
  reject(message: string): void;
}

/** A worker that fails is replaced when the next request comes. */
export class Solver {
  private worker: Worker | undefined;
  private pending: Pending[] = [];
  /** Set where a page forbids workers. Requests are short, so they can run on this thread. */
  private local: Answerers | undefined;
  // A blob works from any origin, in a sandbox and from a file, where a script's address does not.
  private readonly script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

  constructor(private readonly wasm: WebAssembly.Module) {}

  ask(message: Message): Promise<Uint8Array> {
    return new Promise((resolve, reject) => this.send({ ...message, resolve, reject }));
  }

  private send(pending: Pending): void {
    const local = this.local;
    if (local) {
      const turn = new Promise((resolve) => setTimeout(resolve));
      turn.then(() => local.answer(pending)).then(pending.resolve, (error) => pending.reject(String(error)));
      return;
    }
    this.pending.push(pending);
    try {
      (this.worker ??= this.spawn()).postMessage({ asker: pending.asker, request: pending.request });
    } catch {
      this.goLocal();
    }
  }

  private spawn(): Worker {
    const worker = new Worker(this.script);
    worker.onerror = () => this.goLocal();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("answer" in data) {
        this.pending.shift()?.resolve(data.answer);
      } else {
        const culprit = this.pending[0]?.asker;
        this.abandon().forEach((each) => (each.asker === culprit ? each.reject(data.failure) : this.send(each)));
      }
    };
    worker.postMessage(this.wasm);
    return worker;
  }

  private goLocal(): void {
    this.local ??= new Answerers();
    this.abandon().forEach((pending) => this.send(pending));
  }

  private abandon(): Pending[] {
    this.worker?.terminate();
    this.worker = undefined;
    return this.pending.splice(0);
  }
}
