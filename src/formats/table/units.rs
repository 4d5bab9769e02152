//! The units that we know by name. Others are kept as the user wrote them, but cannot be converted.

use super::numbers::half_width;
use crate::problem::Cause;

/// With the length in nanometres.
const LENGTHS: [(&str, f64); 8] = [
    ("nm 纳米", 1.0),
    ("µm μm um micron microns 微米", 1e3),
    ("mm 毫米", 1e6),
    ("cm 厘米", 1e7),
    ("m 米", 1e9),
    ("km 千米", 1e12),
    ("in inch inches \" ″ 英寸", 25.4e6),
    ("ft feet", 304.8e6),
];
const OTHERS: &str = "mg g kg t lb lbs oz 克 千克 公斤 吨 pcs pc ea x × 个 件 根 -";

pub fn is_unit(text: &str) -> bool {
    let is_simple = |unit: &str| {
        nanometres(side_of(unit)).is_some() || OTHERS.split(' ').any(|known| known.eq_ignore_ascii_case(unit))
    };
    text.len() < 24 && plain_unit(text).split('/').all(is_simple)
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

/// What a length in `unit` is multiplied by to be in `wanted`. A missing unit is taken for the other.
pub fn factor(unit: &str, wanted: &str) -> Result<f64, Cause> {
    match (nanometres(unit), nanometres(wanted)) {
        (Some(from), Some(to)) => Ok(from / to),
        _ if unit.is_empty() || wanted.is_empty() || unit.eq_ignore_ascii_case(wanted) => Ok(1.0),
        _ => Err(Cause::MixedUnits { unit: unit.into(), wanted: wanted.into() }),
    }
}

fn nanometres(unit: &str) -> Option<f64> {
    let found =
        LENGTHS.iter().find(|(names, _)| names.split(' ').any(|name| name.eq_ignore_ascii_case(unit)));
    found.map(|&(_, length)| length)
}
