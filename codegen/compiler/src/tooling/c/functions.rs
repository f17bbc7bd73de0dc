//! The functions that C gets for a collation.

use crate::generator::kind::Kind;

/// The character sets in which a zero byte can be part of a character.
const WIDE_CHARSETS: [&str; 4] = ["ucs2", "utf16", "utf16le", "utf32"];

/// Functions that a collation has all or none of.
///
/// No function's name is the end of another's, so different collations cannot give the same name.
#[derive(Clone, Copy, Debug)]
pub enum Functions {
    /// Comparing, keys and the fingerprint.
    Order,
    /// The same for strings that end in a NUL.
    Strings {
        /// Whether `strxfrm` has to write keys in another way, so that they hold no zero.
        keys_hold_zeros: bool,
    },
    /// Comparing and keys in UTF-16.
    Utf16,
    /// Finding a prefix or a needle.
    Search,
    /// The headings of an index.
    Headings,
    /// A server's `LIKE`.
    Like,
}

/// A function of the header.
#[derive(Clone, Copy)]
pub(super) struct Function {
    /// Its type, with the space or the star that comes before a name.
    pub(super) result: &'static str,
    /// What follows the collation's name and `_`.
    pub(super) name: &'static str,
    pub(super) parameters: &'static str,
    /// What it returns in plain C. Each word after a `$` stands for a part of the collation.
    pub(super) body: &'static str,
}

impl Function {
    /// Its first line, under the name of a collation.
    pub(super) fn prototype(&self, prefix: &str) -> String {
        let Self { result, name, parameters, .. } = self;
        format!("{result}{prefix}_{name}({parameters})").replace("$NAME", prefix)
    }

    /// The same for the handles of the type `prefix`, of which it takes one first.
    pub(super) fn prototype_with_handle(&self, prefix: &str) -> String {
        let Self { result, name, parameters, .. } = self;
        let others = match *parameters {
            "void" => String::new(),
            _ => format!(",\n    {parameters}"),
        };
        format!("{result}{prefix}_{name}(const {prefix} *handle{others})")
    }

    /// A definition, in whose body each of `parts` takes the place of its word.
    pub(super) fn definition(&self, prototype: &str, parts: &[(&str, String)]) -> String {
        let body =
            parts.iter().fold(self.body.to_owned(), |body, (word, part)| body.replace(word, part));
        format!("{prototype} {{\n    return {body};\n}}\n\n")
    }
}

impl Functions {
    /// Those of a kind of collation.
    pub fn of(kind: &Kind) -> Vec<Self> {
        let strings = |keys_hold_zeros| Self::Strings { keys_hold_zeros };
        match kind {
            Kind::Unicode { .. } => {
                vec![Self::Order, strings(false), Self::Utf16, Self::Search, Self::Headings]
            }
            Kind::Glibc => vec![Self::Order, strings(false)],
            Kind::Sql { charset } if WIDE_CHARSETS.contains(&charset.as_str()) => {
                vec![Self::Order, Self::Like]
            }
            Kind::Sql { .. } => vec![Self::Order, strings(true), Self::Like],
        }
    }

    /// Each function of a kind of collation.
    pub(super) fn all_of(kind: &Kind) -> impl Iterator<Item = &'static Function> + use<> {
        Self::of(kind).into_iter().flat_map(|functions| match functions {
            Self::Order => ORDER,
            Self::Strings { .. } => STRINGS,
            Self::Utf16 => UTF16,
            Self::Search => SEARCH,
            Self::Headings => HEADINGS,
            Self::Like => LIKE,
        })
    }
}

const ORDER: &[Function] = &[
    Function {
        result: "int ",
        name: "compare",
        parameters: "const char *a, size_t a_len, const char *b, size_t b_len",
        body: "pc_order_utf8(a, a_len, b, b_len, $ORDER)",
    },
    Function {
        result: "size_t ",
        name: "key",
        parameters: "void *key, size_t size, const char *text, size_t len",
        body: "pc_weigh_units(key, size, text, len, 0, $ORDER, $CELLS)",
    },
    Function { result: "uint64_t ", name: "fingerprint", parameters: "void", body: "$FINGERPRINT" },
];

const STRINGS: &[Function] = &[
    Function {
        result: "int ",
        name: "strcoll",
        parameters: "const char *a, const char *b",
        body: "pc_order_utf8(a, strlen(a), b, strlen(b), $ORDER)",
    },
    Function {
        result: "int ",
        name: "qsort_cmp",
        parameters: "const void *a, const void *b",
        body: "$NAME_strcoll(*(const char *const *)a, *(const char *const *)b)",
    },
    Function {
        result: "size_t ",
        name: "strxfrm",
        parameters: "char *key, const char *text, size_t size",
        body: "pc_weigh_string(key, text, size, $ORDER, $CELLS)",
    },
];

const UTF16: &[Function] = &[
    Function {
        result: "int ",
        name: "compare_utf16",
        parameters: "const uint16_t *a, size_t a_len, const uint16_t *b, size_t b_len",
        body: "pc_order_utf16(a, a_len, b, b_len, $ORDER)",
    },
    Function {
        result: "size_t ",
        name: "key_utf16",
        parameters: "void *key, size_t size, const uint16_t *text, size_t len",
        body: "pc_weigh_units(key, size, text, len, 1, $ORDER, $CELLS)",
    },
];

const PREFIX: &str = "const char *text, size_t len, const char *prefix, size_t prefix_len";
const NEEDLE: &str = "const char *text, size_t len, const char *needle, size_t needle_len,\n    size_t *start, size_t *end";

const SEARCH: &[Function] = &[
    Function {
        result: "int ",
        name: "starts_with",
        parameters: PREFIX,
        body: "pc_search_utf8(text, len, prefix, prefix_len, NULL, NULL, PC_AT_START, $ORDER, $CELLS)",
    },
    Function {
        result: "int ",
        name: "starts_with_loosely",
        parameters: PREFIX,
        body: "pc_search_utf8(text, len, prefix, prefix_len, NULL, NULL, PC_AT_START | PC_LOOSELY,\n        $ORDER, $CELLS)",
    },
    Function {
        result: "int ",
        name: "find",
        parameters: NEEDLE,
        body: "pc_search_utf8(text, len, needle, needle_len, start, end, 0, $ORDER, $CELLS)",
    },
    Function {
        result: "int ",
        name: "find_loosely",
        parameters: NEEDLE,
        body: "pc_search_utf8(text, len, needle, needle_len, start, end, PC_LOOSELY, $ORDER, $CELLS)",
    },
];

const HEADINGS: &[Function] = &[
    Function {
        result: "size_t ",
        name: "heading",
        parameters: "const char *text, size_t len",
        body: "pc_file_under(text, len, $ORDER, $CELLS, $HEADINGS)",
    },
    Function { result: "size_t ", name: "heading_count", parameters: "void", body: "$LABEL_COUNT" },
    Function {
        result: "const char *",
        name: "heading_label",
        parameters: "size_t heading",
        body: "pc_label($HEADINGS, heading)",
    },
];

/// Only the archive has it.
const LIKE: &[Function] = &[Function {
    result: "int ",
    name: "like",
    parameters: "const char *text, size_t len, const char *pattern, size_t pattern_len",
    body: "",
}];
