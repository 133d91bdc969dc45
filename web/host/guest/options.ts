// The options of an embed, and the comments in which a code block gives them.
//
// An option that is left unread can show the answer to an exercise, and a comment that is taken for one breaks its block.
// So a slip is read where it is clear, and reported only where an exercise or a plain `name=value` was written.

/** The options that say where the reader is. */
export const PLACE = ["number", "done", "instance", "view", "compare", "step", "rule", "shape", "binding", "state", "member", "moves"];
export const OPTIONS = ["readonly", "theme", "show", "exercise", "notation", ...PLACE];

/** The values with which an option is known even without its `=`, as in "Instance: 2". */
const TELLING: Record<string, RegExp | undefined> = {
  instance: /^\d+$/,
  compare: /^\d+,\d+$/,
  view: /^(run|rules|picture|derive|unfold|store|mu|proof|failure|primitive|unifier|unfolded)$/i,
  show: /^((editor|verdict|timeline|tabs|view)[\s,]*)+$/i,
  notation: /^(assign|mapsto|equals|t\/x|x\/t)$/i,
  theme: /^(light|dark)$/i,
};

/** What stands before a comment on its line, and what the comment says. */
const COMMENT = /^(.*?)(?:#+|%+|\/\/|\/\*)\s*(?:schunif:?\s)?(.*?)\s*(?:\*\/\s*)?$/i;
/** A name, and perhaps a sign and a value, which may stand in straight or curly quotes. */
const OPTION = /([a-z]{4,})(?:(\s*[=:]\s*|\s+(?=\d))(?:["“”„]([^"“”]*)["“”]|['‘’]([^'‘’]*)['‘’]|([^\s"'“”‘’]+)))?/gi;
const EXERCISE = String.raw`\bexc?er[cs]i[sz]es?`;
const KIND = String.raw`["'“‘]?(?:verd\w*|mu|unifier|derive|unfold|store)["'”’]?`;
const NO_TITLE = String.raw`[\s.,;]*(?:$|[(#]|readonly|(?:${OPTIONS.join("|")})\s*[=:])`;
/** How a comment begins to ask for an exercise. "Exercise: two lists" only names one. */
const ASKING = new RegExp(String.raw`${EXERCISE}(?:\s*=\s*|[\s\d.]*[\s:–-]+(?=${KIND}${NO_TITLE}))`, "im");
/** An exercise on a line that should have been a comment. */
const UNMARKED = new RegExp(String.raw`^\s*exercise\s*=\s*${KIND}\s*$`, "i");
/** The line that Share writes. Under it, the comments are the problem's own. */
const SHARED = /^# instance=\d+ view=/;
/** A line that parts the problems of a list. */
const DIVIDER = /^\s*-{3,}\s*(?:[#%]|$)/m;
/** What comes before the writer's first line: empty lines, and the name of the language, which nbconvert repeats. */
const LEAD = /^(?:[ \t]*(?:schunif[ \t]*)?\r?\n)+/;

type Attribute = [name: string, value: string];

/**
 * The problem in a block with this text, and the attributes of its element. Options may be in any comment above the
 * problem, and an exercise may be asked for in any comment at all. In a list, only the first line is about the
 * whole block, and each problem keeps the options that are its own.
 */
export function settingIn(block: string): { attributes: Attribute[]; text: string } {
  const source = block.replace(LEAD, "").replace(/\n$/, "");
  const [isShared, hasExercise] = [SHARED.test(source), ASKING.test(source)];
  const isList = DIVIDER.test(source);
  const attributes: Attribute[] = [];
  let isAbove = true;
  const lines = source.split("\n").flatMap((line, at) => {
    if (isList && at > 0) {
      return [line];
    }
    const [, before = line, comment = ""] = COMMENT.exec(UNMARKED.test(line) ? `#${line}` : line) ?? [];
    isAbove &&= before.trim() === "";
    let options: Attribute[] = [];
    if (ASKING.test(comment) && (!isShared || comment.includes("exercise="))) {
      options = asked(comment);
    } else if (isAbove && (at === 0 || !isShared)) {
      options = offered(comment, at === 0 || hasExercise);
    }
    attributes.push(...options);
    return options.length === 0 ? [line] : before.trim() ? [before.trimEnd()] : [];
  });
  return { attributes, text: lines.join("\n") };
}

/** The options of a comment that asks for an exercise. A remark may follow them. */
function asked(comment: string): Attribute[] {
  const options = optionsIn(comment.replace(ASKING, "exercise=").replace(/\s*(\([^()=]*\)|#[^=]*|\.)$/, ""));
  if (!options || options.some(({ name, value }) => name === "exercise" && !value.trim())) {
    return [["data-unread", `schunif cannot read the options in "${comment}". Write them as in exercise=verdict, on a line of their own.`]];
  }
  return attributesOf(options);
}

/** The options of any other comment, if it holds nothing else. Where they `areExpected`, a plain `name=value` is one. */
function offered(comment: string, areExpected: boolean): Attribute[] {
  const options = optionsIn(comment) ?? [];
  const isPlain = ({ name, sign }: Option) => sign === "=" || (name === "readonly" && !sign);
  const isKnown = (option: Option) => OPTIONS.includes(option.name) && isPlain(option);
  const isClear = (option: Option) => isKnown(option) || TELLING[option.name]?.test(option.value);
  const areSuspected = options.every(isPlain) || options.some((option) => isKnown(option) && option.sign);
  return options.every(isClear) || (areExpected && areSuspected) ? attributesOf(options) : [];
}

interface Option {
  name: string;
  sign: string | undefined;
  value: string;
}

/** There are none if `comment` has anything but names and values. */
function optionsIn(comment: string): Option[] | undefined {
  const options = [...comment.matchAll(OPTION)].map(([, name = "", sign, ...values]) => ({
    name: name.toLowerCase(),
    sign,
    value: values.find((value) => value !== undefined)?.replace(/[,;]$/, "") ?? "",
  }));
  return /[^\s,;]/.test(comment.replace(OPTION, "")) ? undefined : options;
}

function attributesOf(options: Option[]): Attribute[] {
  const unknown = options.find(({ name }) => !OPTIONS.includes(name));
  if (unknown) {
    return [["data-unread", `schunif has no option "${unknown.name}". It has ${OPTIONS.join(", ")}.`]];
  }
  return options.map(({ name, value }) => [name, value]);
}
