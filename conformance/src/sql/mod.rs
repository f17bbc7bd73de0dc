//! Checks the SQL collations against private servers, MySQL's own code, and recordings of MySQL.

pub(crate) mod answers;
pub mod characters;
mod charset;
pub mod index_xml;
pub mod mysql;
pub mod ranks;
mod rule_writer;
pub mod strings;
mod subject;
mod texts;
