//! What a column's title says that it holds. A title that we are unsure of is ignored, and the user is told.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Column;
use super::numbers::half_width;
use super::units::{is_unit, plain_unit};
use crate::problem::{Cause, InputError, Parameter, Place, excerpt};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub enum Meaning {
    Radius,
    Diameter,
    Area,
    Mass,
    Quantity,
    Label,
    X,
    Y,
    Z,
    /// Whether the item stays at its centre.
    Pinned,
    #[cfg_attr(feature = "cli", value(alias = "color"))]
    Colour,
    /// Of the numbers in its row.
    Unit,
    Ignored,
}

use Meaning::*;

/// Each with a rank. Of two columns for one purpose, the lower rank wins: in a cable schedule, the area is
/// only the conductor's.
const NAMES: [(Meaning, u8, &str); 21] = [
    (Radius, 0, "radius radii radiuses rayon 半径"),
    (Diameter, 0, "diameter diametre diamètre durchmesser dia diam od ø ⌀ φ 直径 外径"),
    (Radius, 1, "r ri"),
    (Diameter, 1, "d"),
    (Area, 2, "area csa crosssection crosssectionarea crosssectionalarea 面积 截面 截面积"),
    (Mass, 0, "mass masse 质量"),
    (Mass, 1, "weight wt gewicht poids 重量 单重"),
    (Mass, 2, "m mi"),
    (Quantity, 0, "quantity qty count copies pcs pieces 数量 个数 件数 根数"),
    (Quantity, 1, "qnty qté quantité anzahl menge stück stückzahl cantidad 台数"),
    (Quantity, 2, "numberof noof"),
    (Label, 0, "label 标签"),
    (Label, 1, "name 名称 名字 品名"),
    (Label, 2, "part item cable tag 零件 部件"),
    (Label, 3, "id partno partnumber 编号"),
    (X, 0, "x cx 横坐标"),
    (Y, 0, "y cy 纵坐标"),
    (Z, 0, "z cz"),
    (Pinned, 0, "pinned ispinned"),
    (Pinned, 1, "fixed isfixed locked islocked 固定 是否固定 固定位置 位置固定 锁定 是否锁定"),
    (Colour, 0, "colour color farbe couleur 颜色"),
];

type Ranked = (Meaning, u8);

static MEANINGS: LazyLock<BTreeMap<&str, Ranked>> = LazyLock::new(|| {
    // Collecting would sort, and each sort adds to the page's download.
    let mut meanings = BTreeMap::new();
    for (meaning, rank, names) in NAMES {
        meanings.extend(names.split(' ').map(|name| (name, (meaning, rank))));
    }
    meanings
});

/// Words that leave a title's meaning as it is, unlike "inner", "bend" or "total".
const HARMLESS: &str = "outer outside overall external nominal approx net unit each per in of part item piece \
    cable wire disc disk circle sphere ball centre center position pos coordinate coord \
    零件 部件 电缆 线缆 圆盘 圆心 球心 圆 球 单件 单个 坐标 标称";
/// In brackets, these change a title's meaning, and so are no unit.
const HARMFUL: &[&str] =
    &["inner", "inside", "internal", "bend", "bending", "total", "sum", "min", "max", "内", "合计", "总"];

impl Meaning {
    pub fn is_size(self) -> bool {
        matches!(self, Radius | Diameter | Area)
    }

    pub fn is_numeric(self) -> bool {
        !matches!(self, Label | Pinned | Colour | Unit | Ignored)
    }

    pub fn is_axis(self) -> bool {
        matches!(self, X | Y | Z)
    }

    pub fn rivals(self, other: Self) -> bool {
        !matches!(self, Unit | Ignored) && (self == other || (self.is_size() && other.is_size()))
    }
}

impl Column {
    pub fn untitled(meaning: Meaning) -> Self {
        Self { title: String::new(), meaning, unit: String::new() }
    }
}

pub fn columns_of(titles: &[String]) -> Vec<Column> {
    let read: Vec<_> = titles.iter().map(|title| read_title(title)).collect();
    let is_outranked = |index: usize| {
        let (meaning, rank, _) = read[index];
        let beats = |(other, &(rival, rival_rank, _)): (usize, &(Meaning, u8, String))| {
            rival.rivals(meaning)
                && (rival_rank < rank
                    || (matches!(meaning, Label | Colour) && rival_rank == rank && other < index))
        };
        meaning != Ignored && read.iter().enumerate().any(beats)
    };
    let column = |(index, title): (usize, &String)| Column {
        title: title.clone(),
        meaning: if is_outranked(index) { Ignored } else { read[index].0 },
        unit: read[index].2.clone(),
    };
    titles.iter().enumerate().map(column).collect()
}

/// Gives the columns that they name.
pub fn apply_hints(
    columns: &mut [Column],
    hints: &BTreeMap<String, Meaning>,
) -> Result<Vec<usize>, InputError> {
    let mut named = Vec::new();
    for (key, &meaning) in hints {
        let titled =
            columns.iter().position(|column| column.title.to_lowercase() == key.trim().to_lowercase());
        let numbered = || key.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < columns.len());
        let unknown = || Place::from(Parameter::Column).refuse(Cause::Unknown { text: excerpt(key) });
        let index = titled.or_else(numbered).ok_or_else(unknown)?;
        columns
            .iter_mut()
            .filter(|column| column.meaning.rivals(meaning))
            .for_each(|rival| rival.meaning = Ignored);
        columns[index].meaning = meaning;
        named.push(index);
    }
    Ok(named)
}

/// Whether a title above another, as "Bend" above "Radius", makes it mean something else.
pub fn changes_meaning(title: &str) -> bool {
    let is_harmful = |word: &String| {
        HARMFUL
            .iter()
            .chain(&["conductor", "导体"])
            .any(|&it| word == it || (!it.is_ascii() && word.contains(it)))
    };
    words(title).iter().any(is_harmful)
}

/// A title with its unit. JSON may call a unit anything, so one that would not read back is left out.
pub fn titled(name: &str, unit: &str) -> String {
    let title = format!("{name} ({unit})");
    let (meaning, _, unit_read) = read_title(&title);
    if !unit.is_empty() && meaning == read_title(name).0 && unit_read == unit { title } else { name.into() }
}

/// Its meaning, rank and unit.
pub fn read_title(title: &str) -> (Meaning, u8, String) {
    // Every cell near the top is tried as a title, and most are numbers.
    if title.starts_with(|first: char| first.is_ascii_digit() || first == '-') && !title.contains(' ') {
        return (Ignored, 0, String::new());
    }
    let title: String = title.chars().take(100).map(half_width).collect();
    let (name, unit) = split_unit(title.trim());
    // A bilingual title says the same thing twice.
    let halves = || agreed(name.split('/').map(known));
    let (meaning, rank) = known(&name).or_else(halves).unwrap_or((Ignored, 0));
    (meaning, rank, unit)
}

fn split_unit(title: &str) -> (String, String) {
    if let Some((name, rest)) = title.split_once(['(', '[', '【']) {
        let (inside, after) = rest.split_once([')', ']', '】']).unwrap_or((rest, ""));
        let lower = inside.trim().to_lowercase();
        let is_word = !is_unit(inside)
            && (is_harmless(&lower) || HARMFUL.contains(&&*lower) || known(&lower).is_some());
        return if is_word {
            split_unit(&format!("{name} {inside} {after}"))
        } else {
            (format!("{name} {after}"), plain_unit(inside))
        };
    }
    let splits =
        title.match_indices([' ', '/', '_', ',']).map(|(at, _)| (&title[..at], title[at + 1..].trim()));
    // Chinese needs no space before a unit.
    let joined =
        title.rfind(|letter: char| letter > '\u{3000}').and_then(|at| title.split_at_checked(at + 3));
    let found = splits.chain(joined).find(|(name, unit)| is_unit(unit) && known(name).is_some());
    found.map_or((title.into(), String::new()), |(name, unit)| (name.into(), plain_unit(unit)))
}

fn known(name: &str) -> Option<Ranked> {
    let look_up = |word: &str| singulars(word).find_map(|word| MEANINGS.get(word).copied());
    let words = words(name);
    let telling: Vec<&str> = words.iter().map(String::as_str).filter(|word| !is_harmless(word)).collect();
    let of_words = || agreed(telling.iter().map(|word| look_up(word)));
    // "Number of wires" is a quantity, unlike "Number of cores".
    let of_parts =
        || look_up(&words.get(..2)?.concat()).filter(|found| found.0 == Quantity && telling.len() == 1);
    look_up(&words.concat()).or_else(|| look_up(&telling.concat())).or_else(of_words).or_else(of_parts)
}

/// The word itself, and what it may be the plural of.
fn singulars(word: &str) -> impl Iterator<Item = &str> {
    let stem = if word == "quantities" { Some("quantity") } else { word.strip_suffix('s') };
    [word].into_iter().chain(stem.filter(|stem| stem.len() > 1))
}

/// The first, if all mean the same.
fn agreed(parts: impl Iterator<Item = Option<Ranked>>) -> Option<Ranked> {
    parts.reduce(|first, other| first.filter(|first| other.is_some_and(|other| first.0 == other.0)))?
}

/// In lower case. Chinese has no spaces, so its harmless words are cut out.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (letter, before) in name.chars().zip(" ".chars().chain(name.chars())) {
        let is_break = (letter.is_uppercase() && before.is_lowercase())
            || (letter > '\u{3000}') != (before > '\u{3000}');
        spaced.extend(is_break.then_some(' ').into_iter().chain(letter.to_lowercase()));
    }
    let chinese = HARMLESS.split_whitespace().filter(|word| !word.is_ascii() && *word != name.trim());
    // 横坐标 and 纵坐标 are names, though 坐标 is harmless.
    if !spaced.is_ascii() && !spaced.contains(['横', '纵']) {
        spaced = chinese.fold(spaced, |text, word| text.replace(word, " "));
    }
    spaced
        .split(|letter: char| !letter.is_alphanumeric() && letter != '⌀')
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

fn is_harmless(word: &str) -> bool {
    static WORDS: LazyLock<Vec<&str>> = LazyLock::new(|| HARMLESS.split_whitespace().collect());
    singulars(word).any(|word| WORDS.contains(&word))
}
