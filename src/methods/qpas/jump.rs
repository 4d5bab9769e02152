//! The jumps of QPAS: from one stuck layout to the m layouts of the next round.

use crate::escape::{Rect, SQUARE_SIDE, Tabu, action_spaces, most_pained, squared_container};
use crate::events::{Event, Hop, Jump, JumpRule};
use crate::methods::Lab;
use crate::methods::state::ActionSpaces;
use crate::problem::Layout;

/// Above this energy, two discs are worth moving at once.
const CROWDED: f64 = 1.0;

/// A stuck layout, and who will leave it for where.
#[derive(Clone, Debug)]
pub struct Springboard<const D: usize> {
    centres: Layout<D>,
    shown_energy: f64,
    pain: Vec<f64>,
    first: usize,
    /// The next disc in pain, where the layout is crowded.
    second: Option<usize>,
    spaces: Vec<Rect>,
}

impl<const D: usize> Springboard<D> {
    /// Picks the discs that will leave the lab's layout.
    pub fn new(lab: &mut Lab<D>, tabu: &mut Tabu) -> Self {
        let pain = super::PROFILE.pain.of(&lab.system);
        let first = tabu.pick(&pain, |change| lab.report_tabu(change));
        let second = most_pained(&pain, |item| item != first && tabu.allows(item));
        Self {
            centres: lab.system.centres().into(),
            shown_energy: lab.shown_energy(),
            first,
            second: second.filter(|_| lab.system.energy() > CROWDED),
            pain,
            spaces: Vec::new(),
        }
    }

    pub fn list_spaces(&mut self, lab: &mut Lab<D>) {
        let bodies = &lab.system.bodies;
        self.spaces = action_spaces(&self.centres, &bodies.radii, lab.system.container());
        lab.report(Event::SpacesListed { spaces: self.spaces.len() as u32, item: bodies.ids[self.first] });
    }

    /// Lays out the round's layout number `index`, from 0.
    pub fn jump(&self, lab: &mut Lab<D>, index: usize) {
        if self.spaces.is_empty() {
            return lab.jump_to_vacant_point(&self.centres, self.first, self.pain[self.first]);
        }
        let (spaces, mut layout) = (self.spaces.len(), self.centres.clone());
        let mut to_space = |lab: &Lab<D>, item: usize, rank: usize| Hop {
            space: Some(rank as u32 + 1),
            ..lab.hop(&mut layout, item, self.spaces[rank].centre(), self.pain[item])
        };
        let (rule, first, second) = match (index, self.second) {
            (0 | 1, _) if index < spaces => (JumpRule::Roomiest, to_space(lab, self.first, index), None),
            (2, Some(second)) if spaces > 1 => {
                (JumpRule::Pair, to_space(lab, self.first, 0), Some(to_space(lab, second, 1)))
            }
            _ => {
                let rank = lab.system.random.below(spaces);
                (JumpRule::RandomSpace, to_space(lab, self.first, rank), None)
            }
        };
        lab.system.place(&layout);
        lab.report(Event::Jumped {
            jump: Jump { rule, first, second, spaces: spaces as u32, energy: self.shown_energy },
        });
    }

    pub fn shown_spaces(&self, lab: &Lab<D>) -> ActionSpaces {
        let unit = lab.system.bodies.unit;
        ActionSpaces {
            container: squared_container(lab.system.container() * unit),
            square_side: SQUARE_SIDE,
            ranked: self.spaces.iter().map(|space| space.scaled(unit)).collect(),
        }
    }
}
