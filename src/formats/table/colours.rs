//! Colours as a table names them. A figure gives a name that it does not know a colour of its own.

const LONGEST: usize = 40;

/// Whether it may be one, such as `red`, `#ff8800`, `红` or `green/yellow`. Markup and formulas are not.
pub fn is_colour(cell: &str) -> bool {
    let name = cell.strip_prefix('#').unwrap_or(cell);
    name.starts_with(char::is_alphanumeric)
        && name.chars().count() <= LONGEST
        && name.chars().all(|letter| letter.is_alphanumeric() || " -/,.%()".contains(letter))
}
