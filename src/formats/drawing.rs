//! What the figure and the CAD drawing both show, in the user's lengths.

use serde::Deserialize;
use tsify::Tsify;

use super::{Export, dxf, svg};
use crate::problem::{Apart, Item, Vector};

/// More least distances than this would bury the layout.
pub const MOST_SPANS: usize = 8;

/// A format that is not read back. These stand apart from `Output`, so that the page's engine need not hold them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Drawing {
    Svg,
    Dxf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Language {
    En,
    Zh,
}

impl Export<'_> {
    pub fn draw(&self, drawing: Drawing, language: Language) -> String {
        let plan = Plan { export: self, language };
        match drawing {
            Drawing::Svg => svg::write(plan),
            Drawing::Dxf => dxf::write(plan),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Plan<'a> {
    pub export: &'a Export<'a>,
    pub language: Language,
}

/// A container, or the line that its wall gap leaves.
#[derive(Clone, Copy)]
pub struct Outline {
    pub is_box: bool,
    /// From the centre to the wall along each axis. A flat one has no z.
    pub reach: [f64; 3],
}

/// From edge to edge of the nearest two items that a least distance holds apart.
pub struct Span {
    pub ends: [Vector<3>; 2],
    pub least: f64,
}

impl<'a> Plan<'a> {
    pub fn is_solid(self) -> bool {
        self.export.problem.dim() == 3
    }

    pub fn placed(self) -> impl Iterator<Item = (&'a Item, Vector<3>)> {
        self.export.problem.items().iter().zip(self.export.centres.iter().copied().map(Vector))
    }

    pub fn outline(self, radius: f64) -> Outline {
        let (sides, dim) = (self.export.problem.sides(radius), self.export.problem.dim());
        let along = |axis: usize| sides.as_ref().map_or(radius, |sides| sides[axis] / 2.0);
        let reach = [0, 1, 2].map(|axis| if axis < dim { along(axis) } else { 0.0 });
        Outline { is_box: sides.is_some(), reach }
    }

    pub fn wall(self) -> Outline {
        self.outline(self.export.wall())
    }

    /// What holds the wall, and any items that cross it.
    pub fn extent(self) -> [f64; 3] {
        self.outline(self.export.wall().max(self.export.inspection.radius)).reach
    }

    /// None without a wall gap, or where it leaves no room.
    pub fn margin(self) -> Option<Outline> {
        let (wall, gap) = (self.wall(), self.export.problem.wall_gap());
        let has_room = wall.reach[..self.export.problem.dim()].iter().all(|&reach| reach > gap);
        (gap > 0.0 && has_room)
            .then(|| Outline { reach: wall.reach.map(|reach| (reach - gap).max(0.0)), ..wall })
    }

    pub fn spans(self) -> Vec<Span> {
        self.export.problem.apart().iter().take(MOST_SPANS).filter_map(|rule| self.span(rule)).collect()
    }

    /// None where the two overlap, and so have nothing between them.
    fn span(self, rule: &Apart) -> Option<Span> {
        let named = |name: &str| Vec::from_iter(self.placed().filter(|(item, _)| item.name() == name));
        let (firsts, seconds) = (named(&rule.first), named(&rule.second));
        let pairs = firsts.iter().flat_map(|first| seconds.iter().map(move |second| (first, second)));
        let (gap, (a, from), (b, to)) = pairs
            .filter(|(first, second)| first.0.id != second.0.id)
            .map(|(&(a, from), &(b, to))| ((to - from).length() - a.radius - b.radius, (a, from), (b, to)))
            .min_by(|one, other| one.0.total_cmp(&other.0))?;
        let way = (to - from) * (to - from).length().recip();
        (gap > 0.0).then(|| Span { ends: [from + way * a.radius, to - way * b.radius], least: rule.distance })
    }
}
