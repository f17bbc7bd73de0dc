//! Says what is wrong with a locale tag. The crate that parses tags cannot, having no allocator.

use precollate_runtime::layout::locale::{Fault, KEYS, TYPES, Tag, TagError, collation_type};
use precollate_source::{Diagnostic, Span, did_you_mean};

use super::foreign::{double_meaning, foreign_name};
use super::shipped::LANGUAGE_NAMES;
use crate::syntax::Doubts;

/// Reads a tag. `place` finds where a part of it was written.
pub(super) fn read_tag<'a>(
    text: &'a str,
    doubts: &mut Doubts,
    place: impl Fn(&str) -> Span,
) -> Result<Tag<'a>, Diagnostic> {
    let explain = |error: TagError<'_>| explain(error).at(&place(error.part));
    let is_valid = Tag::parse(text).is_ok();
    let foreign = if is_valid { double_meaning(text) } else { foreign_name(text) };
    let foreign = foreign.map(|problem| problem.at(&place(text)));
    // Of several faults the strict reading gives the first.
    let tag = Tag::parse_leniently(text).or_else(|_| Tag::parse(text));
    let tag = tag.map_err(|error| foreign.clone().unwrap_or_else(|| explain(error)))?;
    if let Some(problem) = foreign {
        if !is_valid && !doubts.is_lenient {
            return Err(problem);
        }
        doubts.warn(problem.into_warning());
        return Ok(tag);
    }
    if let Some(doubtful) = tag.doubtful {
        doubts.raise(explain(doubtful))?;
    }
    if let Some(unknown) = tag.passed_over {
        let message = format!("{unknown}, which is passed over");
        doubts.warn(Diagnostic::warning(message).at(&place(unknown.part)));
    }
    Ok(tag)
}

/// A tag's error with its remedy.
pub(super) fn explain(error: TagError<'_>) -> Diagnostic {
    let part = error.part;
    let one_of = |names: &[&str]| {
        did_you_mean(part, names.iter().copied())
            .unwrap_or_else(|| format!("expected one of `{}`", names.join("`, `")))
    };
    let remedy = match error.fault {
        Fault::Language => suggest_language(part),
        Fault::Subtag if collation_type(part).is_some() => {
            format!("a collation type follows `-u-co-`, as in `-u-co-{}`", part.to_lowercase())
        }
        Fault::Subtag => "a tag is a language, then any of script, region and keywords, as in \
                          `sr-Latn-RS-u-kn`"
            .into(),
        Fault::Key if part.len() > 2 => one_of(&KEYS.map(|(_, older)| older)),
        Fault::Key => format!("expected one of `{}`", KEYS.map(|(key, _)| key).join("`, `")),
        Fault::Type if part.eq_ignore_ascii_case("ducet") => {
            "the DUCET is another base table: use `Spec::ducet()` or `--ducet`".into()
        }
        Fault::Type => one_of(&TYPES.map(|(_, short)| short)),
        Fault::Value(names) => one_of(names),
    };
    Diagnostic::error(error.to_string()).help(remedy)
}

fn suggest_language(written: &str) -> String {
    let named = LANGUAGE_NAMES.entries().map(|(_, name)| name);
    let nearest = precollate_source::nearest(written, named).filter(|_| written.len() > 3);
    // Any short word is near to some code, so only a letter too many is taken for a slip.
    let start = written.get(..2).filter(|_| written.len() == 3).map(str::to_ascii_lowercase);
    let is_meant =
        |&(code, name): &(&str, &str)| Some(name) == nearest || Some(code) == start.as_deref();
    match LANGUAGE_NAMES.entries().find(is_meant) {
        Some((language, name)) => format!("did you mean `{language}` ({name})?"),
        None => "a tag starts with a language code such as `sv` or `de`, or `und` for the root \
                 order; `precollate list` shows those with an order of their own"
            .into(),
    }
}
