/** The least size at which text in the figures of `scope` is drawn, in pixels of the screen. */
export const smallestType = (scope) =>
  scope.locator("svg tspan").evaluateAll((all) => Math.min(...all.map((it) => parseFloat(getComputedStyle(it).fontSize) * it.getScreenCTM().a)));

/** Waits for the fonts, which come after the verdict and change the size of all text. */
export const fontsLoaded = (page) => page.waitForFunction(() => document.fonts.size > 0 && document.fonts.status === "loaded");
