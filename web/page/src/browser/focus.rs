//! Moving the reader's attention: the focus, and what is in sight.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

/// Whether `event` comes from an element that matches `selector`, or from inside one.
pub(crate) fn comes_from(event: &Event, selector: &str) -> bool {
    enclosing(event, selector).is_some()
}

/// Gives the focus to the next or the previous element in `parent` that matches `selector`, going
/// round at the ends. Returns that element.
pub(crate) fn move_among(parent: &Element, selector: &str, forward: bool) -> Option<HtmlElement> {
    let found = parent.query_selector_all(selector).ok()?;
    let all = (0..found.length()).filter_map(|at| found.item(at)?.dyn_into().ok());
    let mut all: Vec<HtmlElement> = all.collect();
    if !forward {
        all.reverse();
    }
    let present = all.iter().position(|element| element.matches(":focus").unwrap_or(false));
    let next = present.and_then(|at| all.get(at + 1)).or(all.first())?;
    next.focus().ok()?;
    Some(next.clone())
}

/// Gives `element` the focus, if whatever had that has gone.
pub(crate) fn rescue(element: &HtmlElement) {
    let page = element.owner_document();
    if page.and_then(|page| page.active_element()).is_none_or(|it| it.tag_name() == "BODY") {
        _ = element.focus();
    }
}

/// Scrolls to the top of `element`, unless that is high on the screen or all of it is in sight.
pub(crate) fn bring_into_sight(element: &Element) {
    let height = leptos::prelude::window().inner_height().ok().and_then(|height| height.as_f64());
    let (height, place) = (height.unwrap_or(0.0), element.get_bounding_client_rect());
    if place.top() < -1.0 || place.top() > height / 4.0 && place.bottom() > height {
        element.scroll_into_view();
    }
}

/// Scrolls `frame`, and nothing around it, until its element that matches `selector` is in sight.
/// That also gets the focus if it `takes_focus`.
pub(crate) fn show_within(frame: &Element, selector: &str, takes_focus: bool) -> Option<()> {
    let element: HtmlElement = frame.query_selector(selector).ok()??.dyn_into().ok()?;
    let (outer, inner) = (frame.get_bounding_client_rect(), element.get_bounding_client_rect());
    // Headings stick to the top and the left, so it keeps its own size away from those edges.
    let overhang = |before: f64, after: f64| before.min(0.0) + after.max(0.0);
    frame.scroll_by_with_x_and_y(
        overhang(inner.left() - inner.width() - outer.left(), inner.right() - outer.right()),
        overhang(inner.top() - inner.height() - outer.top(), inner.bottom() - outer.bottom()),
    );
    takes_focus.then(|| element.focus().ok())?
}

/// Asks for the full screen. A frame may forbid that, and some phones do not have it.
pub(crate) fn fill_screen(element: &Element) {
    if leptos::prelude::document().fullscreen_enabled() {
        _ = element.request_fullscreen();
    }
}

/// Gives the focus to the element around the target of `event` that matches `selector`.
pub(crate) fn move_to_enclosing(event: &Event, selector: &str) {
    let element = enclosing(event, selector).and_then(|it| it.dyn_into::<HtmlElement>().ok());
    _ = element.map(|it| it.focus());
}

fn enclosing(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}
