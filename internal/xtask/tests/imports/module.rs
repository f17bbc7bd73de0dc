//! Finds what each module of a crate defines and imports.
//!
//! It reads tokens rather than a syntax tree, so that it also sees the paths inside macros.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The names from the crate's root down.
pub type ModulePath = Vec<String>;

/// Gives the text of a file in the crate's `src`.
type Read<'a> = &'a dyn Fn(&str) -> Option<String>;

#[derive(Default)]
pub struct Crate(BTreeMap<ModulePath, Module>);

#[derive(Default)]
struct Module {
    uses: Vec<Use>,
    /// The paths outside `use` declarations, as written.
    paths: Vec<Vec<String>>,
    /// Every name outside `use` declarations.
    words: BTreeSet<String>,
    defined: BTreeSet<String>,
    /// The types that it adds methods to.
    continued: Vec<String>,
}

struct Use {
    path: Vec<String>,
    /// What it is called in this module, or `*`.
    name: String,
    is_public: bool,
}

impl Crate {
    pub fn parse(root: &str, read: Read<'_>) -> Self {
        let mut parsed = Self::default();
        parsed.add(Vec::new(), root.parse().unwrap(), read);
        parsed
    }

    /// Each import of an item from another module: the importer, that module, and the item's name.
    pub fn imports(&self) -> Vec<(ModulePath, ModulePath, String)> {
        let mut imports = Vec::new();
        for (from, module) in &self.0 {
            let homes = module.continued.iter().filter_map(|name| self.find(from, name, 0));
            let homes: Vec<ModulePath> = homes.map(|(home, _)| home).collect();
            // To pass an item on is not to depend on it.
            let uses =
                module.uses.iter().filter(|it| !it.is_public || module.words.contains(&it.name));
            for path in uses.map(|it| &it.path).chain(&module.paths) {
                if let Some((to, Some(item))) = self.resolve(from, path, 0)
                    && to != *from
                    && !homes.contains(&to)
                {
                    imports.push((from.clone(), to, item));
                }
            }
        }
        imports
    }

    /// The module that a path leads to, and the item in it. `None` for a path into another crate.
    fn resolve(&self, from: &ModulePath, path: &[String], depth: u8) -> Option<Found> {
        let mut at = from.clone();
        for name in path {
            match name.as_str() {
                "crate" => at.clear(),
                "super" => drop(at.pop()),
                "self" => {}
                _ => match self.find(&at, name, depth)? {
                    (module, None) => at = module,
                    item => return Some(item),
                },
            }
        }
        Some((at, None))
    }

    /// What `name` means in a module.
    fn find(&self, at: &ModulePath, name: &str, depth: u8) -> Option<Found> {
        /// `use name::name` and globs can lead round in a circle.
        const MAX_RE_EXPORTS: u8 = 6;
        let (module, child) = (&self.0[at], [&at[..], &[name.to_owned()]].concat());
        if self.0.contains_key(&child) {
            return Some((child, None));
        } else if module.defined.contains(name) {
            return Some((at.clone(), Some(name.to_owned())));
        } else if depth == MAX_RE_EXPORTS {
            return None;
        }
        module.uses.iter().filter(|it| it.name == name || it.name == "*").find_map(|it| {
            let found = self.resolve(at, &it.path, depth + 1)?;
            if it.name == name { Some(found) } else { self.find(&found.0, name, depth + 1) }
        })
    }

    fn add(&mut self, path: ModulePath, tokens: TokenStream, read: Read<'_>) {
        let (tokens, mut module) = (Vec::from_iter(tokens), Module::default());
        let ends_item = |token: &TokenTree| is_punct(token, ';') || braced(token).is_some();
        for item in tokens.split_inclusive(ends_item).filter(|item| !is_test(item)) {
            let words: Vec<String> = item.iter().filter_map(word).collect();
            match words.iter().map(String::as_str).filter(|&it| it != "pub").collect::<Vec<_>>()[..]
            {
                ["mod", name] => {
                    let child = [&path[..], &[name.to_owned()]].concat();
                    let file = child.join("/");
                    let text = read(&format!("{file}.rs")).or(read(&format!("{file}/mod.rs")));
                    // A file that `#[path]` brings in is checked with the crate that it lies in.
                    let body = item.last().and_then(braced);
                    self.add(
                        child,
                        body.unwrap_or(text.unwrap_or_default().parse().unwrap()),
                        read,
                    );
                }
                ["impl", ..] if !words.contains(&"for".to_owned()) => {
                    module.continued.extend(implemented_type(item));
                    module.scan(item);
                }
                ["use", ..] => module.scan(item),
                _ => {
                    module.defined.extend(defined_name(&words));
                    module.scan(item);
                }
            }
        }
        self.0.insert(path, module);
    }
}

/// A module, and the name of an item if the path does not end at the module itself.
type Found = (ModulePath, Option<String>);

impl Module {
    fn scan(&mut self, mut tokens: &[TokenTree]) {
        let mut is_public = false;
        while let [first, rest @ ..] = tokens {
            tokens = match (first, word(first).as_deref()) {
                (TokenTree::Group(group), _) => {
                    self.scan(&Vec::from_iter(group.stream()));
                    rest
                }
                // `use<..>` lists what an `impl Trait` captures.
                (_, Some("use")) if !is_punct(&rest[0], '<') => {
                    // An item that ends in braces has been cut off before its semicolon.
                    let end = rest.iter().position(|it| is_punct(it, ';')).unwrap_or(rest.len());
                    self.add_uses(Vec::new(), &rest[..end], is_public);
                    &rest[end..]
                }
                (_, Some(word)) => {
                    is_public = word == "pub";
                    self.words.insert(word.to_owned());
                    let (path, rest) = split_path(tokens);
                    self.paths.extend(Some(path).filter(|path| path.len() > 1));
                    rest
                }
                _ => rest,
            };
        }
    }

    fn add_uses(&mut self, mut path: Vec<String>, tree: &[TokenTree], is_public: bool) {
        let (more, rest) = split_path(tree);
        path.extend(more.into_iter().filter(|name| name != "self"));
        let name = match rest.last() {
            Some(TokenTree::Group(list)) => {
                let list = Vec::from_iter(list.stream());
                for tree in list.split(|it| is_punct(it, ',')).filter(|tree| !tree.is_empty()) {
                    self.add_uses(path.clone(), tree, is_public);
                }
                return;
            }
            Some(star_or_alias) => star_or_alias.to_string(),
            None => path.last().cloned().unwrap_or_default(),
        };
        self.uses.push(Use { path, name, is_public });
    }
}

/// The names of the path that `tokens` begin with, and what follows them.
fn split_path(mut tokens: &[TokenTree]) -> (Vec<String>, &[TokenTree]) {
    let mut path = Vec::new();
    while let Some(name) = tokens.first().and_then(word) {
        path.push(name);
        match &tokens[1..] {
            [a, b, rest @ ..] if is_punct(a, ':') && is_punct(b, ':') => tokens = rest,
            rest => return (path, rest),
        }
    }
    (path, tokens)
}

fn defined_name(words: &[String]) -> Option<String> {
    const KINDS: [&str; 8] =
        ["const", "enum", "fn", "macro_rules", "static", "struct", "trait", "type"];
    let is_kind = |word: &&String| KINDS.contains(&word.as_str());
    words.iter().skip_while(|it| !is_kind(it)).find(|it| !is_kind(it) && *it != "unsafe").cloned()
}

/// The first name of an `impl` that is outside its generic parameters.
fn implemented_type(item: &[TokenTree]) -> Option<String> {
    let mut depth = 0;
    item.iter().find_map(|token| {
        depth += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
        word(token).filter(|word| depth <= 0 && word != "impl")
    })
}

fn is_test(item: &[TokenTree]) -> bool {
    let is_marker = |text: String| matches!(&*text.replace(' ', ""), "[test]" | "[cfg(test)]");
    item.windows(2).any(|pair| is_punct(&pair[0], '#') && is_marker(pair[1].to_string()))
}

fn word(token: &TokenTree) -> Option<String> {
    matches!(token, TokenTree::Ident(_)).then(|| token.to_string())
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

fn braced(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group.stream()),
        _ => None,
    }
}
