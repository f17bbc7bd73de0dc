//! The `.lng` file of Toolbox or Shoebox. A field runs from a line that starts with its marker to
//! the next such line, and each sort order is the fields between `\+srt NAME` and `\-srt`.

use precollate_source::Diagnostic;

use super::lines::{read_accents, read_ignored, read_lines};
use crate::syntax::collector::Collector;
use crate::text::Text;

#[derive(Clone, Copy)]
struct Field<'a> {
    marker: &'a str,
    value: &'a str,
}

/// Reads the sort order that `\srtDefault` names, or else the first.
pub(crate) fn read(collector: &mut Collector, text: &Text) {
    let fields = || text.as_str().split("\n\\").map(field);
    let default = fields().find(|it| it.marker == "srtDefault").map(|it| it.value);
    let starts = |it: &Field| it.marker == "+srt" && default.is_none_or(|name| name == it.value);
    let order = fields().skip_while(|it| !starts(it)).take_while(|it| it.marker != "-srt");
    for Field { marker, value } in order.filter(|it| !it.value.is_empty()) {
        match marker {
            "primary" => read_lines(collector, text, value),
            "SecFollowing" => read_accents(collector, text, value),
            "SecPreceding" => {
                let message = "a letter with one of these sorts after the bare letter here, and \
                               before it in Toolbox";
                let warning = Diagnostic::warning(message).at(&text.span_of(text.range_of(value)));
                let remedy = "for Toolbox's order add a rule for each, as in `&[before 2]a << á`";
                collector.doubts.warn(warning.help(remedy));
                read_accents(collector, text, value);
            }
            "ignore" => read_ignored(collector, text, value),
            _ => {}
        }
    }
}

fn field(text: &str) -> Field<'_> {
    let (marker, value) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    Field { marker, value: value.trim() }
}
