//! A problem in the solver's units.
//!
//! The papers' thresholds are absolute, so they suit only sizes like the papers'. Other problems are
//! rescaled by a power of two, which changes no digit of any number.
//!
//! The solver knows no gap: it sees the items and the container each grown by half of it, and the container
//! shrunk by the gap at the wall.

use super::balance::PAPER_OFFSET;
use super::{ItemId, Layout, Point, Problem, Shape, Vector};

/// The mean radii that need no rescaling.
const PAPER_SIZES: std::ops::Range<f64> = 0.25..256.0;

#[derive(Clone, Debug)]
pub struct Bodies {
    pub ids: Vec<ItemId>,
    /// Grown by half the gap.
    pub radii: Vec<f64>,
    /// Not grown, so that the certifier sees no rounded sum.
    pub bare_radii: Vec<f64>,
    pub gap: f64,
    pub wall_gap: f64,
    /// Two items, and the least distance between their bare edges.
    pub apart: Vec<(usize, usize, f64)>,
    /// Each item's pin; empty where there is none.
    pub pins: Vec<Option<Point>>,
    /// None for a round container.
    pub aspect: Option<Vec<f64>>,
    pub mean_radius: f64,
    pub balance: Option<Spin>,
    /// The length, in the user's units, of one of the solver's.
    pub unit: f64,
}

/// The balance rule, in the solver's units.
#[derive(Clone, Debug)]
pub struct Spin {
    pub masses: Vec<f64>,
    /// The masses over their sum.
    pub weights: Vec<f64>,
    /// The free items' share of the mass: how far the centroid moves when they all move by 1.
    pub free_share: f64,
    /// How far the centroid may lie from the centre.
    pub limit: f64,
    pub omega: f64,
}

impl Spin {
    pub fn centroid<const D: usize>(&self, centres: &[Vector<D>]) -> Vector<D> {
        centres.iter().zip(&self.weights).fold(Vector::ZERO, |sum, (&centre, &weight)| sum + centre * weight)
    }

    /// The offset that costs no energy. The papers' threshold of success allows their δr on top of it.
    pub fn slack(&self) -> f64 {
        (self.limit - PAPER_OFFSET).max(0.0)
    }
}

impl Bodies {
    pub fn new(problem: &Problem) -> Self {
        let items = problem.items();
        let unit = problem.unit();
        let pins = items.iter().map(|item| item.pin.map(|pin| pin.map(|x| x / unit)));
        let balance = problem.masses().zip(problem.offset_limit()).map(|(masses, limit)| {
            let total: f64 = masses.iter().sum();
            let free: f64 = items.iter().filter(|item| item.pin.is_none()).filter_map(|item| item.mass).sum();
            let weights = masses.iter().map(|mass| mass / total).collect();
            Spin { masses, weights, free_share: free / total, limit: limit / unit, omega: problem.omega() }
        });
        Self {
            ids: items.iter().map(|item| item.id).collect(),
            radii: problem.padded_radii().map(|radius| radius / unit).collect(),
            bare_radii: items.iter().map(|item| item.radius / unit).collect(),
            gap: problem.gap / unit,
            wall_gap: problem.wall_gap / unit,
            apart: problem
                .pairs_apart()
                .into_iter()
                .map(|(i, j, distance)| (i, j, distance / unit))
                .collect(),
            pins: if problem.has_pins() { pins.collect() } else { Vec::new() },
            aspect: problem.aspect.clone(),
            mean_radius: problem.mean_radius() / unit,
            balance,
            unit,
        }
    }

    pub fn count(&self) -> usize {
        self.radii.len()
    }

    pub fn is_pinned(&self, item: usize) -> bool {
        self.pins.get(item).is_some_and(Option::is_some)
    }

    /// The pinned items, and their pins.
    pub fn pinned<const D: usize>(&self) -> impl Iterator<Item = (usize, Vector<D>)> {
        self.pins.iter().enumerate().filter_map(|(item, &pin)| Some((item, Vector::from_point(pin?))))
    }

    pub fn free_items(&self) -> impl Iterator<Item = usize> {
        (0..self.count()).filter(|&item| !self.is_pinned(item))
    }

    pub fn put_on_pins<const D: usize>(&self, centres: &mut [Vector<D>]) {
        self.pinned().for_each(|(item, pin)| centres[item] = pin);
    }

    pub fn shape<const D: usize>(&self) -> Shape<D> {
        let Some(aspect) = &self.aspect else { return Shape::Round };
        let growth = Vector::from_fn(|axis| aspect.get(axis).map_or(1.0, |side| side / aspect[0]));
        Shape::Box { growth, margin: (Vector([1.0; D]) - growth) * self.wall_padding() }
    }

    /// The least container around the origin that holds the items, up to rounding.
    pub fn enclosing_radius<const D: usize>(&self, centres: &[Vector<D>]) -> f64 {
        let shape = self.shape();
        centres
            .iter()
            .zip(&self.radii)
            .map(|(&centre, &radius)| shape.needed(centre, radius))
            .fold(0.0, f64::max)
    }

    /// How far outside the user's wall the solver's lies.
    fn wall_padding(&self) -> f64 {
        self.gap / 2.0 - self.wall_gap
    }

    /// For the radius of a container.
    pub fn solver_radius(&self, radius: f64) -> f64 {
        radius / self.unit + self.wall_padding()
    }

    pub fn user_radius(&self, radius: f64) -> f64 {
        (radius - self.wall_padding()) * self.unit
    }

    /// The user's radius of the largest item that a hole takes.
    pub fn hole_radius(&self, radius: f64) -> f64 {
        (radius - self.gap / 2.0) * self.unit
    }

    /// The geometry of some of the items, in another order and over another unit. It has no balance rule.
    pub fn rearranged(&self, order: &[usize], unit: f64) -> Self {
        let mut places = vec![None; self.count()];
        order.iter().enumerate().for_each(|(place, &item)| places[item] = Some(place));
        let lengths = |lengths: &[f64]| order.iter().map(|&item| lengths[item] / unit).collect();
        let apart =
            self.apart.iter().filter_map(|&(i, j, distance)| Some((places[i]?, places[j]?, distance / unit)));
        let pins = order.iter().filter_map(|&item| self.pins.get(item));
        Self {
            ids: order.iter().map(|&item| self.ids[item]).collect(),
            radii: lengths(&self.radii),
            bare_radii: lengths(&self.bare_radii),
            gap: self.gap / unit,
            wall_gap: self.wall_gap / unit,
            apart: apart.collect(),
            pins: pins.map(|pin| pin.map(|pin| pin.map(|x| x / unit))).collect(),
            aspect: self.aspect.clone(),
            mean_radius: self.mean_radius / unit,
            balance: None,
            unit: self.unit * unit,
        }
    }

    /// With one more item pinned, and no balance rule.
    pub fn holding(&self, item: usize, at: Point) -> Self {
        let mut held = Self { balance: None, ..self.clone() };
        held.pins.resize(self.count(), None);
        held.pins[item] = Some(at);
        held
    }

    /// The same items, each grown by `margin`.
    pub fn grown(&self, margin: f64) -> Self {
        let grow = |radii: &[f64]| radii.iter().map(|radius| radius + margin).collect();
        Self { radii: grow(&self.radii), bare_radii: grow(&self.bare_radii), ..self.clone() }
    }

    pub fn solver_layout<const D: usize>(&self, points: &[Point]) -> Layout<D> {
        points.iter().map(|&point| Vector::from_point(point) * (1.0 / self.unit)).collect()
    }

    pub fn user_point<const D: usize>(&self, position: Vector<D>) -> Point {
        (position * self.unit).to_point()
    }

    /// Three numbers a point.
    pub fn user_points<const D: usize, Numbers: FromIterator<f64>>(&self, points: &[Vector<D>]) -> Numbers {
        points.iter().flat_map(|&point| self.user_point(point)).collect()
    }

    pub fn user_energy(&self, energy: f64) -> f64 {
        energy * self.unit * self.unit
    }
}

impl Problem {
    pub(super) fn padded_radii(&self) -> impl Iterator<Item = f64> {
        self.items.iter().map(|item| item.radius + self.gap / 2.0)
    }

    fn mean_radius(&self) -> f64 {
        self.padded_radii().sum::<f64>() / self.items.len() as f64
    }

    /// The power of two that brings an unusual mean radius into [16, 32).
    pub(crate) fn unit(&self) -> f64 {
        let mean = self.mean_radius();
        if PAPER_SIZES.contains(&mean) { 1.0 } else { libm::scalbn(1.0, libm::ilogb(mean) - 4) }
    }
}
