// The parts that no verdict waits for. Each is a script of its own, which is fetched when it is first needed.

import { locate } from "./load";

interface Parts {
  editor: typeof import("./editor/editor");
  fonts: typeof import("./faces");
}

type Sources = { [Name in keyof Parts]: () => Promise<Parts[Name]> };
/** The script of a part leaves its exports on its own element. */
type Carrier = HTMLScriptElement & { schunifPart?: unknown };

let sources: Sources = { editor: () => run("editor"), fonts: () => run("fonts") };
const loading: { [Name in keyof Parts]?: Promise<Parts[Name]> } = {};

/** Takes the parts from `carried`, for a script with no files beside it. */
export function carryParts(carried: Sources): void {
  sources = carried;
}

/** The exports of a part. After a failure, the next call tries again. */
export function part<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  const exports = loading[name] ?? sources[name]();
  Object.assign(loading, { [name]: exports });
  exports.catch(() => delete loading[name]);
  return exports;
}

/** The scripts of all parts, for a file that must work by itself. */
export async function inlineParts(): Promise<string> {
  const inline = async (file: string) => {
    const response = await fetch(locate(file));
    return response.ok ? `<script id="${file}">${await response.text()}</script>` : Promise.reject(new Error(file));
  };
  return (await Promise.all(Object.values(PART_FILES).map(inline))).join("\n");
}

async function run<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  const file = PART_FILES[name];
  const script = (document.getElementById(file) as Carrier | null) ?? (await addScript(locate(file)));
  if (!script.schunifPart) {
    throw new Error(`schunif could not fetch ${locate(file)}.`);
  }
  return script.schunifPart as Parts[Name];
}

/** Resolves once the script at `url` has run, or has failed to. */
export function addScript(url: string): Promise<Carrier> {
  return new Promise((resolve) => {
    const script = document.createElement("script");
    script.src = url;
    script.nonce = document.querySelector<HTMLElement>("script[nonce]")?.nonce ?? "";
    script.onload = script.onerror = () => resolve(script);
    document.head.append(script);
  });
}
