//! Writes a collator's records as calls of the runtime's `source`.

use precollate_runtime::layout::Cell;

use crate::emit::Output;
use crate::packed::Record;
use crate::unicode::headings::Headings;
use crate::unicode::pack::{Cache, Records};

/// A constant expression of type `Collator`.
pub(crate) fn collator(records: &Records, output: &mut Output) -> String {
    let Records { base, overlay, implicit, facts, options, headings: _, caches } = records;
    let mut part = |kind: &str, record: &Record| {
        let value = format!("runtime::source::{}({})", kind.to_lowercase(), output.record(record));
        output.shared(&format!("runtime::source::{kind}"), &value)
    };
    let base = part("Store", base);
    let overlay =
        overlay.as_ref().map_or("None".into(), |it| format!("Some({})", part("Store", it)));
    let (implicit, facts) = (part("Implicit", implicit), part("Facts", facts));
    let mut tables = format!("runtime::source::tables({base}, {overlay}, {implicit}, {facts})");
    for Cache { name, kind, id, record } in caches {
        let value = format!("runtime::source::{name}({id}, {})", output.record(record));
        let mut cache = output.shared(&format!("Option<runtime::source::{kind}>"), &value);
        if *id == Cell::ID {
            cache = format!("|pass| runtime::source::linked(pass, {cache})");
        }
        tables = format!("runtime::source::with_{name}({tables}, {cache})");
    }
    format!("runtime::source::collator({tables}, {})", output.record(options))
}

/// A constant expression for the headings of the constant `collator`.
pub(crate) fn headings(headings: &Headings, collator: &str, output: &mut Output) -> String {
    // Not `{:?}`, whose escapes depend on the compiler's version of Unicode.
    let labels = headings.labels.iter().map(|label| format!("\"{}\", ", label.escape_default()));
    let (labels, sections) = (String::from_iter(labels), output.record(&headings.sections));
    format!("runtime::source::headings({collator}, &[{labels}], {sections})")
}
