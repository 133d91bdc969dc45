// The options of an embed, and the comment in which a code block gives them.

/** The options that say where the reader is. */
export const PLACE = ["instance", "view", "compare", "step", "rule", "shape", "binding", "state", "member"];
export const OPTIONS = ["readonly", "theme", "show", "exercise", "notation", ...PLACE];

const OPTION = /([a-z]{4,})(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
/** What comes before the writer's first line: empty lines, and the name of the language, which nbconvert repeats. */
const LEAD = /^(?:[ \t]*(?:schunif[ \t]*)?\r?\n)+/;

/** The problem in a block with this text, and the attributes of its element. */
export function settingIn(block: string): { attributes: [string, string][]; text: string } {
  const source = block.replace(LEAD, "").replace(/\n$/, "");
  const [firstLine = "", ...rest] = source.split("\n");
  const options = optionsIn(firstLine);
  return {
    attributes: options?.map(([name, value]) => (OPTIONS.includes(name) ? [name, value] : ["data-unknown", name])) ?? [],
    text: options ? rest.join("\n") : source,
  };
}

/** The options on `line`, if it is a comment that holds nothing else. */
function optionsIn(line: string): [string, string][] | undefined {
  const comment = /^\s*(?:#+|%+|\/\/)\s*(?:schunif:?\s)?(.*)/.exec(line)?.[1] ?? "";
  const options = [...comment.matchAll(OPTION)].map(([, name = "", ...values]) => ({
    name,
    value: values.find((value) => value !== undefined),
  }));
  const isProse = /[^\s,;]/.test(comment.replace(OPTION, ""));
  const hasValue = options.some(({ name, value }) => value !== undefined && OPTIONS.includes(name));
  const areAllOptions = options.every(({ name, value }) => value !== undefined || name === "readonly");
  if (options.length === 0 || isProse || !(hasValue || areAllOptions)) {
    return undefined;
  }
  return options.map(({ name, value }) => [name, value?.replace(/[,;]$/, "") ?? ""]);
}
