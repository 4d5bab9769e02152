//! Lines of numbers apart by spaces, as the packing benchmarks write them.

use super::Case;
use crate::problem::{Cause, Field, InputError, Place, Point, Problem, check_count, magnitude, parse_number};

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: u64,
    pub text: &'a str,
}

/// Those that are not blank, trimmed.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let all = text.lines().zip(1..).map(|(text, number)| Line { number, text: text.trim() });
    all.filter(|line| !line.text.is_empty())
}

impl Line<'_> {
    pub fn refuse(self, cause: Cause) -> InputError {
        Place::Line { line: self.number, field: None }.refuse(cause)
    }

    /// No format has more than four to a line, so a fifth is the last that is read.
    pub fn numbers(self) -> Result<Vec<f64>, InputError> {
        let words = self.text.split_whitespace().take(5);
        words.map(|word| parse_number(word).map_err(|cause| self.refuse(cause))).collect()
    }

    pub fn ball(self, radius: f64, coordinates: &[f64]) -> Result<(f64, Point), InputError> {
        let refuse = |field, cause| Place::Line { line: self.number, field: Some(field) }.refuse(cause);
        let mut centre = [0.0; 3];
        for (slot, &value) in centre.iter_mut().zip(coordinates) {
            *slot = Field::Centre.check(value).map_err(|cause| refuse(Field::Centre, cause))?;
        }
        Ok((magnitude(radius).map_err(|cause| refuse(Field::Radius, cause))?, centre))
    }
}

/// The lines, if they are not too many to be items.
pub fn item_lines<'a>(lines: impl Iterator<Item = Line<'a>> + Clone) -> Result<Vec<Line<'a>>, InputError> {
    check_count(lines.clone().count() as u64).map_err(|cause| Place::Items.refuse(cause))?;
    Ok(lines.collect())
}

pub fn case_of(balls: Vec<(f64, Point)>, dim: usize, container: f64) -> Result<Case, InputError> {
    let (radii, centres): (Vec<_>, Vec<_>) = balls.into_iter().unzip();
    let problem = Problem::new(&radii, None)?.with_dim(dim)?;
    Ok(Case { layout: Some(centres), container: Some(container), ..problem.into() })
}

/// With numbers that read back to the same bits.
pub fn write_line(numbers: impl IntoIterator<Item = f64>) -> String {
    numbers.into_iter().map(|number| format!("{number:?}")).collect::<Vec<_>>().join(" ") + "\n"
}
