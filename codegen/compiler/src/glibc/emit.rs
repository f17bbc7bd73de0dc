//! Writes a glibc collation as Rust source. Each struct is destructured, so that no field is forgotten.

use precollate_runtime::GlibcView;
use precollate_runtime::layout::glibc::{Contractions, Definition, Level, OldStrcoll, Tables};

use crate::emit::{Emit, Output, literal};

impl Emit for GlibcView<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let Definition { tables, fingerprint } = self.layout();
        let tables = tables.emit(output);
        let definition = literal!("runtime::layout::glibc::Definition"; tables, fingerprint);
        format!("runtime::GlibcCollation::from_layout({definition})")
    }
}

impl Emit for &Tables<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let Tables {
            blocks,
            cells,
            contractions,
            levels,
            old_strcoll,
            is_first_level_simple,
            longest_element,
            key_bytes_per_byte,
        } = **self;
        let (blocks, cells) = (output.bytes("block index", blocks), output.bytes("weights", cells));
        let contractions = contractions.emit(output);
        let levels = Vec::from_iter(levels.iter().map(|level| level.emit(output)));
        let (kind, levels) =
            ("runtime::layout::glibc::Tables", format!("&[{}]", levels.join(", ")));
        let old_strcoll = old_strcoll.emit(output);
        let value = literal!(kind;
            blocks, cells, contractions, levels, old_strcoll, is_first_level_simple,
            longest_element, key_bytes_per_byte);
        output.shared(kind, &value)
    }
}

impl Emit for &OldStrcoll<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let [directions, overrun] =
            [self.directions, self.overrun].map(|column| output.column("weights", column));
        let kind = "runtime::layout::glibc::OldStrcoll";
        output.shared(kind, &format!("{kind}::new({directions}, {overrun})"))
    }
}

impl Emit for Contractions<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let Self { hash, from, code_points, to } = *self;
        let hash = hash.emit(output);
        let [from, code_points, to] =
            [from, code_points, to].map(|column| output.column("contractions", column));
        literal!("runtime::layout::glibc::Contractions"; hash, from, code_points, to)
    }
}

impl Emit for Level<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let Self { entries, lists, by_position, has_backward } = *self;
        let (entries, lists) =
            (output.column("weights", entries), output.column("expansions", lists));
        literal!("runtime::layout::glibc::Level"; entries, lists, by_position, has_backward)
    }
}
