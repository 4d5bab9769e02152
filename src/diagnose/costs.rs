//! What an arrangement needs without each of its rules: a copy is relaxed and squeezed with that rule lifted.

use super::{Constraint, Cost};
use crate::certify::broken_bound;
use crate::problem::{Apart, Item, Problem, sorted_by};
use crate::run::{Arrangement, Change};

/// A trial's work grows about as the square of the number of items, so there are this many over that square.
const EFFORT: usize = 500_000;
const FEWEST_TRIALS: usize = 4;
const MOST_TRIALS: usize = 40;
/// Sizes that differ by less than this part belong to the same layout.
const SAME: f64 = 1e-6;

/// What a relaxed copy of an arrangement comes to.
#[derive(Clone, Copy, Default)]
pub struct Outcome {
    pub solves: bool,
    pub needs: Option<f64>,
}

pub struct Trials {
    /// Under every rule. More squeezing alone may gain something, which no rule must be blamed for.
    pub needs: Option<f64>,
    pub untried: usize,
    lifted: Vec<(Constraint, Outcome)>,
}

impl Trials {
    /// `needs` is the least that is known to hold `start`, and `stresses` has a figure for each item.
    pub fn new(
        start: &Arrangement,
        needs: Option<f64>,
        stresses: &[f64],
        outcome: fn(&Arrangement) -> Outcome,
    ) -> Self {
        let mut rules = rules(&start.problem, stresses);
        let most = (EFFORT / start.centres.len().pow(2)).clamp(FEWEST_TRIALS, MOST_TRIALS);
        let untried = rules.len().saturating_sub(most);
        rules.truncate(most);
        let attempt = |copy: Option<Arrangement>| {
            let possible = copy.filter(|copy| broken_bound(&copy.problem, None).is_none());
            possible.map_or(Outcome::default(), |copy| outcome(&copy))
        };
        let again = attempt((!rules.is_empty()).then(|| start.clone())).needs;
        let lift = |rule| {
            let outcome = attempt(without(start.clone(), &rule));
            (rule, outcome)
        };
        Self { needs: least(needs, again), untried, lifted: rules.into_iter().map(lift).collect() }
    }

    pub fn without_balance(&self) -> Outcome {
        let found = self.lifted.iter().find(|(rule, _)| matches!(rule, Constraint::Balance));
        found.map_or(Outcome::default(), |&(_, outcome)| outcome)
    }

    /// The costliest first.
    pub fn costs(self) -> Vec<Cost> {
        let below = self.needs.map_or(f64::INFINITY, |needs| needs * (1.0 - SAME));
        let costs = self.lifted.into_iter().filter_map(|(rule, outcome)| {
            Some(Cost { rule, needs: outcome.needs.filter(|&needs| needs < below)? })
        });
        sorted_by(costs, |cost| cost.needs)
    }
}

pub fn least(first: Option<f64>, second: Option<f64>) -> Option<f64> {
    first.into_iter().chain(second).reduce(f64::min)
}

/// Those that bind every item come first, and then the pins under most stress.
fn rules(problem: &Problem, stresses: &[f64]) -> Vec<Constraint> {
    let mut rules = Vec::new();
    for (holds, rule) in [
        (problem.balance().is_some(), Constraint::Balance),
        (problem.wall_gap() > 0.0, Constraint::WallGap),
        (problem.gap() > 0.0, Constraint::Gap),
    ] {
        if holds {
            rules.push(rule);
        }
    }
    for Apart { first, second, .. } in problem.apart() {
        rules.push(Constraint::Apart { first: first.clone(), second: second.clone() });
    }
    for index in sorted_by(0..stresses.len(), |&index| -stresses[index]) {
        match problem.items()[index] {
            Item { pin: None, .. } => {}
            ref zone if zone.is_keep_out() => rules.push(Constraint::KeepOut { item: zone.id }),
            Item { id, .. } => rules.push(Constraint::Pin { item: id }),
        }
    }
    rules
}

/// None where no problem is left, as without its only item.
fn without(start: Arrangement, rule: &Constraint) -> Option<Arrangement> {
    let problem = match *rule {
        Constraint::Pin { item } => return start.changed(&[Change::Unpin { item }]).ok(),
        Constraint::KeepOut { item } => return start.changed(&[Change::Remove { item }]).ok(),
        Constraint::Apart { ref first, ref second } => start.problem.with_apart(first, second, 0.0),
        Constraint::WallGap => start.problem.with_wall_gap(0.0),
        Constraint::Gap => start.problem.with_gap(0.0),
        Constraint::Balance => Ok(start.problem.without_masses()),
    };
    Some(Arrangement { problem: problem.ok()?, ..start })
}
