//! Changes to single items. The rules stay, and so does every other item's id.

use super::{Cause, Field, InputError, Item, Place, Problem, check_count};

impl Problem {
    pub(crate) fn set_radius(&mut self, index: usize, radius: f64) -> Result<(), InputError> {
        self.items[index].radius = radius;
        self.items[index].check()?;
        self.check_balance()
    }

    pub(crate) fn set_mass(&mut self, index: usize, mass: f64) -> Result<(), InputError> {
        let item = &mut self.items[index];
        item.mass.ok_or_else(|| {
            Place::Item { item: item.id as usize, field: Field::Mass }.refuse(Cause::NoMasses)
        })?;
        item.mass = Some(mass);
        item.check()?;
        *self = self.clone().without_empty_balance();
        self.check_balance()
    }

    pub(crate) fn add(&mut self, radius: f64, mass: Option<f64>) -> Result<(), InputError> {
        check_count(self.items.len() as u64 + 1).map_err(|cause| Place::Items.refuse(cause))?;
        let id = self.last_id + 1;
        let missing = || Place::Item { item: id as usize, field: Field::Mass }.refuse(Cause::Missing);
        let mass = self.items[0].mass.map(|_| mass.ok_or_else(missing)).transpose()?;
        self.items.push(Item::new(id, radius, mass, None)?);
        self.last_id = id;
        self.check_balance()
    }

    pub(crate) fn remove(&mut self, index: usize) -> Result<(), InputError> {
        check_count(self.items.len() as u64 - 1).map_err(|cause| Place::Items.refuse(cause))?;
        self.items.remove(index);
        self.forget_unnamed_rules();
        *self = self.clone().without_empty_balance();
        Ok(())
    }

    /// The pinned items, then `count` free ones: those that there are, and copies of the last. It must have one.
    pub(crate) fn with_count(&self, count: usize) -> Self {
        let (mut items, free): (Vec<Item>, Vec<Item>) =
            self.items.iter().cloned().partition(|item| item.pin.is_some());
        let mut copy = free[free.len() - 1].clone();
        if free.iter().any(|item| item.label != copy.label) {
            copy.label.clear();
        }
        let last_id = self.last_id + count.saturating_sub(free.len()) as u32;
        items.extend(free.into_iter().take(count));
        items.extend((self.last_id + 1..=last_id).map(|id| Item { id, ..copy.clone() }));
        let mut problem = Self { items, last_id, ..self.clone() };
        problem.forget_unnamed_rules();
        problem
    }

    /// Larger or heavier items can make a limit too fine to keep.
    pub(super) fn check_balance(&self) -> Result<(), InputError> {
        self.clone().with_balance(self.balance).map(drop)
    }
}
