//! From what a flag names to a spec.

use std::ffi::OsStr;
use std::path::Path;

use precollate_codegen::Spec;

pub fn locale(tag: &str) -> Spec {
    Spec::locale(or_system(tag))
}

pub fn glibc(name: &str) -> Spec {
    Spec::glibc(or_system(name))
}

/// `system` stands for the locale that the C library would sort by (POSIX, section 8.2).
pub fn or_system(name: &str) -> String {
    if !name.eq_ignore_ascii_case("system") {
        return name.to_owned();
    }
    let mut values = ["LC_ALL", "LC_COLLATE", "LANG"].into_iter().filter_map(std::env::var_os);
    values.find(|value| !value.is_empty()).map_or("C".into(), |it| it.to_string_lossy().into())
}

/// A list has white space or commas in it, so that a slip in a file's name is never taken for an alphabet.
pub fn alphabet(file_or_list: &OsStr) -> Spec {
    let path = Path::new(file_or_list);
    let is_path_like = |text: &str| {
        !text.contains('\n')
            && path.extension().is_some_and(|it| {
                ["txt", "xml", "csv", "lds", "lng"].iter().any(|known| it == *known)
            })
    };
    match file_or_list
        .to_str()
        .filter(|text| text.contains(|c: char| c.is_whitespace() || c == ','))
    {
        Some(list) if !path.exists() && !is_path_like(list) => Spec::alphabet(list),
        _ => Spec::alphabet_file(path),
    }
}

/// The rules of `file` and then `texts`, after the order that other flags name, if they name one.
pub fn with_rules(named: Option<Spec>, file: Option<&Path>, texts: &[String]) -> Option<Spec> {
    let spec = match (named, file) {
        (Some(spec), Some(file)) => Some(spec.add_rules_file(file)),
        (spec, file) => spec.or(file.map(Spec::rules_file)),
    };
    texts.iter().fold(spec, |spec, text| {
        Some(spec.map_or_else(|| Spec::rules(text), |spec| spec.add_rules(text)))
    })
}
