//! The built-in collations, for the page to suggest.

use precollate_codegen::sql::Vendor;
use serde_json::{Value, json};

/// For each origin, pairs of what to type and a description.
pub fn catalog() -> Value {
    let locales = precollate_ldml::named_orders().into_iter().map(|it| match it.is_default {
        true => [it.tag, it.name],
        false => [it.tag, format!("{}, {}", it.name, it.collation_type)],
    });
    let of_server = |vendor: Vendor| -> Vec<[String; 2]> {
        vendor.collations().iter().map(|it| [it.name.to_owned(), format!("id {}", it.id)]).collect()
    };
    json!({
        "locale": locales.collect::<Vec<_>>(),
        "mysql": of_server(Vendor::MySql),
        "mariadb": of_server(Vendor::MariaDb),
    })
}
