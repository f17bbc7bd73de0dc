//! The class `Collation`. Its comments are the docstrings that Python shows.

use std::borrow::Cow;
use std::sync::OnceLock;

use precollate_codegen::sql::codes;
use precollate_codegen::tooling::{AnyCollation, Inspection};
use precollate_runtime::{CollatorView, PackHeadings};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList, PyString, PyTuple};

use crate::arrow::{Array, Imported};
use crate::column::{self, Order};
use crate::error::{error, warn};
use crate::options::Options;
use crate::sharing;
use crate::tables::{Headings, Tables};
use crate::text::{Text, searchable, spans, written};

/// An order of strings: that of a locale, of MySQL, MariaDB or glibc, or of your own rules.
///
/// Name it by `locale`, `mysql`, `mariadb`, `glibc`, `rules` or `alphabet`. Other arguments, such as
/// `strength=2` or `numeric=True`, change it. Threads can share it, and it can be pickled.
#[pyclass(frozen, module = "precollate")]
pub struct Collation {
    tables: Tables,
    options: Options,
    /// These two are compiled when they are first needed.
    headings: OnceLock<Headings>,
    inspection: OnceLock<Inspection>,
}

#[pymethods]
impl Collation {
    #[new]
    #[pyo3(signature = (locale = None, **options))]
    fn new(
        py: Python<'_>,
        locale: Option<Bound<'_, PyAny>>,
        options: Option<Bound<'_, PyDict>>,
    ) -> PyResult<Self> {
        let given = options.map_or_else(|| Ok(PyDict::new(py)), |it| it.copy())?;
        given.set_item("locale", locale)?;
        let options = Options::read(given)?;
        let tables = match options.locale.as_ref().and_then(Tables::ready_made) {
            Some(tables) => tables,
            None => py.detach(|| Tables::compile(&options.spec))?,
        };
        tables.warnings().into_iter().try_for_each(|warning| warn(py, warning))?;
        Ok(Self { tables, options, headings: OnceLock::new(), inspection: OnceLock::new() })
    }

    /// A number that stands for the order and its keys. Store it beside them.
    #[getter]
    fn fingerprint(&self) -> u64 {
        self.tables.collate().fingerprint()
    }

    /// -1, 0 or 1, as `a` sorts before `b`, with it or after it.
    fn compare(&self, a: &Bound<'_, PyAny>, b: &Bound<'_, PyAny>) -> PyResult<i8> {
        let (py, a, b) = (a.py(), self.text(a)?, self.text(b)?);
        Ok(sharing(py, a.len() + b.len(), || a.compare(&b, self.tables.collation())) as i8)
    }

    /// The sort key: bytes that compare as the text does.
    fn key<'py>(&self, text: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyBytes>> {
        Ok(self.key_of(text.py(), &self.text(text)?))
    }

    /// The key of each text: a list for a list, and an `Array` for an Arrow column. Nulls stay nulls.
    fn keys<'py>(&self, column: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        let (py, tables) = (column.py(), &self.tables);
        if let Some(imported) = Imported::new(column)? {
            let chunks = imported.chunks()?;
            return py.detach(|| column::arrow_keys(tables, &chunks))?.into_bound_py_any(py);
        }
        let rows = column::rows(column)?;
        let texts = column::texts(tables, &rows)?;
        let keys = sharing(py, column::size(&texts), || column::keys(tables, &texts))?;
        keys.to_pylist(py).map(Bound::into_any)
    }

    /// The indexes that would sort a column, stably: a list for a list, and else an `Array`.
    #[pyo3(signature = (column, *, reverse = false, nulls_first = false))]
    fn argsort<'py>(
        &self,
        column: &Bound<'py, PyAny>,
        reverse: bool,
        nulls_first: bool,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, tables, order) = (column.py(), &self.tables, Order { reverse, nulls_first });
        if let Some(imported) = Imported::new(column)? {
            let chunks = imported.chunks()?;
            let sorted = py.detach(|| {
                let texts = column::arrow_texts(tables, &chunks);
                texts.map(|texts| Array::of_indexes(column::sorted_rows(tables, &texts, order)))
            });
            return sorted?.into_bound_py_any(py);
        }
        let rows = column::rows(column)?;
        self.sorted_rows(py, &column::texts(tables, &rows)?, order).into_bound_py_any(py)
    }

    /// A new list of the items in order, as from the built-in `sorted`. `key` gives an item's text.
    #[pyo3(signature = (items, key = None, reverse = false))]
    fn sorted<'py>(
        &self,
        items: &Bound<'py, PyAny>,
        key: Option<Bound<'py, PyAny>>,
        reverse: bool,
    ) -> PyResult<Bound<'py, PyList>> {
        let (py, items) = (items.py(), column::items(items)?);
        let called = key.map(|key| items.iter().map(|item| key.call1((item,))).collect());
        let called: Option<Vec<_>> = called.transpose()?;
        let mut texts = Vec::with_capacity(items.len());
        for text in called.as_ref().unwrap_or(&items) {
            texts.push(Some(self.text(text)?));
        }
        let rows = self.sorted_rows(py, &texts, Order { reverse, nulls_first: false });
        PyList::new(py, rows.into_iter().map(|row| &items[row]))
    }

    /// The start and the end of the first match of `needle` in `text`, or `None`.
    fn find(&self, text: &Str<'_>, needle: &Str<'_>) -> PyResult<Option<(usize, usize)>> {
        self.search(text, needle, |it, text, needle| {
            spans(text, it.find(text, needle).into_iter()).next()
        })
    }

    /// The same for every match that overlaps no earlier one.
    fn find_all(&self, text: &Str<'_>, needle: &Str<'_>) -> PyResult<Vec<(usize, usize)>> {
        self.search(text, needle, |it, text, needle| {
            spans(text, it.find_iter(text, needle)).collect()
        })
    }

    /// Whether `text` holds a match of `needle`.
    fn contains(&self, text: &Str<'_>, needle: &Str<'_>) -> PyResult<bool> {
        self.search(text, needle, |it, text, needle| it.contains(text, needle))
    }

    /// Whether `text` holds a match of `prefix` with nothing before it but what is ignorable.
    fn starts_with(&self, text: &Str<'_>, prefix: &Str<'_>) -> PyResult<bool> {
        self.search(text, prefix, |it, text, prefix| it.starts_with(text, prefix))
    }

    /// Whether `text` holds a match of `suffix` with nothing after it but what is ignorable.
    fn ends_with(&self, text: &Str<'_>, suffix: &Str<'_>) -> PyResult<bool> {
        self.search(text, suffix, |it, text, suffix| it.ends_with(text, suffix))
    }

    /// SQL's `text LIKE pattern ESCAPE escape`. Unless one is given, the escape is the backslash.
    #[pyo3(signature = (text, pattern, escape = None))]
    fn like(
        &self,
        text: &Bound<'_, PyAny>,
        pattern: &Bound<'_, PyAny>,
        escape: Option<Bound<'_, PyAny>>,
    ) -> PyResult<bool> {
        let (py, text, pattern) = (text.py(), self.bytes(text)?, self.bytes(pattern)?);
        let escape = escape.as_ref().map(|escape| self.bytes(escape)).transpose()?;
        let work = text.len().saturating_mul(pattern.len());
        sharing(py, work, || like(self.tables.collation(), &text, &pattern, escape.as_deref()))
    }

    /// The server's `WEIGHT_STRING(text)`. To sort by, take `key`, which also allows for `PAD SPACE`.
    fn weight_string(&self, text: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        let AnyCollation::Sql(sql) = self.tables.collation() else {
            return Err(error(
                "only a collation of MySQL or MariaDB has weight strings: use `key`",
            ));
        };
        let (py, text) = (text.py(), self.bytes(text)?);
        Ok(sharing(py, text.len(), || written(|buffer| sql.weight_string(&text, buffer))))
    }

    /// The headings of an index, in order.
    #[getter]
    fn headings(&self, py: Python<'_>) -> PyResult<Vec<&str>> {
        Ok(self.pack_headings(py)?.labels().collect())
    }

    /// The heading that `text` goes under.
    fn heading(&self, text: &Bound<'_, PyAny>) -> PyResult<&str> {
        Ok(self.pack_headings(text.py())?.of(self.bytes(text)?))
    }

    /// A table of a text's weights and the rules behind them. With two, it says what decides their order.
    #[pyo3(signature = (a, b = None))]
    fn explain(&self, a: &Bound<'_, PyAny>, b: Option<Bound<'_, PyAny>>) -> PyResult<String> {
        let texts = [a].into_iter().chain(&b).map(|text| self.bytes(text));
        let texts = texts.collect::<PyResult<Vec<_>>>()?;
        a.py().detach(|| {
            let inspection = made_once(&self.inspection, || {
                Ok(Inspection::new(&self.options.spec).map_err(error)?.0)
            })?;
            Ok(precollate_cli::explanation(inspection, texts.iter().map(|text| &**text)))
        })
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let arguments = self.options.arguments.bind(py).iter();
        let arguments = arguments.map(|(name, value)| Ok(format!("{name}={}", value.repr()?)));
        Ok(format!("Collation({})", arguments.collect::<PyResult<Vec<_>>>()?.join(", ")))
    }

    fn __eq__(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        let have_same_arguments = self.options.arguments.bind(py).eq(&other.options.arguments)?;
        Ok(have_same_arguments && self.fingerprint() == other.fingerprint())
    }

    fn __hash__(&self) -> u64 {
        self.fingerprint()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let restore = py.import("precollate._pickle")?.getattr("restore")?;
        let arguments = self.options.arguments.bind(py).items().to_tuple();
        (restore, (arguments, self.fingerprint())).into_pyobject(py)
    }
}

type Str<'py> = Bound<'py, PyString>;

impl Collation {
    #[inline]
    fn text<'a>(&self, object: &'a Bound<'_, PyAny>) -> PyResult<Text<'a>> {
        Text::read(self.tables.collation(), object)
    }

    /// For the calls that read no UTF-16.
    fn bytes<'a>(&self, object: &'a Bound<'_, PyAny>) -> PyResult<Cow<'a, [u8]>> {
        Ok(match self.text(object)? {
            Text::Bytes(bytes) => bytes,
            text => text.lossy().into_owned().into(),
        })
    }

    #[inline]
    fn key_of<'py>(&self, py: Python<'py>, text: &Text<'_>) -> Bound<'py, PyBytes> {
        // Most keys fit on the stack.
        let (collation, mut buffer) = (self.tables.collation(), [0; 256]);
        if text.len() < buffer.len()
            && let Ok(len) = text.write_key(collation, &mut buffer)
        {
            return PyBytes::new(py, &buffer[..len]);
        }
        PyBytes::new(py, &sharing(py, text.len(), || text.key(collation)))
    }

    fn sorted_rows(&self, py: Python<'_>, texts: &[Option<Text<'_>>], order: Order) -> Vec<usize> {
        sharing(py, column::size(texts), || column::sorted_rows(&self.tables, texts, order))
    }

    fn collator(&self, remedy: &str) -> PyResult<&CollatorView<'_>> {
        match self.tables.collation() {
            AnyCollation::Unicode(collator) => Ok(collator),
            _ => Err(error(format!("this needs a locale, rules or an alphabet: {remedy}"))),
        }
    }

    fn search<T: Send>(
        &self,
        text: &Str<'_>,
        needle: &Str<'_>,
        search: fn(&CollatorView<'_>, &str, &str) -> T,
    ) -> PyResult<T> {
        let collator = self.collator("under a SQL collation, use `like`")?;
        let (py, text, needle) = (text.py(), searchable(text)?, searchable(needle)?);
        Ok(sharing(py, text.len() + needle.len(), || search(collator, &text, &needle)))
    }

    fn pack_headings(&self, py: Python<'_>) -> PyResult<PackHeadings<'_>> {
        self.collator("no other collation has headings")?;
        let compile = || py.detach(|| Headings::compile(&self.options.spec));
        made_once(&self.headings, compile)?.get()
    }
}

fn made_once<T>(cell: &OnceLock<T>, make: impl FnOnce() -> PyResult<T>) -> PyResult<&T> {
    cell.get().map_or_else(|| make().map(|made| cell.get_or_init(|| made)), Ok)
}

fn like(
    collation: &AnyCollation<'_>,
    text: &[u8],
    pattern: &[u8],
    escape: Option<&[u8]>,
) -> PyResult<bool> {
    let check_escape = |characters: usize| match characters {
        0 | 1 => Ok(()),
        _ => Err(error("the escape is more than one character")),
    };
    match (collation, escape) {
        (AnyCollation::Sql(sql), None) => Ok(sql.like(text, pattern)),
        (AnyCollation::Sql(sql), Some(escape)) => {
            check_escape(codes(sql, escape).len())?;
            Ok(sql.like_with_escape(text, pattern, escape))
        }
        (AnyCollation::Unicode(collator), _) => {
            let [text, pattern, escape] =
                [text, pattern, escape.unwrap_or(br"\")].map(String::from_utf8_lossy);
            check_escape(escape.chars().count())?;
            Ok(collator.like_with_escape(&text, &pattern, &escape))
        }
        (AnyCollation::Glibc(_), _) => Err(error(
            "a glibc locale has no `LIKE` of its own: \
             PostgreSQL matches code points there, as `mysql=\"utf8mb4_bin\"` does",
        )),
    }
}
