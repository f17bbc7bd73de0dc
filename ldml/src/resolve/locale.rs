//! From a locale tag to its tailoring, with the tag's keywords folded into the settings.

use std::path::Path;

use precollate_runtime::layout::locale::{Fault, Keywords, TagError, collation_type};
use precollate_source::{Diagnostic, Error, Source};

use super::import::Imports;
use super::tag::{explain, read_tag};
use crate::syntax::Collector;
use crate::tree::spellings::from_hex;
use crate::tree::{Settings, Spanned, Tailoring};

/// Choices that a tag does not make.
#[derive(Clone, Copy, Debug, Default)]
pub struct LocaleOptions<'a> {
    /// Whether Chinese orders all its ideographs by reading or strokes, not just the common ones.
    pub full_han: bool,
    /// The collation type, in place of the tag's.
    pub collation_type: Option<&'a str>,
    /// Whether an unknown language, script, region or type is passed over, as ICU does.
    pub lenient: bool,
    /// The `common` folder of a release of CLDR, in place of the shipped data.
    pub release: Option<&'a Path>,
}

/// The tailoring of a locale tag. That of `C` is empty: code point order takes other tables.
pub fn resolve_locale(tag: &str, options: LocaleOptions<'_>) -> Result<Tailoring, Error> {
    let source = Source::new("locale", tag.to_owned());
    let mut collector = Collector::new(options.lenient);
    let mut parsed = read_tag(source.text(), &mut collector.doubts, |part| source.span_of(part))?;
    if parsed.is_c_locale {
        return collector.finish();
    }
    if let Some(written) = options.collation_type {
        let unknown = || explain(TagError { fault: Fault::Type, part: written });
        parsed.keywords.collation_type = Some(collation_type(written).ok_or_else(unknown)?);
    }
    if let Some(name) = parsed.keywords.collation_type.filter(|name| name.starts_with("private-")) {
        let message = format!("the collation type `{name}` is not an order by itself");
        return Err(Diagnostic::error(message).help("it is only for `[import]` in rules").into());
    }
    let mut imports = Imports::new(options.full_han, options.release);
    imports.read_cldr(&mut collector, parsed.collation_in(&imports.release));
    let mut tailoring = collector.finish()?;
    tailoring.identity = parsed.name().as_str().split('_').map(str::to_owned).collect();
    tailoring.settings = tailoring.settings.overridden_by(settings_of(parsed.keywords, &source)?);
    Ok(tailoring)
}

fn settings_of(keywords: Keywords<'_>, source: &Source) -> Result<Settings, Diagnostic> {
    let code = |code: &str| Spanned { value: code.to_owned(), span: source.span_of(code) };
    let variable_top = keywords.variable_top.map(|written| -> Result<_, Diagnostic> {
        let span = source.span_of(written);
        let value = from_hex(written.split(['-', '_'])).ok_or_else(|| {
            let remedy = "give hex code points, as in `vt-0020`";
            Diagnostic::error(format!("invalid variable top `{written}`")).at(&span).help(remedy)
        })?;
        Ok(Spanned { value, span })
    });
    Ok(Settings {
        strength: keywords.strength,
        alternate: keywords.alternate,
        max_variable: keywords.max_variable,
        variable_top: variable_top.transpose()?.filter(|_| keywords.max_variable.is_none()),
        backwards: keywords.backwards,
        case_level: keywords.case_level,
        case_first: keywords.case_first,
        numeric: keywords.numeric,
        hiragana_quaternary: keywords.hiragana_quaternary,
        reorder: keywords.reorder.map(|codes| codes.split(['-', '_']).map(code).collect()),
        match_boundaries: None,
        match_style: None,
    })
}
