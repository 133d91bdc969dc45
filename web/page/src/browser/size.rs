//! The size of an element, as it changes.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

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
