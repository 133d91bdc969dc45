// The options of an embed, and the comments in which a code block gives them.
//
// An option that is left unread can show the answer to an exercise. So slips are read where they are clear, and reported
// where they are not.

/** The options that say where the reader is. */
export const PLACE = ["instance", "view", "compare", "step", "rule", "shape", "binding", "state", "member", "moves"];
export const OPTIONS = ["readonly", "theme", "show", "exercise", "notation", ...PLACE];

const COMMENT = /^\s*(?:#+|%+|\/\/)\s*(?:schunif:?\s)?(.*)/i;
/** A name, and perhaps a sign and a value, which may stand in straight or curly quotes. */
const OPTION = /([a-z]{4,})(?:\s*([=:])\s*(?:["“”„]([^"“”]*)["“”]|['‘’]([^'‘’]*)['‘’]|([^\s"'“”‘’]+)))?/gi;
/** An exercise is asked for, and not only named as in "Exercise: two lists". The first letters tell its kind. */
const ASKS_FOR_EXERCISE = /\bexercise\s*=|\bexercise[\s:]+["'“‘]?(?:verd|mu\b|μ|unifie|derive|unfold\b|store\b)\S*\s*(?:$|[,;]|[a-z]+\s*[=:]|readonly)/i;
/** What comes before the writer's first line: empty lines, and the name of the language, which nbconvert repeats. */
const LEAD = /^(?:[ \t]*(?:schunif[ \t]*)?\r?\n)+/;

type Attribute = [name: string, value: string];

/**
 * The problem in a block with this text, and the attributes of its element. Options may be in any comment above the
 * problem, and an exercise may be asked for in any comment at all.
 */
export function settingIn(block: string): { attributes: Attribute[]; text: string } {
  const attributes: Attribute[] = [];
  let isAbove = true;
  const kept = block.replace(LEAD, "").replace(/\n$/, "").split("\n").filter((line, at) => {
    const comment = COMMENT.exec(line)?.[1]?.trimEnd();
    isAbove &&= comment !== undefined || line.trim() === "";
    const options = comment && (isAbove || ASKS_FOR_EXERCISE.test(comment)) ? optionsIn(comment, at === 0) : [];
    attributes.push(...options);
    return options.length === 0;
  });
  return { attributes, text: kept.join("\n") };
}

/** The options in `comment`, if that is what it holds. Only the first line is suspected of misspelt names. */
function optionsIn(comment: string, isFirst: boolean): Attribute[] {
  const isExercise = ASKS_FOR_EXERCISE.test(comment);
  const spelt = isExercise ? comment.replace(/\bexercise\s+(?![\s=:])/i, "exercise=").replace(/\.$/, "") : comment;
  const options = [...spelt.matchAll(OPTION)].map(([, name = "", sign, ...values]) => ({
    name: name.toLowerCase(),
    sign,
    value: values.find((value) => value !== undefined)?.replace(/[,;]$/, "") ?? "",
  }));
  const isProse = /[^\s,;]/.test(spelt.replace(OPTION, ""));
  const hasValue = options.some(({ name, sign }) => OPTIONS.includes(name) && (sign === "=" || comment.startsWith(`${name}:`)));
  const areAllOptions = options.every(({ name, sign }) => name === "readonly" || (isFirst && sign === "=" && !/\s=/.test(spelt)));
  if (!isExercise && (isProse || !(hasValue || areAllOptions))) {
    return [];
  }
  const unknown = options.find(({ name }) => !OPTIONS.includes(name));
  const lacking = options.some(({ name, value }) => name === "exercise" && !value.trim());
  if (isProse || lacking) {
    return [["data-unread", `schunif cannot read the options in "${comment}". Write them as in exercise=verdict, on a line of their own.`]];
  }
  if (unknown) {
    return [["data-unread", `schunif has no option "${unknown.name}". It has ${OPTIONS.join(", ")}.`]];
  }
  return options.map(({ name, value }) => [name, value]);
}
