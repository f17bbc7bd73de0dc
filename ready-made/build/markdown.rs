//! The little of Markdown that following the manual's links needs.

use std::ops::Range;

/// Each line of a page, with whether it is prose rather than part of a listing.
pub fn lines(page: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut in_listing = false;
    page.lines().map(move |line| {
        let is_fence = line.trim_start().starts_with("```");
        in_listing ^= is_fence;
        (line, !in_listing && !is_fence)
    })
}

/// What follows `#` in a link to this line, if it is a heading below the title.
pub fn anchor(line: &str) -> Option<String> {
    let heading = line.strip_prefix("##")?.trim_start_matches('#').trim().to_lowercase();
    let kept = heading.chars().filter(|&it| it.is_alphanumeric() || " -_".contains(it));
    Some(kept.map(|it| if it == ' ' { '-' } else { it }).collect())
}

/// A link to a file of the repository, or to a heading in one.
pub struct Link<'a> {
    /// Where `](target)` is in the line.
    pub place: Range<usize>,
    /// Empty for the page that the link is on.
    pub path: &'a str,
    pub anchor: Option<&'a str>,
}

/// The links of a line of prose, but for those to the web.
pub fn links(line: &str) -> impl Iterator<Item = Link<'_>> {
    line.match_indices("](").filter_map(|(start, _)| {
        let is_code = line[..start].matches('`').count() % 2 == 1;
        let (target, _) = line[start + 2..].split_once(')')?;
        let (path, anchor) = target.split_once('#').map_or((target, None), |it| (it.0, Some(it.1)));
        let place = start..start + "]()".len() + target.len();
        (!is_code && !target.contains("://")).then_some(Link { place, path, anchor })
    })
}
