//! The markup that puts a problem on someone else's page.

use schunif_account::escape_html;
use schunif_link::{Exercise, Part, Permalink};

/// A code block for Markdown, which `embed.js` brings to life.
///
/// It always has a line of options, so that no comment of the problem's is taken for one.
pub fn fenced(permalink: &Permalink) -> String {
    let options: String =
        permalink.options().map(|(name, value)| format!(" {name}={value}")).collect();
    schunif_account::fenced(&format!("#{options}\n{}", permalink.text))
}

/// The `<schunif-problem>` element for `permalink`.
///
/// Its `<pre>` keeps the lines apart where scripts do not run. It is all on one line and in a `<div>`,
/// so Markdown takes it as one block of HTML whatever the problem holds.
pub fn element(permalink: &Permalink) -> String {
    let mut text = String::new();
    for c in escape_html(&permalink.text).chars() {
        match c {
            // Line breaks, and what a site generator's templates or maths would take for their own.
            '\n' => text += "&#10;",
            '$' => text += "&#36;",
            '\\' => text += "&#92;",
            '{' => text += "&#123;",
            _ => text.push(c),
        }
    }
    let attribute = |(name, value): (&str, String)| format!(" {name}=\"{}\"", escape_html(&value));
    let attributes: String = permalink.options().map(attribute).collect();
    format!(
        "<div><schunif-problem{attributes}><pre><code>{text}</code></pre></schunif-problem></div>"
    )
}

/// The element, after the script at `script_url` that defines it.
pub fn script(script_url: &str, permalink: &Permalink) -> String {
    format!("<script src=\"{}\" defer></script>\n{}", escape_html(script_url), element(permalink))
}

/// An iframe that opens `permalink`, packed as `fragment`, in the page at `frame_url`.
pub fn iframe(frame_url: &str, permalink: &Permalink, fragment: &str, is_list: bool) -> String {
    const LIST_HEIGHT: usize = 320;
    format!(
        "<iframe src=\"{}#{fragment}\" title=\"A schematic unification problem\" width=\"100%\" \
         height=\"{}\" style=\"border:0\" loading=\"lazy\" allowfullscreen></iframe>",
        escape_html(frame_url),
        frame_height(permalink) + if is_list { LIST_HEIGHT } else { 0 }
    )
}

/// About how many pixels `permalink` takes in a column 700 wide, for a page that does not resize its frames.
fn frame_height(permalink: &Permalink) -> usize {
    const MARGINS: usize = 60;
    let exercise = match permalink.exercise {
        None => 0,
        Some(Exercise::ByHand(_)) => 800,
        Some(_) => 340,
    };
    let height = |part| match part {
        _ if !permalink.show.has(part) => 0,
        // A line of the editor holds about 35 characters there, and it scrolls from ten lines on.
        Part::Editor => {
            let lines = permalink.text.lines().map(|line| 1 + line.chars().count() / 35);
            20 + 21 * lines.sum::<usize>().min(10)
        }
        Part::Verdict => 150,
        Part::Timeline => 95,
        Part::Tabs => 100,
        Part::View => 330,
    };
    let side_by_side = height(Part::Editor).max(height(Part::Verdict));
    let stage = height(Part::Timeline) + height(Part::Tabs) + height(Part::View);
    (MARGINS + side_by_side + stage).max(exercise)
}
