//! Makes the manual into the documentation of a module `manual`, with a module for each page.

use std::error::Error;
use std::fs;

use crate::markdown::{self, Link};

/// Starts the anchor of each heading. Rustdoc's own would not do: it renames those that its pages
/// use for something else, such as `settings`.
const ANCHOR: &str = "section-";

/// Writes `manual.rs`. Its contents are the README's table of pages.
pub fn write() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=README.md\ncargo::rerun-if-changed=docs");
    let readme = fs::read_to_string("README.md")?;
    let contents = readme.split("\n## ").find_map(|section| section.strip_prefix("Manual"));
    let contents = contents.ok_or("README.md has no section `Manual`")?;

    let introduction = format!("The manual. Start with the tutorial.\n{}", converted(contents));
    let mut source = format!("#[doc = {introduction:?}]\npub mod manual {{\n");
    for link in contents.lines().flat_map(markdown::links) {
        let name = module(link.path).ok_or_else(|| format!("`{}` is no page", link.path))?;
        let page = converted(&fs::read_to_string(link.path)?);
        source += &format!("#[doc = {page:?}]\npub mod {name} {{}}\n");
    }
    source += "}\n";
    Ok(precollate_compiler::tooling::write_file("manual.rs".as_ref(), source.as_bytes())?)
}

/// The module of the page at a path from the README or from another page.
fn module(path: &str) -> Option<String> {
    let name = path.strip_prefix("docs/").unwrap_or(path).strip_suffix(".md")?;
    (!name.contains('/')).then(|| name.replace('-', "_"))
}

/// Rustdoc serves no other files. So pictures are left out, and a link to what is not a page becomes
/// its text.
fn converted(page: &str) -> String {
    let mut output = String::new();
    for (line, is_prose) in markdown::lines(page) {
        let mut copied = 0;
        if is_prose {
            if line.starts_with("![") {
                continue;
            }
            if let Some(anchor) = markdown::anchor(line) {
                output += &format!("<a id=\"{ANCHOR}{anchor}\"></a>\n\n");
            }
            for link in markdown::links(line) {
                output += &line[copied..link.place.start];
                copied = link.place.end;
                if let Some(target) = target(&link) {
                    output += &format!("]({target})");
                } else if let Some(bracket) = output.rfind('[') {
                    output.remove(bracket);
                }
            }
        }
        output += &line[copied..];
        output.push('\n');
    }
    output
}

fn target(link: &Link) -> Option<String> {
    let anchor = link.anchor.map(|anchor| format!("#{ANCHOR}{anchor}")).unwrap_or_default();
    match link.path {
        "" => Some(anchor),
        path => Some(format!("crate::manual::{}{anchor}", module(path)?)),
    }
}
