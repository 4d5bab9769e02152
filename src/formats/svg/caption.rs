//! The figure's words and numbers.

use crate::formats::Export;
use crate::formats::lettering::{one_line, shortened};

pub fn headline(export: &Export) -> String {
    let (item, container) = if export.problem.dim() == 3 { ("sphere", "sphere") } else { ("disc", "circle") };
    let items = counted(export.problem.items().len(), item);
    let radius = length(rounded_up(export.wall()), export);
    // A layout "fits" a wall that it crosses by a hair, but is not certified in it.
    let proof =
        if export.is_certified() && export.inspection.radius <= export.wall() { " (certified)" } else { "" };
    format!("{items} in a {container} of radius {radius}{proof}")
}

/// The least radius that holds a certified layout, where that is not its wall's.
pub fn needed(export: &Export) -> Option<String> {
    let radius = rounded_up(export.inspection.radius);
    (export.is_certified() && radius != rounded_up(export.wall()))
        .then(|| format!("The layout needs a radius of {} (certified).", length(radius, export)))
}

pub fn remarks(export: &Export, unlabelled: usize) -> Vec<String> {
    let (problem, inspection) = (export.problem, export.inspection);
    let (solid, gap) = (problem.dim() == 3, problem.gap());
    let crowded = inspection.closest.is_some_and(|pair| pair.gap < gap);
    let why = if solid { "Hidden, or too small to label" } else { "Too small to label" };
    let remarks = [
        (gap > 0.0 && !crowded, format!("Items are at least {} apart.", length(gap, export))),
        (gap > 0.0 && crowded, format!("Some items are less than {} apart.", length(gap, export))),
        (gap == 0.0 && crowded, "Some items overlap.".into()),
        (inspection.radius > export.container, "Some items cross the wall.".into()),
        (!inspection.balanced, "The centroid is too far from the centre.".into()),
        (solid, "Seen along the z axis.".into()),
        (
            (1..problem.items().len()).contains(&unlabelled),
            format!("{why}: {}.", counted(unlabelled, "item")),
        ),
    ];
    let remarks = remarks.into_iter().filter_map(|(applies, remark)| applies.then_some(remark));
    needed(export).into_iter().chain(remarks).collect()
}

/// With the problem's unit.
pub fn length(value: f64, export: &Export) -> String {
    let number = if (1e-4..1e7).contains(&value) { format!("{value}") } else { format!("{value:e}") };
    let unit = shortened(&one_line(&export.problem.units().length), 8.0);
    format!("{number} {unit}").trim_end().into()
}

/// The greatest of 1, 2 and 5 times a power of ten that is at most `limit`.
pub fn round_length(limit: f64) -> f64 {
    let exponent = libm::log10(limit).floor() as i32;
    let mut lengths = [5, 2].into_iter().map(|digit| decimal(digit, exponent));
    lengths.find(|&length| length <= limit).unwrap_or(decimal(1, exponent))
}

/// To eight digits. Rounding down would claim a container that has not been certified.
fn rounded_up(radius: f64) -> f64 {
    let exponent = libm::log10(radius).floor() as i32 - 7;
    let digits = (radius / decimal(1, exponent)).round() as u64;
    let nearest = decimal(digits, exponent);
    if nearest >= radius { nearest } else { decimal(digits + 1, exponent) }
}

/// Parsing rounds only once, so the result prints as these digits.
fn decimal(digits: u64, exponent: i32) -> f64 {
    format!("{digits}e{exponent}").parse().expect("it is a number")
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
