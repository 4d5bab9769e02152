//! The exact check of a layout's decimals, which doubles only come near: 0.1 and 0.3 are 0.2 apart.

use super::inspect;
use crate::problem::{InputError, Item, Point, Problem};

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

/// Whether the items keep their pins, the clearances and the wall, with each number taken as its shortest
/// decimal. They are scaled to whole numbers, which doubles hold exactly; false where those would be too long.
pub fn is_valid_in_decimals(problem: &Problem, centres: &[Point], wall: Option<f64>) -> bool {
    let (items, sides) = (problem.items(), wall.and_then(|wall| problem.sides(wall)));
    let container = sides.clone().unwrap_or(Vec::from_iter(wall));
    let lengths: Vec<f64> =
        (items.iter().flat_map(|item| item.pin.into_iter().flatten().chain([item.radius])))
            .chain(problem.apart().iter().map(|rule| rule.distance))
            .chain([centres.as_flattened(), &[problem.gap(), problem.wall_gap()], &container].concat())
            .collect();
    let places = |length: &f64| length.to_string().split_once('.').map_or(0, |(_, places)| places.len());
    let shift = lengths.iter().map(places).max().unwrap_or(0);
    let whole = |length: f64| format!("{length}e{shift}").parse().unwrap_or(f64::INFINITY);
    if lengths.iter().any(|&length| whole(length).abs() >= libm::exp10(SURE_DIGITS as f64)) {
        return false;
    }
    let centres: Vec<Point> = centres.iter().map(|centre| centre.map(whole)).collect();
    let sides: Option<Vec<f64>> = sides.map(|sides| sides.into_iter().map(whole).collect());
    let wall = sides.as_ref().map(|sides| sides[0] / 2.0).or(wall.map(whole));
    scaled(problem, whole, sides.as_deref())
        .map(|scaled| inspect(&scaled, &centres))
        .is_ok_and(|found| found.valid && wall.is_none_or(|wall| found.radius <= wall))
}

/// Without its masses, and in a box of these `sides`.
fn scaled(
    problem: &Problem,
    scale: impl Fn(f64) -> f64,
    sides: Option<&[f64]>,
) -> Result<Problem, InputError> {
    let items = problem.items();
    let (radii, pins): (Vec<_>, Vec<_>) =
        items.iter().map(|item| (scale(item.radius), item.pin.map(|pin| pin.map(&scale)))).unzip();
    let mut scaled = Problem::with_pins(&radii, None, &pins)?
        .with_labels(items.iter().map(Item::name))
        .with_dim(problem.dim())?
        .with_gap(scale(problem.gap()))?
        .with_wall_gap(scale(problem.wall_gap()))?;
    for rule in problem.apart() {
        scaled = scaled.with_apart(&rule.first, &rule.second, scale(rule.distance))?;
    }
    sides.into_iter().try_fold(scaled, Problem::in_box)
}
