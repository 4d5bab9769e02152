//! The choices that a user lays over a problem, from flags or from the page.

use super::{Apart, Balance, InputError, Masses, Problem};

/// What is left out stays as the problem has it.
#[derive(Clone, Debug, Default)]
pub struct Variation {
    pub dim: Option<usize>,
    pub masses: Option<Masses>,
    pub balance: Option<Rule>,
    pub gap: Option<f64>,
    pub wall_gap: Option<f64>,
    pub apart: Vec<Apart>,
    pub aspect: Option<Vec<f64>>,
}

#[derive(Clone, Copy, Debug)]
pub enum Rule {
    Off,
    Keep(Balance),
}

impl Variation {
    pub fn apply(self, mut problem: Problem) -> Result<Problem, InputError> {
        // A new box may be of another dimension than the old.
        problem.aspect.take_if(|_| self.aspect.is_some());
        if let Some(dim) = self.dim {
            problem = problem.with_dim(dim)?;
        }
        if let Some(masses) = self.masses {
            problem = problem.with_masses(masses);
        }
        problem = match self.balance {
            None => problem,
            Some(Rule::Off) => problem.without_masses(),
            Some(Rule::Keep(balance)) => problem.with_balance(balance)?,
        };
        if let Some(aspect) = &self.aspect {
            problem = problem.in_box(aspect)?;
        }
        for Apart { first, second, distance } in &self.apart {
            problem = problem.with_apart(first, second, *distance)?;
        }
        if let Some(gap) = self.wall_gap {
            problem = problem.with_wall_gap(gap)?;
        }
        let gap = self.gap.unwrap_or(problem.gap());
        problem.with_gap(gap)
    }
}
