//! What the user can choose from.

use serde::Serialize;
use tsify::Tsify;

use crate::formats::{Instance, PrintedLayout, Published};
use crate::methods::{Method, Setting};

#[derive(Serialize, Tsify)]
pub struct Catalogue {
    instances: Vec<InstanceInfo>,
    layouts: Vec<LayoutInfo>,
    methods: Vec<MethodInfo>,
}

#[derive(Serialize, Tsify)]
pub struct InstanceInfo {
    name: &'static str,
    count: usize,
    /// Who first posed it.
    source: &'static str,
    /// Under the instance's own balance rule.
    published: Vec<Published>,
}

/// A layout that a paper prints.
#[derive(Serialize, Tsify)]
pub struct LayoutInfo {
    name: &'static str,
    instance: &'static str,
}

#[derive(Serialize, Tsify)]
pub struct MethodInfo {
    method: Method,
    revision: u32,
    settings: Vec<Setting>,
}

impl Catalogue {
    pub fn new() -> Self {
        let instance = |instance: &Instance| InstanceInfo {
            name: instance.name,
            count: instance.problem().items().len(),
            source: instance.source,
            published: instance
                .published
                .iter()
                .copied()
                .filter(|paper| paper.max_unbalance.is_none())
                .collect(),
        };
        let layout = |printed: &PrintedLayout| LayoutInfo { name: printed.name, instance: printed.instance };
        Self {
            instances: Instance::ALL.iter().map(instance).collect(),
            layouts: PrintedLayout::ALL.iter().map(layout).collect(),
            methods: Method::ALL
                .iter()
                .map(|&method| MethodInfo {
                    method,
                    revision: method.revision(),
                    settings: method.settings(),
                })
                .collect(),
        }
    }
}
