//! The balance rule, which holds wherever the items have masses.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Cause, InputError, Parameter, Place, Problem, magnitude, positive_within};

/// δr in the papers.
pub(super) const PAPER_OFFSET: f64 = 1e-12;

/// How far the centroid may lie from the container's centre.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Balance {
    /// Within 1e-12 at the papers' sizes, and in proportion at others.
    Centred,
    /// Within this distance.
    Offset {
        /// In the unit of the radii.
        limit: f64,
    },
    /// The unbalance J = ω² × total mass × offset is within this limit.
    Unbalance {
        /// The largest J.
        limit: f64,
        /// The angular speed ω.
        omega: f64,
    },
}

/// Masses that follow from the radii.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Masses {
    /// r² for discs, r³ for spheres
    Area,
    /// r
    Radius,
    /// 1
    Equal,
}

impl Problem {
    /// Replaces the items' masses, and so turns the balance rule on. Keep-out zones get none. Set the
    /// dimension first.
    #[must_use]
    pub fn with_masses(mut self, masses: Masses) -> Self {
        for item in &mut self.items {
            let radius = item.radius;
            item.mass = Some(match masses {
                _ if item.is_keep_out() => 0.0,
                Masses::Area if self.dim == 3 => radius * radius * radius,
                Masses::Area => radius * radius,
                Masses::Radius => radius,
                Masses::Equal => 1.0,
            });
        }
        self.without_empty_balance()
    }

    /// Drops the masses, and the balance rule with them.
    #[must_use]
    pub fn without_masses(mut self) -> Self {
        self.items.iter_mut().for_each(|item| item.mass = None);
        Self { balance: Balance::Centred, ..self }
    }

    /// Sets the balance rule's limit. Set the masses first.
    pub fn with_balance(self, balance: Balance) -> Result<Self, InputError> {
        let (name, limit) = match balance {
            Balance::Centred => return Ok(Self { balance, ..self }),
            Balance::Offset { limit } => (Parameter::MaxOffset, limit),
            Balance::Unbalance { limit, omega } => {
                magnitude(omega).map_err(|cause| Place::from(Parameter::Omega).refuse(cause))?;
                (Parameter::MaxUnbalance, limit)
            }
        };
        let refuse = |cause| Place::from(name).refuse(cause);
        // An unbalance is a mass times a length, so its range is wider than either's.
        positive_within(limit, 1e-150, 1e150).map_err(refuse)?;
        let problem = Self { balance, ..self };
        match problem.given_offset_limit() {
            None => Err(refuse(Cause::NoMasses)),
            Some(offset) if offset < problem.resolution() => {
                Err(refuse(Cause::TooFine { least: limit * problem.resolution() / offset }))
            }
            Some(_) => Ok(problem),
        }
    }

    /// None where the items have no masses.
    pub fn balance(&self) -> Option<Balance> {
        self.items[0].mass.map(|_| self.balance)
    }

    pub(crate) fn masses(&self) -> Option<Vec<f64>> {
        self.items.iter().map(|item| item.mass).collect()
    }

    pub(super) fn omega(&self) -> f64 {
        if let Balance::Unbalance { omega, .. } = self.balance { omega } else { 1.0 }
    }

    fn given_offset_limit(&self) -> Option<f64> {
        let total: f64 = self.masses()?.iter().sum();
        // The sum and the division round; this keeps that on the safe side.
        let margin = 1.0 - (self.items.len() + 4) as f64 * f64::EPSILON;
        match self.balance {
            Balance::Centred => None,
            Balance::Offset { limit } => Some(limit),
            Balance::Unbalance { limit, omega } => Some(limit / (omega * omega * total) * margin),
        }
    }

    /// How far the centroid may lie from the centre; none without a balance rule.
    pub(crate) fn offset_limit(&self) -> Option<f64> {
        let default = || (PAPER_OFFSET * self.unit()).max(self.resolution());
        self.balance().map(|_| self.given_offset_limit().unwrap_or_else(default))
    }

    /// The least offset that rounding the centres is sure to respect.
    pub(crate) fn resolution(&self) -> f64 {
        4.0 * f64::EPSILON * (self.padded_bulk() + self.forced_reach())
    }
}
