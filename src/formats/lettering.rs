//! Fitting a user's text into a drawing, whose font is not known.

/// The text as one line. Control characters, and the two others that XML forbids, become spaces.
pub fn one_line(text: &str) -> String {
    let breaks = |c: char| c.is_control() || c.is_whitespace() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.split(breaks).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// In ems, erring on the wide side of the common sans-serif fonts.
pub fn width(text: &str) -> f64 {
    text.chars().map(advance).sum()
}

fn advance(character: char) -> f64 {
    match character {
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '|' => 0.33,
        'f' | 'r' | 't' | '-' | '(' | ')' | '[' | ']' | '/' | '!' => 0.42,
        'M' | 'W' | 'm' | 'w' | '@' | '%' => 1.0,
        'a'..='z' | '0'..='9' => 0.64,
        ..'\u{2000}' => 0.8,
        '\u{1f000}'.. => 1.3,
        _ => 1.0,
    }
}

/// Cuts a text that is wider than `ems`, and marks the cut.
pub fn shortened(text: &str, ems: f64) -> String {
    if width(text) <= ems {
        return text.into();
    }
    let mut room = ems - advance('…');
    let fits = |&character: &char| {
        room -= advance(character);
        room >= 0.0
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

/// The largest font size at which these lines lie within a circle, with a margin.
pub fn size_within(lines: &[&str], radius: f64) -> f64 {
    let (across, down) = (lines.iter().map(|line| width(line)).fold(0.0, f64::max), lines.len() as f64);
    1.8 * radius / (across * across + down * down).sqrt()
}
