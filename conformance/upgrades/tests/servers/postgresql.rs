//! From CentOS 7 to a current Linux.

use private_postgresql::Server;

use crate::Result;
use crate::page::Section;

/// Besides the page's three indexes, one of each kind that does not depend on a locale.
const SHOP: &str = r#"
    CREATE TABLE customers (id int PRIMARY KEY, name text UNIQUE, login text COLLATE "C" UNIQUE);
    CREATE INDEX ON customers USING hash (name);
    INSERT INTO customers VALUES (1, 'Olsen'), (2, 'Cooper'), (3, 'Åberg'), (4, NULL);
    CREATE TABLE parts (code varchar(20) PRIMARY KEY, tags text[]);
    CREATE INDEX ON parts USING gin (tags);
    INSERT INTO parts VALUES ('11'), ('1-1'), ('A7');
"#;

#[test]
fn the_page_is_true() -> Result {
    let section = Section::new("PostgreSQL", "postgresql")?;
    let old_glibc = oracles::fetch("glibc", "2.17")?;
    let sources = old_glibc.join("root/usr/share/i18n/locales");
    std::os::unix::fs::symlink(sources, section.folder.join("centos7"))?;

    section.run("localedef -i en_US -f UTF-8 ./en_US.UTF-8")?;
    let server = Server::start(15, &[&section.folder.join("en_US.UTF-8")])?;
    server.query("CREATE DATABASE shop TEMPLATE template0 LOCALE 'en_US.UTF-8'")?;
    server.query(&format!("\\connect shop\n{SHOP}"))?;
    section.provide("psql", &server.client())?;
    section.assert_transcripts_are_true()
}
