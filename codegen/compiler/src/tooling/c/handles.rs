//! Handles: collations that a program in C chooses while it runs.

use precollate_source::{Diagnostic, Error};

use super::functions::{Function, Functions};
use super::names::check_names;
use crate::Spec;
use crate::generator::kind::Kind;
use crate::pack_file::tag_rows;

/// What a header offers beside the functions of each collation.
#[derive(Clone, Debug)]
pub struct Handles {
    /// The type of a handle, with which the names of its functions begin.
    pub prefix: String,
    /// Whether one can be loaded from a pack.
    pub loads_packs: bool,
    /// For each collation the tag that it was made from, or nothing.
    pub tags: Vec<String>,
    /// The rows that lead from any other tag to a collation, as in a pack.
    pub rows: Vec<u8>,
}

/// The functions that give a handle, or tell of one.
const LOOK_UP: [Function; 3] = [
    Function {
        result: "const $NAME *",
        name: "get",
        parameters: "const char *tag",
        body: "(const $NAME *)(const void *)pc_choose(pc_collations, PC_COLLATION_COUNT, $ROWS, tag)",
    },
    Function {
        result: "const $NAME *",
        name: "at",
        parameters: "size_t index",
        body: "index < PC_COLLATION_COUNT ? (const $NAME *)(const void *)&pc_collations[index] : NULL",
    },
    Function {
        result: "const char *",
        name: "name",
        parameters: "const $NAME *handle",
        body: "pc_open_handle(handle)->name",
    },
];

const PACKS: [Function; 2] = [
    Function {
        result: "const $NAME *",
        name: "load",
        parameters: "$NAME_room *room, const char *tag,\n    const void *pack, size_t size, const void *base, size_t base_size, int *status",
        body: "(const $NAME *)pc_load_handle(room, tag, pack, size, base, base_size, status)",
    },
    Function {
        result: "size_t ",
        name: "name_in_pack",
        parameters: "char *name, size_t name_size, size_t index,\n    const void *pack, size_t size, const void *base, size_t base_size",
        body: "pc_name_in_pack(name, name_size, index, pack, size, base, base_size)",
    },
];

impl Handles {
    /// The room for a loaded collation is 256 bytes and this many pointers. That is enough for plain C and
    /// for the archive, each of which checks it as it is compiled.
    pub const ROOM_POINTERS: usize = 208;

    /// Handles for named specs. Without a `prefix` they are named after the first, since that name is
    /// unique in a program, which a file's need not be.
    pub fn new(
        specs: &[(&str, Spec)],
        prefix: Option<&str>,
        loads_packs: bool,
    ) -> Result<Self, Error> {
        let (first, _) =
            specs.first().ok_or_else(|| Diagnostic::error("there is no collation to write"))?;
        let prefix = prefix.map_or_else(|| format!("{first}_handle"), str::to_owned);
        check_names(&[&prefix], "C")?;
        if specs.iter().any(|(name, _)| *name == prefix) {
            let problem =
                Diagnostic::error(format!("a collation and the handles are both named {prefix:?}"));
            return Err(problem.help("give `--lookup` a name such as `language`").into());
        }
        let specs = specs.iter().map(|(_, spec)| spec);
        let tags =
            specs.clone().map(|spec| spec.full_tag().unwrap_or_default().to_string()).collect();
        let too_many = || {
            Diagnostic::error("these are too many collations for one file").help("split it in two")
        };
        Ok(Self { prefix, loads_packs, tags, rows: tag_rows(specs).ok_or_else(too_many)? })
    }

    /// The first line of each of their functions, with the function.
    pub(super) fn functions(&self, kind: &Kind) -> Vec<(String, &'static Function)> {
        // A comparator of `qsort` has no parameter to take a handle in.
        let own = Functions::all_of(kind).filter(|function| function.name != "qsort_cmp");
        let own = own.map(|function| (function.prototype_with_handle(&self.prefix), function));
        LOOK_UP
            .iter()
            .map(|function| (function.prototype(&self.prefix), function))
            .chain(own)
            .collect()
    }

    /// The same for those that read packs.
    pub(super) fn pack_functions(&self) -> Vec<(String, &'static Function)> {
        PACKS.iter().map(|function| (function.prototype(&self.prefix), function)).collect()
    }
}
