//! Follows `docs/upgrades.md` word for word against real servers. `conformance/run upgrades` runs this.

mod mysql;
mod page;
mod postgresql;

type Result<T = ()> = private_mariadb::Result<T>;
