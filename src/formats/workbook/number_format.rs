//! A cell may show "25.4 mm" and hold only 25.4, with the unit in its format.

use crate::formats::table::{is_gauge, is_unit};

/// The unit in one of Excel's format codes, such as `0.0" mm"` or `0\ \k\g`.
pub fn unit_in_code(code: &str) -> Option<String> {
    let (mut letters, mut suffix) = (code.chars(), String::new());
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '"' => suffix.extend(letters.by_ref().take_while(|&letter| letter != '"')),
            '\\' => suffix.extend(letters.next()),
            '_' | '*' => _ = letters.next(),
            '[' => _ = letters.find(|&letter| letter == ']'),
            '0' | '#' | '?' => suffix.clear(),
            // A comma or a percent sign after the digits scales what is shown, and so spoils the unit.
            _ => suffix.push(letter),
        }
    }
    as_unit(suffix.trim_start_matches("General"))
}

/// The unit in a cell's text as it is shown.
pub fn unit_in_text(text: &str) -> Option<String> {
    let number = text.trim_start_matches(|letter: char| !letter.is_ascii_digit());
    as_unit(
        number.trim_start_matches(|letter: char| letter.is_ascii_digit() || ".,' \u{a0}".contains(letter)),
    )
}

fn as_unit(suffix: &str) -> Option<String> {
    let unit = suffix.trim();
    (!matches!(unit, "" | "-") && (is_unit(unit) || is_gauge(unit))).then(|| unit.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_unit_after_the_number_counts() {
        let codes = [r#"0.0" mm""#, r"0\ \m\m", r#"[Red]"Ø"0.00"mm"_);\-0"#, r#"General" mm""#];
        codes.iter().for_each(|code| assert_eq!(unit_in_code(code).as_deref(), Some("mm"), "{code}"));
        let others = ["General", "0.00", "0%", r#"0.0," kg""#, r#"0.00\ "€""#, r#"_-* #,##0_-;"-""#];
        others.iter().for_each(|code| assert_eq!(unit_in_code(code), None, "{code}"));
    }
}
