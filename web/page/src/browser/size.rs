//! The size of an element, and of its type.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// Follows the width and the height of `element` in pixels, once that is on the page.
pub(crate) fn size_of(element: NodeRef<Div>) -> ReadSignal<Option<(i32, i32)>> {
    let (size, set_size) = signal(None);
    Effect::new(move |_| {
        let element = element.get()?;
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            let (width, height) = (measured.client_width(), measured.client_height());
            set_size.try_set((width > 0 && height > 0).then_some((width, height)));
        });
        let observer = ResizeObserver::new(measure.into_js_value().unchecked_ref()).ok()?;
        observer.observe(&element);
        let observer = StoredValue::new_local(observer);
        on_cleanup(move || observer.read_value().disconnect());
        Some(())
    });
    size
}

/// The size of the type in `element`, in pixels.
pub(crate) fn type_size(element: &Element) -> Option<f64> {
    let style = window().get_computed_style(element).ok()??;
    style.get_property_value("font-size").ok()?.strip_suffix("px")?.parse().ok()
}
