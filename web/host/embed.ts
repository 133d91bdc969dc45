// Shows one problem in an element. After a redeploy, the newer script does it in this one's stead.

import { mountProblem } from "schunif-page";

import { PLACE } from "./guest/options";
import { load, locate, Outdated } from "./load";
import { addScript } from "./parts";
import { start } from "./start";

/** The `text` of a problem, the element's attributes, and a student's `progress` with its exercise. */
export type Setting = Record<string, string | null>;

export interface Embedded {
  /** Takes the problem down, and returns what the reader had made of the setting. */
  stop(): Setting;
}

/** Scripts of different releases call each other by this type, so it must stay as it is. */
type Embed = (root: HTMLElement, setting: Setting, retry: () => void) => Promise<Embedded | undefined>;
type Script = HTMLScriptElement & { schunifEmbed?: Embed };

let successor: Promise<Embed | undefined> | undefined;

export const embed: Embed = async (root, setting, retry) => {
  const newer = await newerEmbed();
  if (newer) {
    return newer(root, setting, retry);
  }
  const { text, readonly, progress, ...others } = setting;
  const options = Object.entries(others).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []));
  const started = await start(
    root,
    (parent, host) => mountProblem(parent, host, text ?? "", options, typeof readonly === "string", progress ?? undefined),
    retry,
  );
  return (
    started && {
      stop() {
        const { mounted } = started;
        const places = [...PLACE, "exercise"].map((name) => [name, mounted.option(name) ?? null]);
        const left: Setting = { text: mounted.text(), ...Object.fromEntries(places) };
        started.stop();
        return left;
      },
    }
  );
};

/** Lets an older script that loaded this one find its `embed`. */
export function offerEmbed(): void {
  if (document.currentScript) {
    (document.currentScript as Script).schunifEmbed = embed;
  }
}

/** Runs the script that the server has now, if this one came from a cache and its wasm is gone. */
export async function newerEmbed(): Promise<Embed | undefined> {
  const failure: unknown = await (successor ? undefined : load().catch((error: unknown) => error));
  if (failure instanceof Outdated) {
    successor ??= addScript(locate(`?after=${WASM_FILE}`)).then((script: Script) => script.schunifEmbed);
  }
  return successor;
}
