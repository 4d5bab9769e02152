//! A problem in the solver's units.
//!
//! The papers' thresholds are absolute, so they suit only sizes like the papers'. Other problems are
//! rescaled by a power of two, which changes no digit of any number.
//!
//! The solver knows no gap: it sees the items and the container each grown by half of it.

use super::{ItemId, Layout, Point, Problem, Vector};

/// δr in the papers.
const PAPER_OFFSET: f64 = 1e-12;
/// The mean radii that need no rescaling.
const PAPER_SIZES: std::ops::Range<f64> = 0.25..256.0;

#[derive(Debug)]
pub struct Bodies {
    pub ids: Vec<ItemId>,
    /// Grown by half the gap.
    pub radii: Vec<f64>,
    /// Not grown, so that the certifier sees no rounded sum.
    pub bare_radii: Vec<f64>,
    pub gap: f64,
    pub mean_radius: f64,
    pub balance: Option<Spin>,
    /// The length, in the user's units, of one of the solver's.
    pub unit: f64,
}

/// The balance rule, in the solver's units.
#[derive(Debug)]
pub struct Spin {
    pub masses: Vec<f64>,
    /// The masses over their sum.
    pub weights: Vec<f64>,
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
        let balance = problem.masses().map(|masses| {
            let total: f64 = masses.iter().sum();
            let weights = masses.iter().map(|mass| mass / total).collect();
            let default = PAPER_OFFSET.max(problem.resolution() / unit);
            let limit = problem.given_offset_limit().map_or(default, |limit| limit / unit);
            Spin { masses, weights, limit, omega: problem.omega() }
        });
        Self {
            ids: items.iter().map(|item| item.id).collect(),
            radii: problem.padded_radii().map(|radius| radius / unit).collect(),
            bare_radii: items.iter().map(|item| item.radius / unit).collect(),
            gap: problem.gap / unit,
            mean_radius: problem.mean_radius() / unit,
            balance,
            unit,
        }
    }

    pub fn count(&self) -> usize {
        self.radii.len()
    }

    /// The least container around the origin that holds the items, up to rounding.
    pub fn enclosing_radius<const D: usize>(&self, centres: &[Vector<D>]) -> f64 {
        centres.iter().zip(&self.radii).map(|(centre, radius)| centre.length() + radius).fold(0.0, f64::max)
    }

    /// For the radius of a container or a hole.
    pub fn solver_radius(&self, radius: f64) -> f64 {
        radius / self.unit + self.gap / 2.0
    }

    pub fn user_radius(&self, radius: f64) -> f64 {
        (radius - self.gap / 2.0) * self.unit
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
