//! Reading problems and writing results, one file a format.

mod builtin;
mod caption;
mod case;
mod centring;
mod counted;
mod csv;
mod decode;
mod detect;
mod drawing;
mod dxf;
mod export;
mod json;
mod lettering;
mod lists;
mod pac;
mod packomania;
mod pck;
mod reading;
mod rules;
mod saved;
mod setup;
#[cfg(any(feature = "cli", feature = "wasm-files"))]
mod sheet;
mod svg;
mod table;
mod thin;
mod trace;
mod words;
mod workbook;

pub use builtin::{Instance, PrintedLayout, Published};
pub use case::Case;
pub use csv::{write_whole as write_setup_text, write_with_units as write_csv};
pub use detect::read_file;
pub use drawing::{Drawing, Language};
pub use export::{Export, Loss, Output, Search};
pub use lists::read_lists;
pub use reading::{Content, Hints, MAX_FILE_BYTES, Note, Reading};
pub use saved::{SavedRun, write_saved_run};
pub use setup::{ApartChoice, BalanceChoice, Begun, Setup, parse_seed, typed_number};
#[cfg(any(feature = "cli", feature = "wasm-files"))]
pub use sheet::write_workbook;
pub use table::{Decimal, Meaning, Table};
pub use thin::Thinner;
pub use trace::{Tracer, read_trace};
pub use workbook::is_workbook;
