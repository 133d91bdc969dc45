// What an embed does differently on a slide of reveal.js.

/** reveal.js centres a slide before an embed has its full height, and again only when the window is resized. */
export function fitSlide(element: HTMLElement): void {
  new ResizeObserver(() => {
    const view = element.ownerDocument.defaultView;
    if (view && element.closest(".reveal") && element.getBoundingClientRect().bottom > view.innerHeight) {
      view.dispatchEvent(new Event("resize"));
    }
  }).observe(element);
}
