// Terms are `.su` text, as in `f(X[0],L_1)`. Sentences mark them with backticks.
// Later releases may add keys, and members of the unions of strings.

/** The verdict with its evidence. Throws a {@link ProblemError} if `text` is not a problem. */
export function solve(text: string, options?: Budget): Solution;

/**
 * The problems that a list stands for, in order. Each has a `text` that the other functions take. One problem is a list of one.
 * Throws a {@link ProblemError} only if the whole list is refused, as when it is too long.
 */
export function problems(text: string): (Entry & ({ text: string } | Unreadable))[];

/** What {@link solve} gives for each of those. The budget is for each. */
export function solveAll(text: string, options?: Budget): (Entry & (Solution | Unreadable))[];

/** A worked solution to hand out, by default as text. A `fragment` has no preamble, and goes into another document. */
export function explain(text: string, options?: Budget & { format?: Format; notation?: Notation; fragment?: boolean }): Explanation;

/** The paper's procedure, to its end and at least to instance `through`. Its verdict gets at least the default budget. */
export function trace(text: string, options?: Budget & { through?: number }): Trace;

/** One unifier for all instances, if the problem is unifiable. */
export function unifier(text: string, options?: Budget): Unifier;

/** The evidence for the verdict, as plain JSON data, or `null` if the problem is undecided. */
export function certificate(text: string, options?: Budget): Certificate | null;

/**
 * The verdict that a certificate, or its JSON text, proves for this problem. It does not search.
 * Throws a {@link CertificateError} if it proves nothing.
 */
export function check(text: string, certificate: Certificate | string, options?: Budget): Verdict & AsRead;

/** Which problem of a list this is. */
export interface Entry {
  /** From 1. */
  number: number;
  /** Its heading, or a label such as `(a)`, or else the likes of "Problem 3". */
  label: string;
  /** The value of each letter of its `for` line. */
  parameters: Record<string, number>;
}

/** A problem of a list that cannot be read. The places are those in the whole text. */
export interface Unreadable {
  /** The first error, as a sentence. */
  error: string;
  diagnostics: Diagnostic[];
}

export interface Certificate {
  version: number;
  /** The manual's page on certificates describes it. */
  proof: object;
}

/** Its message names the step that fails. */
export interface CertificateError extends Error {
  name: "CertificateError";
}

export interface Budget {
  /** The steps to spend. The same budget gives the same answer on every machine. */
  budget?: number;
}

export interface ProblemError extends Error {
  name: "ProblemError";
  /** One for every bad line, up to the first 100. */
  diagnostics: Diagnostic[];
  /** How many more errors there are. */
  omitted: number;
}

export interface Diagnostic {
  message: string;
  fix: string;
  /** From 1. */
  line: number;
  /** From 1, in visible characters. */
  column: number;
  span: Span;
  /** Any one of these mends it. There are none if the fix takes thought. */
  edits: Edit[];
}

export interface Edit {
  span: Span;
  /** What to put in the place of `span`. */
  replacement: string;
  /** A few words for a button. */
  label: string;
}

/** A place in the text, in bytes of UTF-8. */
export interface Span {
  start: number;
  end: number;
}

/** What to show beside a verdict, so that nobody takes it for the answer to another question. */
export interface AsRead {
  /** Which names are variables, unless indices alone decided that. */
  reading: {
    convention: "textbook" | "prolog" | "declared" | "types" | "marked" | "indices";
    variables: string[];
    constants: string[];
    /** The operators that could be taken to calculate, such as `+`, if there are any. */
    operators?: string[];
  } | null;
  /** What was read, though perhaps not as meant. */
  warnings: Diagnostic[];
}

export type Verdict =
  | { verdict: "unifiable" }
  | { verdict: "not-unifiable"; /** The least instance that fails. */ instance: number }
  | { verdict: "undecided"; /** Every instance up to this one unifies. */ checked_to: number };

export type Solution = Verdict & AsRead & {
  summary: string;
  proof: Proof | null;
  failure: Failure | null;
  /** If undecided: what was tried, and why it stopped. */
  tried?: Tried[];
};

export interface Tried {
  approach: "refuting" | "lockstep" | "paced" | "fold" | "heights" | "families";
  /** How many instances, rounds or attempts. */
  count: number;
  stop: "not-started" | "budget" | "memory" | "conflict" | "no-measure" | "overflow" | "no-pattern" | "not-closed" | "rejected";
  summary: string;
}

export interface Proof {
  method: "finite" | "lockstep" | "paced" | "cut" | "fold" | "heights" | "families";
  /** If paced: the first variable of each chain, and how many times a round it is unfolded. */
  pace: [string, number][];
  /** If cut: the distance from the roots beyond which terms are hidden. */
  cut: number | null;
  /** If folded: `X[i+period] = X[i]` was added for each symbol and every `i ≥ from`. */
  fold: { symbols: string[]; period: number; from: number } | null;
  states: { round: number; bindings: string[] }[];
  /** The two states that match, unless the method is finite, heights or families. */
  repeat: Comparison | null;
  /** If by heights: indices from `start` count modulo `period`, and generations from `generations` as one. */
  cells?: { start: number; period: number; generations: number; count: number; classes: number } | null;
}

export interface Comparison {
  later: number;
  earlier: number;
  later_store: string[];
  /** If there is a μ, each binding is the image of the later one at the same position. */
  earlier_store: string[];
  /** Pairs of a later variable and its earlier counterpart. */
  mu: [string, string][] | null;
  obstacle: string | null;
}

export interface Failure {
  kind: "clash" | "cycle";
  /** A chain of equations. The middle of a long one is left out. */
  links: { left: string; right: string; instance: number; reason: string; omitted_before: number }[];
}

export type Format = "text" | "markdown" | "latex" | "html";

/** How bindings are written: `x := t`, `{x ↦ t}`, `x = t`, `{t/x}` or `{x/t}`. */
export type Notation = "assign" | "mapsto" | "equals" | "t/x" | "x/t";

export type Explanation = Verdict & AsRead & {
  format: Format;
  /** The content of the file. */
  document: string;
};

export type Unifier = Verdict & AsRead & {
  summary: string;
  most_general?: boolean;
  /** Bindings, and families over k ≥ 0 such as `X[2k+1] := g(X[2k+3])`. */
  bindings?: string[];
  /** What the checker established. That no variable is bound twice always holds. */
  checks?: { no_cycle: Extent; solves: Extent; forced: Extent | null };
};

/** How much a check covers: everything, or the instances up to one. */
export type Extent = "all" | { instance: number };

export type Trace = Verdict & AsRead & {
  class: "primitive" | "uniform" | "simple" | "mutual";
  /** The problem that was run: after Theorem 1, if that is exact. */
  problem: string;
  note: string | null;
  stab: number;
  instances: Instance[];
  /** Whether the budget ran out before instance `through`. */
  cut_short: boolean;
  outcome: Outcome;
  mapping: Comparison | null;
  /** Where the procedure and the verdict differ, how. */
  disagreement: string | null;
};

export interface Instance {
  instance: number;
  store: string[];
  /** What joins the irrelevant set here. */
  irrelevant: string[];
  future_relevant: string[];
  eq: [string, string][];
  normalized: string[];
  step_substitution: [string, string][];
  /** The stability ratio is `variables / stability_bound`. */
  variables: number;
  stability_bound: number | null;
}

/** The procedure's claim, which is not a verdict. */
export interface Outcome {
  ending: "mu-found" | "store-empty" | "clash" | "cycle" | "not-stable" | "budget-spent";
  instance: number;
  earlier: number | null;
  summary: string;
}
