//! The manual's links lead somewhere, and every page can be reached.

#[path = "../../../ready-made/build/markdown.rs"]
mod markdown;

use std::fs;
use std::path::{Path, PathBuf};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn pages_in(folder: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

fn prose(page: &Path) -> Vec<String> {
    let text = fs::read_to_string(page).unwrap();
    markdown::lines(&text).filter(|line| line.1).map(|line| line.0.to_owned()).collect()
}

#[test]
fn every_link_has_its_file_and_its_heading() {
    let (mut dead, mut count) = (Vec::new(), 0);
    for page in [pages_in("."), pages_in("docs")].concat() {
        for line in prose(&page) {
            for link in markdown::links(&line) {
                let file = match link.path {
                    "" => page.clone(),
                    path => page.with_file_name(path),
                };
                let has_heading = |wanted| {
                    prose(&file)
                        .iter()
                        .any(|line| markdown::anchor(line).as_deref() == Some(wanted))
                };
                if !file.exists() || !link.anchor.is_none_or(has_heading) {
                    dead.push(format!("{}: {}", page.display(), &line[link.place]));
                }
                count += 1;
            }
        }
    }
    assert!(dead.is_empty(), "{}", dead.join("\n"));
    assert!(count > 100);
}

#[test]
fn the_readme_lists_every_page() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let (_, contents) = readme.split_once("## Manual").unwrap();
    for page in pages_in("docs") {
        let name = page.file_name().unwrap().to_string_lossy();
        assert!(contents.contains(&format!("](docs/{name})")), "{name} is not listed");
    }
}
