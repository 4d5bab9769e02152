//! Items that stay where they are. One without a mass is a keep-out zone.

use super::{Cause, Field, InputError, Item, ItemId, Place, Point, Problem, Vector};

impl Item {
    /// Whether it is pinned and has no mass, so that it only keeps the others out.
    pub fn is_keep_out(&self) -> bool {
        self.pin.is_some() && self.mass.is_none_or(|mass| mass == 0.0)
    }
}

impl Problem {
    #[doc(hidden)]
    pub fn has_pins(&self) -> bool {
        self.items.iter().any(|item| item.pin.is_some())
    }

    /// Pins an item, moves its pin, or frees it.
    pub(crate) fn set_pin(&mut self, index: usize, pin: Option<Point>) -> Result<(), InputError> {
        self.items[index].pin = pin;
        self.items[index].check()?;
        self.check_balance()
    }

    pub(crate) fn shift_pins(&mut self, by: Vector<3>) {
        self.items.iter_mut().flat_map(|item| &mut item.pin).for_each(|pin| *pin = (Vector(*pin) + by).0);
    }

    /// Without the axis that discs lack.
    pub(crate) fn pin_of(&self, item: &Item) -> Option<Vector<3>> {
        item.pin.map(|[x, y, z]| Vector([x, y, if self.dim == 3 { z } else { 0.0 }]))
    }

    /// The sum of the pinned items' masses times their centres, and the item that adds most to it. None
    /// where that is zero.
    pub(crate) fn pinned_moment(&self) -> Option<(Vector<3>, ItemId)> {
        let moments =
            || self.items.iter().filter_map(|item| Some((self.pin_of(item)? * item.mass?, item.id)));
        let total = moments().fold(Vector::ZERO, |sum, (moment, _)| sum + moment);
        let (_, item) = moments().max_by(|a, b| a.0.dot(total).total_cmp(&b.0.dot(total)))?;
        (total != Vector::ZERO).then_some((total, item))
    }

    /// How far from the origin the pins and the least distances can force a centre to lie.
    pub(super) fn forced_reach(&self) -> f64 {
        let pins = self.items.iter().filter_map(|item| self.pin_of(item)).map(Vector::length);
        pins.chain(self.apart.iter().map(|rule| rule.distance)).fold(0.0, f64::max)
    }

    /// Keep-out zones alone leave nothing to balance.
    pub(super) fn without_empty_balance(self) -> Self {
        if self.items.iter().all(Item::is_keep_out) { self.without_masses() } else { self }
    }
}

impl Item {
    /// Only a pinned item may have a mass of 0.
    pub(super) fn check(&self) -> Result<(), InputError> {
        let refuse = |field, cause: Cause| Place::Item { item: self.id as usize, field }.refuse(cause);
        let mass = self.mass.filter(|_| !self.is_keep_out()).map(|mass| (Field::Mass, mass));
        let centre = self.pin.into_iter().flatten().map(|x| (Field::Centre, x));
        let mut values = [(Field::Radius, self.radius)].into_iter().chain(mass).chain(centre);
        values
            .try_for_each(|(field, value)| field.check(value).map(drop).map_err(|cause| refuse(field, cause)))
    }
}
