//! One collation of a file of plain C.

use precollate_runtime::layout::{self, Cache, CellBytes};
use precollate_source::{Diagnostic, Error};

use super::features::Parts;
use super::functions::Functions;
use super::names::check_search;
use super::tables::{Objects, label_count};
use crate::generator::kind::Kind;
use crate::inputs::Inputs;
use crate::{Compiled, Spec};

pub(super) struct Named<'a> {
    pub(super) name: &'a str,
    pub(super) kind: Kind,
    compiled: Compiled,
}

impl<'a> Named<'a> {
    pub(super) fn compile(name: &'a str, spec: &Spec, inputs: &mut Inputs) -> Result<Self, Error> {
        if !spec.can_have_headings() {
            let message =
                format!("{name:?} is a collation of a SQL server or of glibc, which plain C lacks");
            return Err(Diagnostic::error(message)
                .help("use `--c`, which builds it as a static library")
                .into());
        }
        // The engine reads only the small layout, which has the same order and keys as the other.
        let (compiled, _) = spec.clone().optimize_for_size().headings().compile_with(inputs)?;
        let kind = Kind::of(&compiled);
        check_search(name, &kind)?;
        Ok(Self { name, kind, compiled })
    }

    fn all_parts(&self) -> &layout::Parts<'_> {
        self.compiled.parts().expect("only a collator can have headings")
    }

    pub(super) fn parts(&self) -> Parts<'_> {
        let (tables, options) = self.all_parts().collator().layout();
        let Cache::Ranks(ranks) = tables.cache else { unreachable!("the layout is the small one") };
        Parts { tables, ranks, options }
    }

    /// Its functions, and the initialiser of its `pc_collation`. Its tables are added to `objects`.
    pub(super) fn definitions(&self, tag: &str, objects: &mut Objects) -> (String, String) {
        let (name, parts, all) = (self.name, self.parts(), self.all_parts());
        let CellBytes::Held(cells) = parts.tables.cells else { unreachable!("a pack holds them") };
        let (order, cells) = (objects.order(&parts), objects.cells(cells));
        let headings = objects.headings(all.sections, all.labels);
        let fingerprint = format!("0x{:016X}u", all.collator().fingerprint());
        let entry = format!(
            "{{{order}, {cells}, {headings}, {}, {}, {fingerprint}}}",
            literal(name),
            literal(tag)
        );
        let words = [
            ("$ORDER", order),
            ("$CELLS", cells),
            ("$HEADINGS", headings),
            ("$LABEL_COUNT", label_count(all.labels).to_string()),
            ("$FINGERPRINT", fingerprint),
            ("$NAME", name.to_owned()),
        ];
        let functions = Functions::all_of(&self.kind);
        (functions.map(|it| it.definition(&it.prototype(name), &words)).collect(), entry)
    }
}

/// A string of C. Whatever could end it, or begin a trigraph, is escaped.
fn literal(text: &str) -> String {
    let spelled = |byte: u8| match byte.is_ascii_alphanumeric() || b"_-.@=;".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", text.bytes().map(spelled).collect::<String>())
}
