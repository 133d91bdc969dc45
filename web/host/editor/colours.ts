// Colours the text as the core has read it, and lights the variables that are being pointed at.

import { ChangeSet, type ChangeDesc, type EditorState, RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

/** In the order of `Colour` in `web/protocol`. */
const COLOURS = ["variable", "recursive", "function", "sign", "comment"];

/** A piece is four numbers: its start, its end, its colour, and its mention or else `NO_MENTION`. */
const STRIDE = 4;
const NO_MENTION = 0xffffffff;

interface Colouring {
  pieces: Uint32Array;
  /** The edits since the text that `pieces` are about. */
  since: ChangeDesc;
  lit: Set<number>;
}

export const setPieces = StateEffect.define<Uint32Array>();
export const setLit = StateEffect.define<Uint32Array>();

const colouring = StateField.define<Colouring>({
  create: (state) => ({ pieces: new Uint32Array(), since: ChangeSet.empty(state.doc.length), lit: new Set() }),
  update(value, { changes, effects, newDoc }) {
    let next = changes.empty ? value : { ...value, since: value.since.composeDesc(changes) };
    for (const effect of effects) {
      if (effect.is(setPieces)) {
        next = { ...next, pieces: effect.value, since: ChangeSet.empty(newDoc.length) };
      } else if (effect.is(setLit)) {
        next = { ...next, lit: new Set(effect.value) };
      }
    }
    return next;
  },
});

/** The pieces that touch the text from `from` to `to`, at their present places. */
function* piecesIn(state: EditorState, from: number, to: number) {
  const { pieces, since } = state.field(colouring);
  const [oldFrom, oldTo] = [since.invertedDesc.mapPos(from, -1), since.invertedDesc.mapPos(to, 1)];
  let [low, high] = [0, pieces.length / STRIDE];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = (pieces[middle * STRIDE + 1] ?? 0) < oldFrom ? [middle + 1, high] : [low, middle];
  }
  for (let at = low * STRIDE; (pieces[at] ?? Infinity) <= oldTo; at += STRIDE) {
    const [start = 0, end = 0, colour = 0, mention = NO_MENTION] = pieces.subarray(at, at + STRIDE);
    const piece = { from: since.mapPos(start, 1), to: since.mapPos(end, -1), colour, mention };
    if (piece.from < piece.to) {
      yield piece;
    }
  }
}

/** The mention of the variable at `position`, if one stands there. */
export function mentionAt(state: EditorState, position: number): number | undefined {
  return [...piecesIn(state, position, position)].find((piece) => piece.mention !== NO_MENTION)?.mention;
}

/** Only what is in sight is decorated, so a long text costs no more than a short one. */
function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const { lit } = state.field(colouring);
  let done = 0;
  for (const range of visibleRanges) {
    for (const { from, to, colour, mention } of piecesIn(state, range.from, range.to)) {
      if (from >= done) {
        builder.add(from, to, Decoration.mark({ class: `${COLOURS[colour]}${lit.has(mention) ? " lit" : ""}` }));
        done = to;
      }
    }
  }
  return builder.finish();
}

const decorator = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update({ state, startState, viewportChanged }: ViewUpdate) {
      if (viewportChanged || state.field(colouring) !== startState.field(colouring)) {
        this.decorations = decorate(view);
      }
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

export const colours = [colouring, decorator];
