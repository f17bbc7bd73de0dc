//! From `utf8mb4_general_ci` to `utf8mb4_0900_ai_ci`.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use private_mariadb::{Server, hex};
use serde_json::Value;

use crate::Result;
use crate::page::Section;

const SHOP: &str = "CREATE DATABASE shop; USE shop;
    CREATE TABLE customers (id INT PRIMARY KEY, region INT, name VARCHAR(190), UNIQUE by_name (region, name))
    ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci;";

/// Ways to write a name again. Some are equal to it under one collation, some under both or neither.
const SPELLINGS: [fn(&str) -> String; 10] = [
    |name| name.replace("ss", "ß").replace("ae", "æ").replace("fi", "ﬁ"),
    |name| name.replace('ß', "ss").replace('ø', "o").replace('đ', "d"),
    |name| name.replace('ä', "a\u{308}").replace('é', "e\u{301}").replace('й', "и\u{306}"),
    |name| name.replace('a', "ａ").replace('ア', "あ").replace('ン', "ん"),
    |name| name.replacen(' ', "\u{A0}", 1),
    |name| format!("{name}\u{AD}"),
    |name| format!("{name} "),
    |name| format!("{name}😀"),
    |name| format!("\"{name}\",\r\n\\"),
    str::to_uppercase,
];

fn start(release: &str, name: &str) -> Result<(Server, Section)> {
    let (server, section) = (Server::start_mysql(release)?, Section::new("MySQL", name)?);
    server.query(SHOP)?;
    section.provide("mysql", &server.client().ok_or("the server has no client")?)?;
    Ok((server, section))
}

#[test]
fn the_page_is_true_of_the_old_server() -> Result {
    let (server, section) = start("5.7.20", "mysql-5.7")?;
    server.query(
        "INSERT INTO shop.customers VALUES (101, 1, 'Buße'), (102, 1, 'Ek'), (103, 2, 'Busse'),
        (104, 1, 'Busse'), (105, 2, 'Ek'), (106, NULL, 'Buße'), (107, NULL, 'Busse')",
    )?;
    // On MySQL 8 this definition means the new collation.
    assert!(server.query("SHOW CREATE TABLE shop.customers")?.ends_with("CHARSET=utf8mb4\n"));
    section.assert_transcripts_are_true()
}

#[test]
fn the_audit_names_exactly_the_rows_that_the_server_rejects() -> Result {
    let (server, section) = start("8.4.2", "mysql-8")?;
    let ask = |sql: &str| server.query(&format!("USE shop; {sql}"));
    let ids = |sql: &str| -> Result<BTreeSet<u32>> {
        ask(sql)?.lines().map(|id| Ok(id.parse()?)).collect()
    };
    ask(&rows()?)?;
    let groups = audit(&section)?;
    // The server keeps the first of each group.
    let named: BTreeSet<u32> =
        groups.iter().flat_map(|group| group.iter().skip(1)).copied().collect();

    let convert = section.blocks("sql").find(|it| it.starts_with("ALTER")).ok_or("no ALTER")?;
    assert!(ask(convert).is_err_and(|error| error.to_string().contains("Duplicate entry")));
    ask(&format!("CREATE TABLE moved LIKE customers; {}", convert.replace("customers", "moved")))?;
    ask("INSERT IGNORE INTO moved SELECT * FROM customers ORDER BY id")?;
    assert_eq!(named, ids("SELECT id FROM customers WHERE id NOT IN (SELECT id FROM moved)")?);
    let equals = ask("SELECT GROUP_CONCAT(id ORDER BY id) FROM customers WHERE region IS NOT NULL
        GROUP BY region, name COLLATE utf8mb4_0900_ai_ci HAVING COUNT(*) > 1 ORDER BY MIN(id)")?;
    assert!(equals.lines().eq(groups.iter().map(list)));
    assert!(named.len() > 1000, "only {} rows collide", named.len());
    println!("{} of {} rows rejected", named.len(), ids("SELECT id FROM customers")?.len());

    ask(&format!("DELETE FROM customers WHERE id IN ({})", list(&named)))?;
    assert_eq!(audit(&section)?.len(), 0);
    ask(convert).map(drop)
}

fn list<'a>(ids: impl IntoIterator<Item = &'a u32>) -> String {
    Vec::from_iter(ids.into_iter().map(u32::to_string)).join(",")
}

/// Offers the table real names in many spellings. It takes those that the old collation tells apart.
fn rows() -> Result<String> {
    let mut names = Vec::new();
    for language in ["de", "fr", "sv", "vi", "ru", "el", "ar", "hi", "ja", "ko"] {
        let file = Path::new(&env::var("SHARED")?).join(format!("corpora/{language}.txt"));
        for name in fs::read_to_string(file)?.lines().take(500) {
            names.push(name.to_owned());
            names.extend(SPELLINGS.map(|spell| spell(name)));
        }
    }
    let row = |(id, name): (usize, &String)| {
        let region = ["1", "1", "1", "1", "2", "2", "NULL"][id % 7];
        format!("({id}, {region}, _utf8mb4 x'{}')", hex(name.as_bytes()))
    };
    let rows: Vec<_> = names.iter().enumerate().map(row).collect();
    let insert =
        |rows: &[String]| format!("INSERT IGNORE INTO customers VALUES {};\n", rows.join(","));
    Ok(rows.chunks(2000).map(insert).collect())
}

/// Exports and audits the table as the page does, and gives the ids in each group that collides.
fn audit(section: &Section) -> Result<Vec<Vec<u32>>> {
    let command = |word: &str| {
        let mut commands = section.transcripts().map(|(command, _)| command);
        commands.find(|command| command.contains(word)).ok_or("the page lacks a command")
    };
    section.run(command("export.sql")?)?;
    let (status, json) = section.run(&command("--collisions")?.replace("diff", "diff --json"))?;
    let file = fs::read_to_string(section.folder.join("customers.csv"))?;
    let lines: Vec<_> = file.lines().collect();
    let id = |row: &Value| -> Option<u32> {
        lines[usize::try_from(row["line"].as_u64()?).ok()? - 1].split(',').next()?.parse().ok()
    };
    let group = |rows: &Value| rows.as_array()?.iter().map(id).collect();
    let report: Value = serde_json::from_str(&json)?;
    let groups: Option<Vec<Vec<u32>>> =
        report["collisions"].as_array().and_then(|groups| groups.iter().map(group).collect());
    let groups = groups.ok_or("a line of the report starts no record")?;
    assert_eq!(status, Some(i32::from(!groups.is_empty())));
    Ok(groups)
}
