//! The SVG figure as a PNG, in the system's fonts.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::Database;
use resvg::usvg::{FontdbResolver, Options, Resolvers, Tree};

use crate::say;

/// 300 dots an inch across a page's text.
const ZOOM: f32 = 3.0;

pub fn draw(svg: &str) -> Vec<u8> {
    let resolvers = Resolvers { font: &FontdbResolver::new(system_fonts), ..Resolvers::default() };
    let tree = Tree::from_str(svg, &Options::default(), &resolvers).expect("our own figure is valid");
    let pixels = |length: f32| (length * ZOOM).ceil() as u32;
    let mut image = Pixmap::new(pixels(tree.size().width()), pixels(tree.size().height()))
        .expect("a figure's size is bounded");
    resvg::render(&tree, Transform::from_scale(ZOOM, ZOOM), &mut image.as_mut());
    image.encode_png().expect("an image in memory can be encoded")
}

/// Where none of the figure's fonts is installed, any font is better than no text.
fn system_fonts() -> Database {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    let families = fonts.faces().flat_map(|face| &face.families).map(|(name, _)| name);
    match families.min_by_key(|name| (!name.contains("Sans"), name.len())).cloned() {
        Some(family) => fonts.set_sans_serif_family(family),
        None => say("no font is installed, so the PNG has no text; an SVG would keep it"),
    }
    fonts
}
