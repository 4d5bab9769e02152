//! The part of the `wasm-bindgen` command that the build needs. As a workspace member it shares the lock
//! file, which keeps it at exactly the version of the `wasm-bindgen` crate that made the wasm.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [wasm, out_dir, name] = arguments.as_slice() else {
        bail!("usage: quasipack-bindgen WASM OUT_DIR NAME");
    };
    Bindgen::new()
        .input_path(wasm)
        .out_name(&name.to_string_lossy())
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .remove_producers_section(true)
        .generate(out_dir)
}
