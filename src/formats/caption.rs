//! A drawing's words and numbers, in English and Chinese.

use super::drawing::{Language, MOST_SPANS, Plan};
use super::lettering::{one_line, shortened};
use crate::problem::Apart;

/// In ems.
const WIDEST_UNIT: f64 = 8.0;
const WIDEST_NAME: f64 = 12.0;

/// Formats the text of the plan's language.
macro_rules! say {
    ($plan:expr, $en:literal, $zh:literal $(,)?) => {
        match $plan.language {
            Language::En => format!($en),
            Language::Zh => format!($zh),
        }
    };
}

/// What the figure's key explains beside the colours.
#[derive(Clone, Copy)]
pub enum Mark {
    Centroid,
    Pin,
    KeepOut,
    WallGap,
}

impl Plan<'_> {
    pub fn headline(self) -> String {
        let export = self.export;
        let count = export.problem.items().iter().filter(|item| !item.is_keep_out()).count();
        let (s, size) = (plural(count), self.size(export.wall()));
        let (items, container) = match (self.is_solid(), self.wall().is_box) {
            (false, false) => (say!(self, "disc{s}", "圆饼"), say!(self, "circle", "圆形容器")),
            (false, true) => (say!(self, "disc{s}", "圆饼"), say!(self, "box", "矩形容器")),
            (true, false) => (say!(self, "sphere{s}", "球"), say!(self, "sphere", "球形容器")),
            (true, true) => (say!(self, "sphere{s}", "球"), say!(self, "box", "长方体容器")),
        };
        let size = self.measure().into_iter().chain([size]).collect::<Vec<_>>().join(" ");
        // A layout "fits" a wall that it crosses by a hair, but is not certified in it.
        let is_proved = export.is_certified() && export.inspection.radius <= export.wall();
        let proof = if is_proved { say!(self, " (certified)", "（已验证）") } else { String::new() };
        say!(
            self,
            "{count} {items} in a {container} of {size}{proof}",
            "{size} 的{container}，装有 {count} 个{items}{proof}"
        )
    }

    /// The least container that holds a certified layout, where that is not its wall.
    pub fn needed(self) -> Option<String> {
        let size = self.size(self.export.inspection.radius);
        let measure = self.measure().unwrap_or(say!(self, "box", "尺寸"));
        (self.export.is_certified() && size != self.size(self.export.wall())).then(|| {
            say!(
                self,
                "The layout needs a {measure} of {size} (certified).",
                "此格局所需的{measure}为 {size}（已验证）。"
            )
        })
    }

    /// A box's third side, which a view along it cannot show.
    pub fn depth(self) -> Option<String> {
        let depth = (self.is_solid() && self.wall().is_box).then(|| self.side(2))?;
        Some(say!(self, "The box is {depth} deep along the z axis.", "容器沿 z 轴的深度为 {depth}。"))
    }

    pub fn remarks(self, unlabelled: usize) -> Vec<String> {
        let view = self.is_solid().then(|| say!(self, "Seen along the z axis.", "沿 z 轴方向观察。"));
        let s = plural(unlabelled);
        let omitted = (1..self.export.problem.items().len()).contains(&unlabelled).then(|| {
            let why = match self.is_solid() {
                true => say!(self, "Hidden, or too small to label", "被遮住或太小而未标注"),
                false => say!(self, "Too small to label", "太小而未标注"),
            };
            say!(self, "{why}: {unlabelled} item{s}.", "{why}：{unlabelled} 个物体。")
        });
        let rules = self.needed().into_iter().chain(self.gap()).chain(self.distances()).chain(self.faults());
        rules.chain(view).chain(self.depth()).chain(omitted).collect()
    }

    fn gap(self) -> Option<String> {
        let least = self.export.problem.gap();
        let (gap, is_crowded) =
            (self.length(least), self.export.inspection.closest.is_some_and(|pair| pair.gap < least));
        match (least > 0.0, is_crowded) {
            (true, false) => Some(say!(self, "Items are at least {gap} apart.", "物体之间至少相距 {gap}。")),
            (true, true) => {
                Some(say!(self, "Some items are less than {gap} apart.", "有些物体相距不足 {gap}。"))
            }
            (false, true) => Some(say!(self, "Some items overlap.", "有些物体互相嵌入。")),
            (false, false) => None,
        }
    }

    fn distances(self) -> Vec<String> {
        let rules = self.export.problem.apart();
        let state = |rule: &Apart| {
            let [a, b] = [&rule.first, &rule.second].map(|name| shortened(&one_line(name), WIDEST_NAME));
            let least = self.length(rule.distance);
            say!(self, "Least distance between {a} and {b}: {least}.", "{a} 与 {b} 的最小距离：{least}。")
        };
        let more = rules.len().saturating_sub(MOST_SPANS);
        let rest = say!(self, "Least distances not shown: {more}.", "另有 {more} 条最小距离未标出。");
        rules.iter().take(MOST_SPANS).map(state).chain((more > 0).then_some(rest)).collect()
    }

    fn faults(self) -> impl Iterator<Item = String> {
        let (export, inspection) = (self.export, self.export.inspection);
        let outside = match export.problem.wall_gap() > 0.0 {
            true => say!(self, "Some items do not keep the wall gap.", "有些物体离容器壁太近。"),
            false => say!(self, "Some items cross the wall.", "有些物体越出了容器壁。"),
        };
        let faults = [
            (
                inspection.too_close.is_some(),
                say!(self, "A least distance is not kept.", "有最小距离未得到满足。"),
            ),
            (
                inspection.off_pin.is_some(),
                say!(self, "A pinned item is out of place.", "有固定物体偏离了原位。"),
            ),
            (inspection.radius > export.container, outside),
            (
                !inspection.balanced,
                say!(self, "The centroid is too far from the centre.", "质心离容器中心太远。"),
            ),
        ];
        faults.into_iter().filter_map(|(applies, remark)| applies.then_some(remark))
    }

    pub fn mark(self, mark: Mark) -> String {
        let gap = self.length(self.export.problem.wall_gap());
        match mark {
            Mark::Centroid => say!(self, "centroid", "质心"),
            Mark::Pin => say!(self, "pinned", "固定"),
            Mark::KeepOut => say!(self, "keep-out zone", "禁区"),
            Mark::WallGap => say!(self, "wall gap {gap}", "与容器壁的间隙 {gap}"),
        }
    }

    pub fn numbers_title(self) -> String {
        say!(self, "Numbers on the items:", "物体上的编号：")
    }

    pub fn others(self) -> String {
        say!(self, "others", "其他")
    }

    /// What a round container's size is called.
    fn measure(self) -> Option<String> {
        (!self.wall().is_box).then(|| match self.in_diameters() {
            true => say!(self, "diameter", "直径"),
            false => say!(self, "radius", "半径"),
        })
    }

    pub fn in_diameters(self) -> bool {
        self.export.problem.units().diameters
    }

    /// The size that the user would give for this radius.
    fn as_given(self, radius: f64) -> f64 {
        if self.in_diameters() { 2.0 * radius } else { radius }
    }

    /// A container's radius, diameter or sides.
    fn size(self, radius: f64) -> String {
        let lengths = self.export.problem.sides(radius).unwrap_or_else(|| vec![self.as_given(radius)]);
        let numbers = Vec::from_iter(lengths.into_iter().map(|length| number(rounded_up(length))));
        with_unit(&numbers.join(" × "), &self.export.problem.units().length)
    }

    /// The text of a round container's dimension.
    pub fn across(self) -> String {
        format!("{} {}", self.sign(), self.size(self.export.wall()))
    }

    /// The text of a box's dimension.
    pub fn side(self, axis: usize) -> String {
        self.length(rounded_up(2.0 * self.wall().reach[axis]))
    }

    pub fn at_least(self, distance: f64) -> String {
        format!("≥ {}", self.length(distance))
    }

    fn sign(self) -> char {
        if self.in_diameters() { 'Ø' } else { 'R' }
    }

    /// Of items whose radii span this range.
    pub fn sizes(self, radii: [f64; 2]) -> String {
        let sizes = range(radii.map(|radius| self.as_given(radius)));
        format!("{} {}", self.sign(), with_unit(&sizes, &self.export.problem.units().length))
    }

    pub fn masses(self, masses: [f64; 2]) -> String {
        let (masses, unit) = (range(masses), &self.export.problem.units().mass);
        if unit.is_empty() {
            say!(self, "mass {masses}", "质量 {masses}")
        } else {
            with_unit(&masses, unit)
        }
    }

    pub fn length(self, value: f64) -> String {
        with_unit(&number(value), &self.export.problem.units().length)
    }
}

fn with_unit(number: &str, unit: &str) -> String {
    format!("{number} {}", shortened(&one_line(unit), WIDEST_UNIT)).trim_end().into()
}

fn number(value: f64) -> String {
    if value == 0.0 || (1e-4..1e7).contains(&value) { format!("{value}") } else { format!("{value:e}") }
}

/// To five digits.
fn range(ends: [f64; 2]) -> String {
    let [least, most] = ends.map(|end| number(format!("{end:.4e}").parse().unwrap_or(end)));
    if least == most { least } else { format!("{least}–{most}") }
}

/// The greatest of 1, 2 and 5 times a power of ten that is at most `limit`.
pub fn round_length(limit: f64) -> f64 {
    let exponent = libm::log10(limit).floor() as i32;
    let mut lengths = [5, 2].into_iter().map(|digit| decimal(digit, exponent));
    lengths.find(|&length| length <= limit).unwrap_or(decimal(1, exponent))
}

/// The power of ten of the eighth digit, which is the last that a container's size shows.
pub fn last_place(length: f64) -> i32 {
    libm::log10(length).floor() as i32 - 7
}

/// Rounding down would claim a container that has not been certified.
fn rounded_up(length: f64) -> f64 {
    let exponent = last_place(length);
    let digits = (length / decimal(1, exponent)).round() as u64;
    let nearest = decimal(digits, exponent);
    if nearest >= length { nearest } else { decimal(digits + 1, exponent) }
}

/// Parsing rounds only once, so the result prints as these digits.
fn decimal(digits: u64, exponent: i32) -> f64 {
    format!("{digits}e{exponent}").parse().expect("it is a number")
}

fn plural(count: usize) -> &'static str {
    if count == 1 { "" } else { "s" }
}
