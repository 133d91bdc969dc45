// The look of the editor. Its colours are those of `style/theme.css`, so it follows light and dark.

import { EditorView } from "@codemirror/view";

const squiggle = (colour: string) => ({
  backgroundImage: "none",
  textDecoration: `underline wavy ${colour}`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

export const theme = EditorView.theme({
  "&": { maxHeight: "var(--editor-height)", color: "var(--ink)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5", fontVariantLigatures: "none" },
  ".cm-content, .cm-gutter": { minHeight: "var(--editor-least-height)" },
  ".cm-content": { padding: "0.5em 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 0.6em 0 0.3em" },
  ".cm-gutters": { border: "none", background: "none", color: "var(--quiet)" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 0.5em 0 0.7em" },
  ".cm-placeholder": { color: "var(--quiet)" },

  ".variable": { color: "var(--accent)" },
  ".recursive": { color: "var(--recursive)", fontWeight: "600" },
  ".sign": { color: "var(--quiet)", fontWeight: "600" },
  ".comment": { color: "var(--quiet)" },
  ".lit": { borderRadius: "3px", background: "var(--glow)", boxShadow: "0 0 0 1.5px var(--glow-edge)" },
  "&.cm-focused .cm-matchingBracket": { borderRadius: "2px", background: "var(--wash)", outline: "1px solid var(--edge)" },
  "&.cm-focused .cm-nonmatchingBracket": { background: "none" },

  ".cm-lintRange-error": squiggle("var(--bad)"),
  ".cm-lintRange-warning": squiggle("var(--warn)"),
  ".cm-tooltip": {
    maxWidth: "32em",
    overflow: "hidden",
    border: "1px solid var(--edge)",
    borderRadius: "6px",
    background: "var(--card)",
    fontFamily: "var(--sans)",
  },
  ".cm-diagnostic-error": { borderLeftColor: "var(--bad)" },
  ".cm-diagnostic-warning": { borderLeftColor: "var(--warn)" },
  ".cm-diagnosticAction": { background: "var(--accent)", color: "var(--card)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": { background: "var(--wash)", color: "var(--ink)" },
});
