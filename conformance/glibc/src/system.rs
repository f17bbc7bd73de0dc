//! The glibc that this program runs on.

use std::cmp::Ordering;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::localedef::{compile, locales_folder};
use crate::{Definition, Glibc, Result, SOURCES, Strcoll};

const LC_COLLATE_MASK: c_int = 1 << 3;

unsafe extern "C" {
    fn newlocale(categories: c_int, name: *const c_char, base: *mut c_void) -> *mut c_void;
    fn freelocale(locale: *mut c_void);
    fn strcoll_l(a: *const c_char, b: *const c_char, locale: *mut c_void) -> c_int;
}

pub struct System;

impl Glibc for System {
    fn version(&self) -> Option<&'static str> {
        None
    }

    fn sources(&self) -> PathBuf {
        SOURCES.into()
    }

    fn locale(&self, name: &str) -> Result<Box<dyn Strcoll>> {
        Ok(Box::new(Locale::named(name)?))
    }

    fn compile(&self, name: &str, source: &str, map: &Path) -> Result<Box<dyn Strcoll>> {
        Ok(Box::new(Locale::compile(name, source, map)?))
    }
}

/// The collation of a compiled locale.
pub struct Locale {
    handle: *mut c_void,
    folder: PathBuf,
}

// SAFETY: glibc never changes a locale object, and lets any thread use it.
unsafe impl Send for Locale {}
unsafe impl Sync for Locale {}

impl Locale {
    /// One of the system's locales, such as `sv_SE`.
    pub fn named(name: &str) -> Result<Self> {
        let Definition { name, source } = Definition::of(name)?;
        // Under its own name, `locale.alias` would send `ja_JP` to another folder.
        Self::compile(&format!("system-{name}"), &source, Path::new("UTF-8"))
    }

    fn compile(name: &str, source: &str, character_map: &Path) -> Result<Self> {
        let folder = locales_folder()?.join(name);
        compile(Command::new("localedef"), version()?, &folder, source, character_map)?;
        let c_name = CString::new(name)?;
        // SAFETY: the name is a C string, and a null base asks for a new object.
        let handle = unsafe { newlocale(LC_COLLATE_MASK, c_name.as_ptr(), std::ptr::null_mut()) };
        if handle.is_null() {
            return Err(format!("glibc cannot load `{}`", folder.display()).into());
        }
        Ok(Self { handle, folder })
    }

    /// Where the compiled files are.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    #[inline]
    pub fn strcoll(&self, a: &CStr, b: &CStr) -> Ordering {
        // SAFETY: both are C strings, and the locale lives as long as `self`.
        unsafe { strcoll_l(a.as_ptr(), b.as_ptr(), self.handle) }.cmp(&0)
    }
}

impl Strcoll for Locale {
    fn folder(&self) -> &Path {
        &self.folder
    }

    fn compare_all(&self, pairs: &[[&CStr; 2]]) -> Result<Vec<Ordering>> {
        Ok(pairs.iter().map(|[a, b]| self.strcoll(a, b)).collect())
    }
}

impl Drop for Locale {
    fn drop(&mut self) {
        // SAFETY: `newlocale` gave it, and it is freed once.
        unsafe { freelocale(self.handle) }
    }
}

/// The first line of `localedef --version`, which has the distribution's revision.
pub fn version() -> Result<&'static str> {
    static VERSION: OnceLock<Option<String>> = OnceLock::new();
    let ask = || {
        let output = Command::new("localedef").arg("--version").output().ok()?;
        Some(String::from_utf8_lossy(&output.stdout).lines().next()?.to_owned())
    };
    Ok(VERSION.get_or_init(ask).as_deref().ok_or("there is no `localedef`: this needs glibc")?)
}
