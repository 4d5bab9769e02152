//! Radii and masses as people type them: `10, 11.5 20x7`, where `20x7` stands for seven 20s.

use crate::problem::{Cause, Field, InputError, Place, Problem, check_count, parse_number};

/// Blank masses mean no balance rule.
pub fn read_lists(radii: &str, masses: &str) -> Result<Problem, InputError> {
    let (radii, masses) = (read_list(radii, Field::Radius)?, read_list(masses, Field::Mass)?);
    Problem::new(&radii, (!masses.is_empty()).then_some(&masses))
}

fn read_list(text: &str, field: Field) -> Result<Vec<f64>, InputError> {
    let mut values = Vec::new();
    let words = text.split(|letter: char| letter.is_whitespace() || ",;，；、".contains(letter));
    for word in words.filter(|word| !word.is_empty()) {
        let place = Place::Item { item: values.len() + 1, field };
        let (value, copies) = read_word(word).map_err(|cause| place.refuse(cause))?;
        check_count(copies.saturating_add(values.len() as u64))
            .map_err(|cause| Place::Items.refuse(cause))?;
        values.extend(std::iter::repeat_n(value, copies as usize));
    }
    Ok(values)
}

fn read_word(word: &str) -> Result<(f64, u64), Cause> {
    let (value, copies) = split_copies(word);
    Ok((parse_number(value)?, copies.unwrap_or(1)))
}

pub fn split_copies(word: &str) -> (&str, Option<u64>) {
    let repeated = word
        .split_once(['x', 'X', '×', '*'])
        .and_then(|(value, copies)| Some((value, Some(copies.parse().ok().filter(|&copies| copies > 0)?))));
    repeated.unwrap_or((word, None))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn separators_and_repeats_are_read() {
        assert_eq!(read_lists(" 1, 2.5x2\n3e0;", ""), Problem::new(&[1.0, 2.5, 2.5, 3.0], None));
    }

    #[test]
    fn a_refusal_names_the_item_and_the_cause() {
        let refusal = |radii, masses| read_lists(radii, masses).unwrap_err().to_string();
        assert_eq!(refusal("1x2 abc", ""), "item 3, radius: \"abc\" is not a number");
        assert_eq!(refusal("1 NaN", ""), "item 2, radius: \"NaN\" is not a number");
        assert_eq!(refusal("1 2", "1 -1"), "item 2, mass: it must be above 0, but is -1");
        assert_eq!(refusal("1 2", "1"), "item 2, mass: nothing is given");
        assert_eq!(refusal("", ""), "items: nothing is given");
        assert_eq!(refusal("1x1000000000", ""), "items: there are 1000000000 items, and the limit is 20000");
    }
}
