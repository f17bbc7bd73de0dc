//! Writes the type that finds a generator's collations by tag.

use precollate_runtime::layout::locale::{CollationId, Offer};
use precollate_source::Diagnostic;

use super::file::{HEADINGS_SUFFIX, identifier, in_use};
use crate::Spec;

/// The source of the type `name`, for those of `specs` that are locales.
pub(super) fn lookup(
    name: &str,
    specs: &[(String, Spec)],
    runtime: &str,
) -> Result<String, Diagnostic> {
    let name = identifier(name, "a look-up")?;
    let (mut offers, mut headings) = (String::new(), Vec::new());
    for (collation, spec) in specs {
        if name == *collation || spec.has_headings() && name == collation.clone() + HEADINGS_SUFFIX
        {
            return Err(Diagnostic::error(format!(
                "the look-up and a static are both named `{name}`"
            ))
            .help("give the look-up a name such as `Languages`"));
        }
        let Some((id, locale, is_shared)) = spec.offer() else { continue };
        offers += &entry(runtime, Offer { id, name: locale.as_str(), is_shared }, collation);
        headings.push(spec.has_headings().then(|| format!("&{collation}{HEADINGS_SUFFIX}")));
    }
    if offers.is_empty() {
        return Err(Diagnostic::error(format!("the look-up `{name}` has no locale to find"))
            .help("add a collation from `Spec::locale`: the others have no tag"));
    }
    let (collator, headings_call) =
        (format!("::{runtime}::Collator"), headings_call(&headings, runtime));
    let mut calls = vec!["get", "negotiate", "negotiate_tags::<[&str; 0]>"];
    calls.extend(headings_call.is_some().then_some("headings"));
    let uses: String = calls.iter().map(|call| in_use(&format!("{name}::{call}"))).collect();
    Ok(format!(
        "
/// Finds the collations above by locale tag.
#[derive(Clone, Copy, Debug)]
#[allow(non_camel_case_types, unreachable_pub)]
pub struct {name};

#[allow(unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)]
impl {name} {{
    fn all() -> &'static ::{runtime}::layout::locale::Lookup {{
        static ALL: ::{runtime}::layout::locale::Lookup =
            ::{runtime}::layout::locale::Lookup {{ has_features: false, offers: &[\n{offers}] }};
        &ALL
    }}

    /// The collator for a locale, with the settings that its tag asks for.
    pub fn get(tag: &str) -> ::core::result::Result<{collator}, ::{runtime}::LocaleError> {{
        Self::all().get(tag)
    }}

    /// The collator for the best language of an HTTP `Accept-Language` value.
    pub fn negotiate(accept_language: &str) -> ::core::option::Option<{collator}> {{
        Self::all().negotiate(accept_language)
    }}

    /// The collator for the first of `tags` that has one.
    pub fn negotiate_tags<T: IntoIterator<Item: AsRef<str>>>(tags: T) -> ::core::option::Option<{collator}> {{
        Self::all().negotiate_tags(tags)
    }}
{}}}
{uses}",
        headings_call.unwrap_or_default()
    ))
}

/// A line of `Lookup::offers`, for the static `collation`.
pub(crate) fn entry(runtime: impl std::fmt::Display, offer: Offer<'_>, collation: &str) -> String {
    let Offer { id: CollationId { locale, collation_type }, name, is_shared } = offer;
    let path = format!("::{runtime}::layout::locale");
    let id =
        format!("{path}::CollationId {{ locale: {locale:?}, collation_type: {collation_type:?} }}");
    format!(
        "({path}::Offer {{ id: {id}, name: {name:?}, is_shared: {is_shared} }}, &{collation}),\n"
    )
}

/// The call `headings`, if any locale has them. They are listed apart, so that `get` does not link them.
fn headings_call(headings: &[Option<String>], runtime: &str) -> Option<String> {
    let listed =
        |it: &Option<String>| it.as_ref().map_or("None,".into(), |it| format!("Some({it}),"));
    let list: String = headings.iter().map(listed).collect();
    let found = format!("::core::option::Option<&'static ::{runtime}::Headings>");
    headings.iter().any(Option::is_some).then(|| {
        format!(
            "
    /// The headings of the collation that [`get`](Self::get) finds, if it has any.
    pub fn headings(tag: &str) -> {found} {{
        static HEADINGS: &[{found}] = &[{list}];
        *HEADINGS.get(Self::all().find(tag).ok()?.0)?
    }}
"
        )
    })
}
