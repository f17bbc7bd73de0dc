//! Mappings that depend on the text before (UTS #35 part 5, "Context-Sensitive Mappings").

use crate::unicode::layout::{Label, Value};
use crate::unicode::nfd::{Cursor, Scan};

/// The match of `head`, the starter just read, with its longest context of fewer than `len` pieces.
/// `len` becomes the length of that, which may be 0.
pub(crate) fn shorter_context(scan: &Scan<'_>, mut head: Value, len: &mut u32) -> Value {
    let (mut before, limit) = (Cursor::at(scan.cursor.start), core::mem::take(len));
    while *len + 1 < limit && head.has_context() {
        let Some(previous) = before.previous(&scan.text) else { break };
        let label = Label::backward(previous.code_point());
        let Some(longer) = scan.text.tables.follow(head, label) else { break };
        (head, *len) = (longer, *len + 1);
    }
    head
}
