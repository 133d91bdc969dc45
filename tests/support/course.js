// A lecturer's page, on an origin of its own.

import { App, DIST } from "./fixtures.js";

export const CORS = { "Access-Control-Allow-Origin": "*" };
export const PROBLEM = "L_0 =?= f(Y[0],Y[0])\nL <== f(f(X[0],X[0]),L_1)";

export const element = (text, attributes = "") => `<schunif-problem ${attributes}>${text}</schunif-problem>`;
export const embed = (page, at = 0) => new App(page.locator("schunif-problem").nth(at), page);

/** Shows `body`, and returns its address. */
export async function visit(page, host, body, headers) {
  const course = await host({ pages: { "/": `<!doctype html><link rel=icon href="data:,">${body}` }, headers });
  await page.goto(course.url);
  return course.url;
}

/** The site on another origin, under a sub-path, with the wrong type for wasm. */
export const awkward = (host, headers = CORS) => host({ root: DIST, prefix: "/~user/course/", wasmType: "application/octet-stream", headers });
export const script = (site) => `<script src="${site.url}embed.js"></script>`;
