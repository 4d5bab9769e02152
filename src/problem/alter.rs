//! Changes to single items. The balance rule stays, and so does every other item's id.

use super::{Cause, Field, InputError, Item, Place, Problem, check_count};

fn checked(value: Option<f64>, id: u32, field: Field) -> Result<f64, InputError> {
    value
        .ok_or(Cause::Missing)
        .and_then(|value| field.check(value))
        .map_err(|cause| Place::Item { item: id as usize, field }.refuse(cause))
}

impl Problem {
    pub(crate) fn set_radius(&mut self, index: usize, radius: f64) -> Result<(), InputError> {
        self.items[index].radius = checked(Some(radius), self.items[index].id, Field::Radius)?;
        self.check_balance()
    }

    pub(crate) fn set_mass(&mut self, index: usize, mass: f64) -> Result<(), InputError> {
        let item = &mut self.items[index];
        item.mass.ok_or_else(|| {
            Place::Item { item: item.id as usize, field: Field::Mass }.refuse(Cause::NoMasses)
        })?;
        item.mass = Some(checked(Some(mass), item.id, Field::Mass)?);
        self.check_balance()
    }

    pub(crate) fn add(&mut self, radius: f64, mass: Option<f64>) -> Result<(), InputError> {
        check_count(self.items.len() as u64 + 1).map_err(|cause| Place::Items.refuse(cause))?;
        let id = self.last_id + 1;
        let mass = self.items[0].mass.map(|_| checked(mass, id, Field::Mass)).transpose()?;
        self.items.push(Item {
            id,
            label: String::new(),
            radius: checked(Some(radius), id, Field::Radius)?,
            mass,
        });
        self.last_id = id;
        self.check_balance()
    }

    pub(crate) fn remove(&mut self, index: usize) -> Result<(), InputError> {
        check_count(self.items.len() as u64 - 1).map_err(|cause| Place::Items.refuse(cause))?;
        self.items.remove(index);
        Ok(())
    }

    /// Larger or heavier items can make a limit too fine to keep.
    fn check_balance(&self) -> Result<(), InputError> {
        self.clone().with_balance(self.balance).map(drop)
    }
}
