//! A leading apostrophe keeps a label from being run as a formula, or taken for a row of totals.

use super::totals::is_totals_word;

fn needs_guard(label: &str) -> bool {
    let bare = label.trim_start_matches('\'');
    bare.trim_start().starts_with(['=', '+', '-', '@'])
        || bare.starts_with(['\t', '\r'])
        || is_totals_word(bare)
}

pub fn guarded(label: &str) -> String {
    if needs_guard(label) { format!("'{label}") } else { label.into() }
}

pub fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|label| needs_guard(label)).unwrap_or(cell)
}
