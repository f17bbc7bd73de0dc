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

/// Indexes whose order changes, in ways that are easy to miss.
const HIDDEN: &str = r#"
    CREATE TYPE pair AS (a text, b text);
    CREATE TYPE span AS RANGE (subtype = text);
    CREATE TABLE odd (id int, v text, j jsonb, p pair, s span);
    INSERT INTO odd VALUES (1, '11'), (2, '1-1');
    CREATE INDEX x_json ON odd (j);
    CREATE INDEX x_pair ON odd (p);
    CREATE INDEX x_span ON odd (s);
    CREATE INDEX x_partial ON odd (id) WHERE v < '11';
    CREATE INDEX x_computed ON odd ((v < '11'));
    CREATE INDEX "x|a\b/c" ON odd (id, v);
    CREATE TABLE excel (v text CONSTRAINT x_sep PRIMARY KEY);
    INSERT INTO excel VALUES ('sep=1'), ('sep-1');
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
    section.assert_transcripts_are_true()?;

    server.query(&format!("\\connect shop\n{HIDDEN}"))?;
    let statements = section.run("sh audit.sh")?.1;
    for index in ["x_json", "x_pair", "x_span", "x_partial", "x_computed", r#""x|a\b/c""#, "x_sep"]
    {
        assert!(statements.contains(&format!("REINDEX INDEX {index};")), "{index}: {statements}");
    }
    section.provide("psql", &std::process::Command::new("false"))?;
    assert_eq!(section.run("sh audit.sh")?.0, Some(1), "a server that cannot be reached");
    Ok(())
}
