//! Checks that the modules of each crate depend one way.
//!
//! The parts of a folder are its files, its subfolders and its `mod.rs`. No part may lead back to itself
//! through what it imports. An import counts towards the module that defines the item, however often that
//! is re-exported. The exception is a type and its own methods: a file that adds methods to a type may import
//! the type's module.

mod module;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use self::module::{Crate, ModulePath};

/// For each part of one folder, the parts that it imports, each with an example.
type Graph = BTreeMap<String, BTreeMap<String, String>>;

#[test]
fn no_modules_of_a_crate_import_each_other() {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let roots = crate_roots(&workspace);
    assert!(roots.iter().any(|root| root.ends_with("runtime/src/lib.rs")));
    let mut found = Vec::new();
    for root in roots {
        let folder = root.parent().unwrap();
        let read = |file: &str| fs::read_to_string(folder.join(file)).ok();
        let name = folder.strip_prefix(&workspace).unwrap().display();
        let circles = circles(&Crate::parse(&fs::read_to_string(&root).unwrap(), &read));
        found.extend(circles.iter().map(|circle| format!("in {name}: {circle}")));
    }
    assert!(found.is_empty(), "modules import each other\n{}", found.join("\n"));
}

#[test]
fn a_circle_is_found_through_folders_and_re_exports() {
    let source = "
        mod base { mod table { pub struct Table(crate::Store); } pub use self::table::*; }
        mod pack { pub struct Store; fn pack() { let _: super::base::Table; } }
        pub use pack::Store;";
    let expected = "base::table imports pack::Store, and pack imports base::table::Table";
    assert_eq!(circles(&Crate::parse(source, &|_| None)), [expected]);
}

#[test]
fn a_type_may_have_methods_in_another_file_and_tests_may_import_anything() {
    let source = "
        struct Spec(size::Keep);
        mod size { use super::Spec; pub struct Keep; impl<'a> Spec {} }
        mod a { use crate::b::{self, B}; pub struct A; }
        mod b { pub struct B; #[test] fn test() { crate::a::A; } }";
    assert_eq!(circles(&Crate::parse(source, &|_| None)), [""; 0]);
    assert_eq!(circles(&Crate::parse(&source.replace("impl<'a> Spec {}", ""), &|_| None)).len(), 1);
}

fn crate_roots(folder: &Path) -> Vec<std::path::PathBuf> {
    let mut roots = Vec::new();
    if folder.join("Cargo.toml").exists() {
        roots.extend(
            ["src/lib.rs", "src/main.rs", "ready-made/lib.rs"].map(|root| folder.join(root)),
        );
        roots.retain(|root| root.exists());
    }
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        let is_generated = name.starts_with('.') || name == "target" || name == "node_modules";
        if entry.file_type().unwrap().is_dir() && !is_generated {
            roots.extend(crate_roots(&entry.path()));
        }
    }
    roots
}

/// The shortest circle through each part that lies on one.
fn circles(parsed: &Crate) -> Vec<String> {
    let mut folders: BTreeMap<ModulePath, Graph> = BTreeMap::new();
    for (from, to, item) in parsed.imports() {
        let imported = [&to[..], &[item]].concat().join("::");
        let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
        let part = |path: &ModulePath| path.get(shared).cloned().unwrap_or_default();
        let importer = if from.is_empty() { "the root".to_owned() } else { from.join("::") };
        let example = format!("{importer} imports {imported}");
        let graph = folders.entry(from[..shared].to_vec()).or_default();
        graph.entry(part(&from)).or_default().entry(part(&to)).or_insert(example);
    }
    let mut circles = Vec::new();
    for graph in folders.values() {
        let mut seen = BTreeSet::new();
        for circle in graph.keys().filter_map(|part| circle_through(graph, part)) {
            if seen.insert(BTreeSet::from_iter(circle.clone())) {
                circles.push(circle.join(", and "));
            }
        }
    }
    circles
}

/// The examples along the shortest way from `start` back to itself.
fn circle_through<'a>(graph: &'a Graph, start: &'a String) -> Option<Vec<&'a str>> {
    let (mut ways, mut reached) = (vec![(start, Vec::new())], BTreeSet::new());
    while !ways.is_empty() {
        for (part, way) in std::mem::take(&mut ways) {
            for (next, example) in graph.get(part).into_iter().flatten() {
                let way = [&way[..], &[example.as_str()]].concat();
                if next == start {
                    return Some(way);
                } else if reached.insert(next) {
                    ways.push((next, way));
                }
            }
        }
    }
    None
}
