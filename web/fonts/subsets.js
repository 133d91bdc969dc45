// Cuts the fonts down to the characters that schunif sets. Any other comes from the reader's system.

import { readFileSync } from "node:fs";

import subsetFont from "subset-font";

const range = (/** @type {number} */ first, /** @type {number} */ last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

const ASCII = `${range(0x20, 0x7e)}\u00a0‘’“”–—…×½`;
const LATIN = `${ASCII}${range(0xc0, 0xff)}`;
const GREEK = range(0x391, 0x3c9);
const SIGNS = `≟≠≥≤↦→←⇐⋮□∘·∗−¬⟨⟩∅′✓✗${range(0x2080, 0x208b)}`;

/** The family in `style/theme.css`, the package, its subset, the weight, the style and the characters. */
const FACES = /** @type {const} */ ([
  ["schunif-serif", "stix-two-text", "latin", "400", "normal", LATIN],
  ["schunif-serif", "stix-two-text", "latin", "400", "italic", LATIN],
  ["schunif-serif", "stix-two-text", "latin", "600", "normal", ASCII],
  ["schunif-serif", "stix-two-text", "latin", "600", "italic", ASCII],
  ["schunif-greek", "stix-two-text", "greek", "400", "italic", GREEK],
  ["schunif-greek", "stix-two-text", "greek", "400", "normal", GREEK],
  ["schunif-math", "stix-two-math", "latin", "400", "normal", SIGNS],
  ["schunif-sans", "inter", "latin", "400", "normal", ASCII],
  ["schunif-sans", "inter", "latin", "600", "normal", ASCII],
  ["schunif-mono", "jetbrains-mono", "latin", "400", "normal", ASCII],
  ["schunif-mono", "jetbrains-mono", "latin", "600", "normal", ASCII],
]);

/** The entries of a font's name table that hold its licence. */
const LICENCE = [13, 14];

const read = (/** @type {string} */ font, /** @type {string} */ file) => readFileSync(`node_modules/@fontsource/${font}/${file}`);

/** @returns {Promise<Face[]>} */
export function faces() {
  const cut = FACES.map(async ([family, font, subset, weight, style, characters]) => {
    const whole = read(font, `files/${font}-${subset}-${weight}-${style}.woff`);
    const options = { targetFormat: /** @type {const} */ ("woff2"), preserveNameIds: LICENCE, keepFeatures: ["kern"], noHinting: true };
    return { family, weight, style, base64: (await subsetFont(whole, characters, options)).toString("base64") };
  });
  return Promise.all(cut);
}

/** The licence of each font, which goes wherever it does. */
export function licences() {
  return [...new Set(FACES.map(([, font]) => font))].map((font) => read(font, "LICENSE")).join("\n\n");
}
