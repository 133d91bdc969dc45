// Brings the fonts to a page and to a saved figure. Without them, the system's fonts take their place.

import { part } from "./parts";

/** The families that a figure sets. */
const IN_FIGURES = /serif|greek|math/;
const NOTICE = "STIX Two, by the STIX Fonts Project Authors, under the SIL Open Font License 1.1";

const served = new WeakSet<Document>();
const faces = (): Promise<Face[]> => part("fonts").then(({ faces }) => faces, () => []);

/** The fonts come as bytes and not from an address, so a Content-Security-Policy needs no font-src. */
export async function addFonts(page: Document): Promise<void> {
  const all = await faces();
  if (page.defaultView && all.length > 0 && !served.has(page)) {
    served.add(page);
    for (const { family, weight, style, base64 } of all) {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      page.fonts.add(new page.defaultView.FontFace(family, bytes, { weight, style }));
    }
  }
}

/** `svg` with its fonts inside it. */
export async function withFonts(svg: string): Promise<string> {
  const used = (await faces()).filter(({ family, weight }) => IN_FIGURES.test(family) && weight === "400");
  const rule = ({ family, style, base64 }: Face) =>
    `@font-face{font-family:${family};font-style:${style};font-display:swap;src:url(data:font/woff2;base64,${base64})}`;
  // An image counts as loaded before it has asked for a font that is only a fallback. So each is asked for outright.
  const sample = ({ family, style }: Face) => `<text font-family="${family}" font-style="${style}">aμ≟</text>`;
  const fonts = `<style>/* ${NOTICE} */\n${used.map(rule).join("\n")}\n</style>`;
  return svg.replace(/<\/svg>\s*$/, `${fonts}\n<g visibility="hidden">${used.map(sample).join("")}</g>\n</svg>\n`);
}
