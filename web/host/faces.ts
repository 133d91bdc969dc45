// The fonts, as a part of their own. `web/fonts/subsets.js` makes them.

export const faces: Face[] = FACES;
