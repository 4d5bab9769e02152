//! The units that we know by name. Others are kept as the user wrote them, but cannot be converted.

use super::numbers::half_width;
use crate::problem::Cause;

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Length,
    Mass,
}

use Measure::*;

/// With the size in nanometres or in milligrams.
const UNITS: [(&str, Measure, f64); 18] = [
    ("Å", Length, 0.1),
    ("nm 纳米", Length, 1.0),
    ("µm μm um micron microns 微米", Length, 1e3),
    ("mm millimetre millimetres millimeter millimeters 毫米", Length, 1e6),
    ("cm centimetre centimetres centimeter centimeters 厘米", Length, 1e7),
    ("dm 分米", Length, 1e8),
    ("m metre metres meter meters 米", Length, 1e9),
    ("km 千米", Length, 1e12),
    ("mil mils thou", Length, 25.4e3),
    ("in in. inch inches \" ″ 英寸", Length, 25.4e6),
    ("ft foot feet", Length, 304.8e6),
    ("yd", Length, 914.4e6),
    ("mg 毫克", Mass, 1.0),
    ("g gram grams 克", Mass, 1e3),
    ("kg 千克 公斤", Mass, 1e6),
    ("t 吨", Mass, 1e9),
    ("lb lbs", Mass, 453_592.37),
    ("oz", Mass, 28_349.523_125),
];
const COUNTS: &str = "pcs pc piece pieces ea each set sets x × 个 件 根 只 套 台 条 支 -";
/// Lengths that cannot be converted.
const ARBITRARY: &str = "px pixel pixels pt unit units a.u. au -";
/// These number the sizes of wires and pipes, and are no measure of their outsides.
const GAUGES: &str = "awg swg bwg gauge gage ga kcmil mcm dn nps 线规 线号";
/// Beside a unit, these say nothing that matters here.
const ASIDES: &str = "typ typical nom nominal approx ref avg actual measured";

fn is_among(names: &str, word: &str) -> bool {
    names.split(' ').any(|name| name.eq_ignore_ascii_case(word))
}

pub fn is_unit(text: &str) -> bool {
    let is_simple = |unit: &str| measure(unit).is_some() || is_among(COUNTS, unit);
    text.len() < 24 && plain_unit(text).split('/').all(is_simple)
}

/// An area counts as its side.
pub fn measure(unit: &str) -> Option<Measure> {
    known(side_of(unit)).map(|(measure, _)| measure)
}

/// No unit at all will do too.
pub fn is_length(unit: &str) -> bool {
    unit.is_empty() || known(unit).is_some_and(|(measure, _)| measure == Length) || is_among(ARBITRARY, unit)
}

pub fn is_gauge(text: &str) -> bool {
    text.split(|letter: char| !letter.is_alphabetic()).any(|word| is_among(GAUGES, word))
}

/// The "mm" of "in mm", "mm, typ." or "mm ±0.1".
pub fn bare_unit(unit: &str) -> String {
    let head = unit.split('±').next().unwrap_or_default();
    let words = head.split([' ', ',', ';']).filter(|word| !word.is_empty());
    match words.filter(|word| !is_among(ASIDES, word.trim_end_matches('.'))).collect::<Vec<_>>()[..] {
        [] => String::new(),
        [word] | ["in", word] if is_unit(word) => word.into(),
        _ => unit.into(),
    }
}

/// Without brackets, so that it can go back into a title.
pub fn plain_unit(text: &str) -> String {
    let kept =
        text.chars().map(half_width).filter(|letter| !"()[]【】".contains(*letter) && !letter.is_control());
    kept.take(20).collect::<String>().trim().into()
}

/// The unit of length behind a unit of area.
pub fn side_of(unit: &str) -> &str {
    let bare = ["²", "^2", "2"].iter().find_map(|power| unit.strip_suffix(power));
    bare.or_else(|| ["sq", "平方"].iter().find_map(|square| unit.strip_prefix(square))).unwrap_or(unit).trim()
}

/// What a number in `unit` is multiplied by to be in `wanted`. A missing unit is taken for the other.
pub fn factor(unit: &str, wanted: &str) -> Result<f64, Cause> {
    match (known(unit), known(wanted)) {
        (Some((measure, from)), Some((same, to))) if measure == same => Ok(from / to),
        _ if unit.is_empty() || wanted.is_empty() || unit.eq_ignore_ascii_case(wanted) => Ok(1.0),
        _ => Err(Cause::MixedUnits { unit: unit.into(), wanted: wanted.into() }),
    }
}

fn known(unit: &str) -> Option<(Measure, f64)> {
    UNITS.iter().find(|(names, ..)| is_among(names, unit)).map(|&(_, measure, size)| (measure, size))
}
