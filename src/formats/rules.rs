//! The rules that version 2 adds to layouts and traces, as JSON has them.

use serde::{Deserialize, Serialize};

use crate::problem::{Apart, InputError, Problem};

/// The version of a format that holds this problem. An older build refuses 2, where it would miss a rule.
pub fn version_for(problem: &Problem) -> u32 {
    if problem.is_plain() { 1 } else { 2 }
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Rules {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wall_gap: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub apart: Option<Vec<Apart>>,
    /// A box's shape as it was given, which its rounded sides only come near.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub aspect: Option<Vec<f64>>,
}

impl Rules {
    pub fn of(problem: &Problem) -> Self {
        Self {
            wall_gap: Some(problem.wall_gap()).filter(|&gap| gap > 0.0),
            apart: Some(problem.apart().to_vec()).filter(|apart| !apart.is_empty()),
            aspect: problem.aspect().map(Vec::from),
        }
    }

    pub fn apply(&self, mut problem: Problem) -> Result<Problem, InputError> {
        for Apart { first, second, distance } in self.apart.iter().flatten() {
            problem = problem.with_apart(first, second, *distance)?;
        }
        if let Some(aspect) = &self.aspect {
            problem = problem.in_box(aspect)?;
        }
        problem.with_wall_gap(self.wall_gap.unwrap_or(0.0))
    }
}

/// Whether a box of these sides has the problem's shape.
pub fn has_shape(problem: &Problem, sides: &[f64]) -> bool {
    sides.first().and_then(|width| problem.sides(width / 2.0)).is_some_and(|own| own == sides)
}
