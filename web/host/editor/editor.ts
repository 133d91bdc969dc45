// CodeMirror behind a thin adapter: text goes one way, and what the core makes of it the other.
// `web/page/src/browser/editor.rs` is the other side.

import { autocompletion, closeBrackets, closeBracketsKeymap, type Completion, type CompletionContext } from "@codemirror/autocomplete";
import { history, historyKeymap, isolateHistory, standardKeymap, toggleComment } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";

import { colours, mentionAt, setLit, setPieces } from "./colours";
import { theme } from "./theme";

/** `Fix` and `Notice` of `web/protocol`. */
interface Fix {
  from: number;
  to: number;
  insert: string;
  label: string;
}

interface Notice {
  from: number;
  to: number;
  fault: string;
  advice: string;
  fixes: Fix[];
}

const LANGUAGE = { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", "{"], before: ")]},;" } };
/** Marks a change that the page made, so that it is not reported back as typing. */
const shown = Annotation.define<true>();
const locking = new Compartment();

export class Editor {
  private readonly view: EditorView;
  private names: Completion[] = [];
  private pointedAt: number | undefined;

  constructor(
    parent: HTMLElement,
    text: string,
    private readonly onType: (text: string) => void,
    private readonly onPoint: (mention: number | undefined) => void,
  ) {
    // Outside a shadow root CodeMirror adds a <style>, which a Content-Security-Policy may forbid.
    const root = parent.attachShadow({ mode: "open" });
    this.view = new EditorView({ doc: text, extensions: this.extensions(), parent: root, root, dispatchTransactions });
  }

  /** Replaces the text, as one step that can be undone. */
  show(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    const annotations = [shown.of(true), isolateHistory.of("full")];
    this.view.dispatch({ changes, annotations, selection: { anchor: 0 } }, setDiagnostics(this.view.state, []));
    this.view.scrollDOM.scrollTop = 0;
  }

  /** Takes in what the core makes of the present text. */
  annotate(pieces: Uint32Array, names: string[], notices: Notice[], areErrors: boolean): void {
    const read = this.view.state.doc;
    const action = (fix: Fix) => ({
      name: withoutTicks(fix.label),
      apply: () => this.view.state.doc === read && this.replace(fix.from, fix.to, fix.insert),
    });
    const diagnostic = ({ from, to, fault, advice, fixes }: Notice): Diagnostic => ({
      from,
      to,
      severity: areErrors ? "error" : "warning",
      message: withoutTicks(`${fault}; ${advice}.`),
      actions: fixes.map(action),
    });
    this.names = names.map((label) => ({ label }));
    this.view.dispatch({ effects: setPieces.of(pieces) }, setDiagnostics(this.view.state, notices.map(diagnostic)));
    this.view.contentDOM.ariaInvalid = String(areErrors);
  }

  lock(isLocked: boolean): void {
    this.view.dispatch({ effects: locking.reconfigure(EditorState.readOnly.of(isLocked)) });
  }

  light(mentions: Uint32Array): void {
    this.view.dispatch({ effects: setLit.of(mentions) });
  }

  select(from: number, to: number): void {
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.focus();
  }

  /** Scrolls the editor to a stretch of its text, unless the reader is typing. The page around stays where it is. */
  reveal(from: number, to: number): void {
    const { view } = this;
    view.requestMeasure({
      read: () => {
        const line = (at: number) => view.lineBlockAt(Math.min(at, view.state.doc.length));
        const { scrollTop, clientHeight } = view.scrollDOM;
        return view.hasFocus ? scrollTop : Math.min(line(from).top, Math.max(scrollTop, line(to).bottom - clientHeight));
      },
      write: (top) => (view.scrollDOM.scrollTop = top),
    });
  }

  replace(from: number, to: number, insert: string): void {
    const selection = { anchor: from + insert.length };
    this.view.dispatch({ changes: { from, to, insert }, selection, annotations: isolateHistory.of("full") });
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  /** No key is bound to Tab, so it always leaves. Enter takes a completion only once one is chosen. */
  private extensions(): Extension {
    return [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [(context) => this.complete(context)], selectOnOpen: false, icons: false }),
      keymap.of([...closeBracketsKeymap, ...standardKeymap, ...historyKeymap, { key: "Mod-/", run: toggleComment }]),
      placeholder("f(x, g(y)) = f(g(a), x)"),
      colours,
      theme,
      EditorState.languageData.of(() => [LANGUAGE]),
      locking.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Problem", tabindex: "0" }),
      EditorView.updateListener.of((update) => this.report(update)),
      EditorView.domEventHandlers({
        mousemove: (event, view) => this.point(isOnVariable(event) ? view.posAtDOM(event.target as Node) : undefined),
        mouseleave: () => this.point(undefined),
        // The page opens a dropped file, in whatever encoding it was saved.
        drop: (event) => Boolean(event.dataTransfer?.files.length),
      }),
    ];
  }

  private report({ docChanged, focusChanged, selectionSet, state, transactions }: ViewUpdate): void {
    if (docChanged) {
      this.point(undefined);
      if (!transactions.some((transaction) => transaction.annotation(shown))) {
        this.onType(state.doc.toString());
      }
    } else if (selectionSet || focusChanged) {
      this.point(this.view.hasFocus ? state.selection.main.head : undefined);
    }
  }

  private point(position: number | undefined): void {
    const mention = position === undefined ? undefined : mentionAt(this.view.state, position);
    if (mention !== this.pointedAt) {
      this.pointedAt = mention;
      this.onPoint(mention);
    }
  }

  private complete(context: CompletionContext) {
    const word = context.matchBefore(/\p{L}[\p{L}\p{N}_']*/u) ?? (context.explicit && { from: context.pos, text: "" });
    if (!word || context.matchBefore(/#.*/)) {
      return null;
    }
    const options = this.names.filter(({ label }) => label !== word.text && label.startsWith(word.text));
    return { from: word.from, options };
  }
}

/**
 * The browser tells of a new selection late, and colours or completions that are drawn before then
 * would put the old one back. So the editor is made to read the selection first.
 */
function dispatchTransactions(transactions: readonly Transaction[], view: EditorView): void {
  const before = view.state;
  if (view.hasFocus && transactions.every(({ docChanged, selection }) => !docChanged && !selection)) {
    view.dom.ownerDocument.dispatchEvent(new Event("selectionchange"));
  }
  view.update(view.state === before ? transactions : [view.state.update({ effects: transactions.flatMap(({ effects }) => effects) })]);
}

function isOnVariable({ target }: MouseEvent): boolean {
  return target instanceof Element && target.closest(".variable, .recursive") !== null;
}

function withoutTicks(text: string): string {
  return text.replaceAll("`", "");
}
