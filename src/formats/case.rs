//! What every reader gives.

use super::{Published, Search};
use crate::problem::{Point, Problem};
use crate::run::{Count, Still};

/// A problem, with whatever came with it.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub problem: Problem,
    pub layout: Option<Vec<Point>>,
    /// The radius of the layout's container, where the source states one.
    pub container: Option<f64>,
    pub search: Option<Search>,
    pub count: Option<Count>,
    pub(super) published: Vec<Published>,
}

impl From<Problem> for Case {
    fn from(problem: Problem) -> Self {
        Self { problem, layout: None, container: None, search: None, count: None, published: Vec::new() }
    }
}

impl From<Still> for Case {
    fn from(Still { problem, centres, container }: Still) -> Self {
        Self { layout: Some(centres), container, ..Problem::clone(&problem).into() }
    }
}
