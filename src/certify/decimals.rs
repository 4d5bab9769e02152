//! The exact check of a layout's decimals, which doubles only come near: 0.1 and 0.3 are 0.2 apart.

use super::inspect;
use crate::problem::{Point, Problem};

/// A decimal of up to this many digits is the shortest that gives its double, so the double tells it.
const SURE_DIGITS: usize = 15;

/// Whether a file has a number that its double does not tell, such as 0.29999999999999999.
pub fn has_long_decimals(file: &[u8]) -> bool {
    // UTF-16 has a zero beside each digit. A comma may be a decimal mark, unless the number has a point.
    let text: String = file.iter().filter(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect();
    let is_long = |number: &str| number.replace(['.', ','], "").trim_matches('0').len() > SURE_DIGITS;
    text.split(|letter: char| !matches!(letter, '0'..='9' | '.' | ',')).any(|numbers| {
        let parts: Vec<&str> = numbers.split(',').collect();
        parts.iter().any(|part| is_long(part))
            || parts.windows(2).map(|pair| pair.join(",")).any(|pair| !pair.contains('.') && is_long(&pair))
    })
}

/// Whether the items keep the gap and the wall, with each number taken as its shortest decimal. They are
/// scaled to whole numbers, which doubles hold exactly; false where those would be too long.
pub fn is_valid_in_decimals(problem: &Problem, centres: &[Point], wall: Option<f64>) -> bool {
    let radii: Vec<f64> = problem.items().iter().map(|item| item.radius).collect();
    let lengths = [&radii, centres.as_flattened(), &[problem.gap()], wall.as_slice()].concat();
    let places = |length: &f64| length.to_string().split_once('.').map_or(0, |(_, places)| places.len());
    let shift = lengths.iter().map(places).max().unwrap_or(0);
    let whole = |length: f64| format!("{length}e{shift}").parse().unwrap_or(f64::INFINITY);
    if lengths.iter().any(|&length| whole(length).abs() >= libm::exp10(SURE_DIGITS as f64)) {
        return false;
    }
    let centres: Vec<Point> = centres.iter().map(|centre| centre.map(whole)).collect();
    Problem::new(&radii.into_iter().map(whole).collect::<Vec<_>>(), None)
        .and_then(|scaled| scaled.with_dim(problem.dim())?.with_gap(whole(problem.gap())))
        .map(|scaled| inspect(&scaled, &centres))
        .is_ok_and(|found| found.valid && wall.is_none_or(|wall| found.radius <= whole(wall)))
}
