//! How to cite the paper.

use leptos::prelude::*;

const BIBTEX: &str = "@misc{cerna2023schematic,
  author        = {David M. Cerna},
  title         = {Schematic Unification},
  year          = {2023},
  eprint        = {2306.09152},
  archivePrefix = {arXiv}
}";

#[component]
pub(super) fn Cite() -> impl IntoView {
    view! {
        <p>"The problem, and the procedure that you can watch here, are from this paper."</p>
        <pre class="card" translate="no">{BIBTEX}</pre>
        <p class="note">
            "The verdicts come from schunif's own method, and not from the paper's. If you quote one, name schunif "
            {env!("CARGO_PKG_VERSION")} " and give the link from Share."
        </p>
    }
}
