//! The generator and the runtime behind the playground's page, as a WebAssembly module.
//!
//! The page asks in JSON and is answered in JSON. `page/types.js` describes both from its side.

mod calls;
mod catalog;
mod choice;
mod download;
mod explanation;
mod list;
mod opened;
mod problem;
mod session;
mod word;
