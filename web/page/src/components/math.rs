//! One formula, typeset.

use leptos::either::{Either, EitherOf4};
use leptos::prelude::*;
use schunif_render::{Glyph, Look, Mark, Mention, Span, Typeset};

use super::switch::{Switch, Switches};
use crate::state::Spotlight;

#[component]
pub(crate) fn Math(#[prop(into)] typeset: Typeset) -> impl IntoView {
    view! { <span class="math" translate="no"><Spans spans=typeset.spans /></span> }
}

#[component]
fn Spans(spans: Vec<Span>) -> AnyView {
    let span = |span| match span {
        Span::Subterm(spans) => {
            Either::Left(view! { <span class="subterm"><Spans spans /></span> })
        }
        Span::Glyph(glyph, look) => Either::Right(view! { <Symbol glyph look /> }),
    };
    spans.into_iter().map(span).collect_view().into_any()
}

#[component]
fn Symbol(glyph: Glyph, look: Look) -> impl IntoView {
    let Look { mark, tag, copy_of } = look;
    let content = match use_context::<Switches>() {
        None => Either::Left(view! { <Lettering glyph /> }),
        Some(switches) => Either::Right(view! { <Switchable glyph switches /> }),
    };
    let class = mark.map_or("glyph".into(), |mark| format!("glyph {}", mark.class()));
    let depth = match mark {
        Some(Mark::Grown(depth)) => Some(depth.to_string()),
        _ => None,
    };
    view! { <span class=class style=("--depth", depth) data-tag=tag data-copy-of=copy_of>{content}</span> }
}

/// A glyph that is a button for as long as it is a name that can be switched.
#[component]
fn Switchable(glyph: Glyph, switches: Switches) -> impl IntoView {
    let name = StoredValue::new(glyph);
    view! {
        <Show
            when=move || switches.of(&name.read_value()).is_some()
            fallback=move || view! { <Lettering glyph=name.get_value() /> }
        >
            <Switch name=name.get_value()><Lettering glyph=name.get_value() is_in_button=true /></Switch>
        </Show>
    }
}

#[component]
fn Lettering(glyph: Glyph, #[prop(optional)] is_in_button: bool) -> impl IntoView {
    match glyph {
        Glyph::Letters(letters) | Glyph::Constant(letters) => EitherOf4::A(letters),
        Glyph::Separator(separator) => EitherOf4::B(format!("{separator} ")),
        Glyph::Sign(sign) => {
            EitherOf4::C(view! { <span class="sign">{format!(" {sign} ")}</span> })
        }
        Glyph::Variable { mention, is_recursive, index } => {
            EitherOf4::D(view! { <Variable mention is_recursive index is_in_button /> })
        }
    }
}

/// A variable that lights up with all its other mentions.
#[component]
fn Variable(
    mention: Mention,
    is_recursive: bool,
    index: Option<String>,
    is_in_button: bool,
) -> impl IntoView {
    let name = mention.name().to_owned();
    let pointer = expect_context::<Spotlight>().pointer(mention);
    view! {
        <var
            tabindex=(!is_in_button).then_some("-1")
            class:recursive=is_recursive
            class:lit=move || pointer.is_lit()
            on:mouseenter=move |_| pointer.enter()
            on:mouseleave=move |_| pointer.leave()
            on:focus=move |_| pointer.enter()
            on:blur=move |_| pointer.leave()
        >
            {name}
            {index.map(|index| view! { <Index index /> })}
        </var>
    }
}

/// An index, in which only a counter such as `i` is italic.
#[component]
fn Index(index: String) -> impl IntoView {
    let (before, rest) = index.split_at(index.find(char::is_alphabetic).unwrap_or(index.len()));
    let counter = rest.chars().next().map(|letter| {
        view! { <i>{letter}</i> {rest[letter.len_utf8()..].to_owned()} }
    });
    view! { <sub>{before.to_owned()} {counter}</sub> }
}
