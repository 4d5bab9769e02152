//! A labelled figure in greys on white. It is drawn in pixels, so the layout's own scale cannot upset a viewer.

mod caption;
mod labels;

use super::Export;
use super::lettering::{shortened, width};
use crate::problem::{Item, Point, Vector, sorted_by};
pub use caption::needed;
use labels::{Label, Labels};

const WIDTH: f64 = 640.0;
const MARGIN: f64 = 20.0;
/// The radius of the drawing, whose centre is the origin of the figure.
const REACH: f64 = WIDTH / 2.0 - MARGIN;
/// An item too small to see is still a dot.
const LEAST_RADIUS: f64 = 0.4;
const CENTROID_RADIUS: f64 = 4.0;
const SMALL_PRINT: f64 = 12.0;
const LEADING: f64 = 17.0;
const FONTS: &str =
    "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', 'Noto Sans', 'Noto Sans CJK SC', sans-serif";
const SHADING: &str = r##"<defs><radialGradient id="ball" cx="0.42" cy="0.38" r="0.65">
<stop offset="0.2" stop-color="#fafafa"/><stop offset="1" stop-color="#b4b4b4"/></radialGradient></defs>"##;

#[derive(Clone, Copy)]
struct Circle {
    centre: Vector<2>,
    radius: f64,
}

pub fn write(export: &Export) -> String {
    let extent = export.wall().max(export.inspection.radius);
    let (scale, solid) = (REACH / extent, export.problem.dim() == 3);
    let items = back_to_front(export, scale);
    let centroid = centroid(&items);
    let labels = Labels::place(&items, centroid, solid);
    let headline = caption::headline(export);

    let mut figure = Figure { elements: Vec::new(), baseline: REACH + 8.0 };
    figure.items(&items, solid);
    figure.wall(export.wall() * scale);
    figure.labels(&labels.placed);
    figure.scale_bar(extent, export);
    centroid.into_iter().for_each(|centroid| figure.centroid(centroid));
    figure.caption(&headline, &caption::remarks(export, labels.omitted));
    figure.key(&labels.key);
    figure.finish(&headline)
}

/// The items as seen from above, with y upwards.
fn back_to_front<'a>(export: &Export<'a>, scale: f64) -> Vec<(&'a Item, Circle)> {
    let items = sorted_by(export.problem.items().iter().zip(export.centres), |(_, centre)| centre[2]);
    let project = |(item, &[x, y, _]): (&'a Item, &Point)| {
        (item, Circle { centre: Vector([x, -y]) * scale, radius: item.radius * scale })
    };
    items.into_iter().map(project).collect()
}

fn centroid(items: &[(&Item, Circle)]) -> Option<Vector<2>> {
    let (mut moment, mut total) = (Vector::ZERO, 0.0);
    for (item, circle) in items {
        moment += circle.centre * item.mass?;
        total += item.mass?;
    }
    Some(moment * total.recip())
}

struct Figure {
    elements: Vec<String>,
    /// That of the last line below the drawing.
    baseline: f64,
}

impl Figure {
    fn add(&mut self, element: impl Into<String>) {
        self.elements.push(element.into());
    }

    fn text(&mut self, [x, y]: [f64; 2], size: f64, text: &str) {
        self.add(format!(r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}">{}</text>"#, escaped(text)));
    }

    fn items(&mut self, items: &[(&Item, Circle)], solid: bool) {
        let mean_radius = items.iter().map(|(_, circle)| circle.radius).sum::<f64>() / items.len() as f64;
        let stroke = (mean_radius / 20.0).clamp(0.25, 0.8);
        if solid {
            self.add(SHADING);
        }
        let fill = if solid { "url(#ball)" } else { "#e9e9e9" };
        self.add(format!(r##"<g id="items" fill="{fill}" stroke="#444" stroke-width="{stroke:.2}">"##));
        for (_, Circle { centre: Vector([x, y]), radius }) in items {
            self.add(format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{:.2}"/>"#, radius.max(LEAST_RADIUS)));
        }
        self.add("</g>");
    }

    fn wall(&mut self, radius: f64) {
        self.add(format!(
            r##"<circle id="container" r="{radius:.2}" fill="none" stroke="#000" stroke-width="1.4"/>"##
        ));
    }

    fn labels(&mut self, labels: &[Label]) {
        self.add(r#"<g id="labels" text-anchor="middle">"#);
        for Label { centre: Vector([x, y]), size, lines } in labels {
            for (row, line) in lines.iter().enumerate() {
                let below_middle = row as f64 - (lines.len() - 1) as f64 / 2.0;
                self.text([*x, y + size * (0.35 + 1.1 * below_middle)], *size, line);
            }
        }
        self.add("</g>");
    }

    /// In the lower left corner.
    fn scale_bar(&mut self, extent: f64, export: &Export) {
        let length = caption::round_length(extent / 2.5);
        let (left, pixels) = (-REACH, length / extent * REACH);
        self.add(format!(
            r##"<path id="scale" d="M{left} {}v4h{pixels:.2}v-4" fill="none" stroke="#000"/>"##,
            REACH - 4.0
        ));
        self.text([left, REACH - 9.0], SMALL_PRINT, &caption::length(length, export));
    }

    /// The mark, and its legend in the lower right corner.
    fn centroid(&mut self, centroid: Vector<2>) {
        let (left, r) = (REACH - SMALL_PRINT * width("centroid"), CENTROID_RADIUS);
        for [x, y] in [centroid.0, [left - 2.0 * r, REACH - r]] {
            let quarters = format!("M0 0H{r}A{r} {r} 0 0 1 0 {r}V-{r}A{r} {r} 0 0 0 -{r} 0Z");
            let disc = format!(r##"<circle r="{r}" fill="#fff" stroke="#000" stroke-width="0.8"/>"##);
            self.add(format!(r#"<g transform="translate({x:.2} {y:.2})">{disc}<path d="{quarters}"/></g>"#));
        }
        self.text([left, REACH], SMALL_PRINT, "centroid");
    }

    fn caption(&mut self, headline: &str, remarks: &[String]) {
        self.baseline += 24.0;
        self.text([-REACH, self.baseline], (2.0 * REACH / width(headline)).min(14.0), headline);
        for remark in remarks {
            self.baseline += LEADING;
            self.text([-REACH, self.baseline], SMALL_PRINT, remark);
        }
    }

    /// Runs down as many columns as the longest label allows.
    fn key(&mut self, key: &[(usize, String)]) {
        let Some(digits) = key.last().map(|(number, _)| width(&number.to_string())) else { return };
        let (indent, ems) = (digits + 0.6, 2.0 * REACH / SMALL_PRINT);
        let widest = key.iter().map(|(_, label)| width(label)).fold(0.0, f64::max);
        let columns = (ems / (indent + widest + 1.0)).floor().max(1.0);
        let (rows, top) = (key.len().div_ceil(columns as usize), self.baseline + LEADING + 8.0);
        self.add(r#"<g id="key">"#);
        for (index, (number, label)) in key.iter().enumerate() {
            let x = -REACH + (index / rows) as f64 * 2.0 * REACH / columns;
            let y = top + (index % rows) as f64 * LEADING;
            let number = number.to_string();
            self.text([x + SMALL_PRINT * (digits - width(&number)), y], SMALL_PRINT, &number);
            self.text([x + SMALL_PRINT * indent, y], SMALL_PRINT, &shortened(label, ems - indent));
            self.baseline = self.baseline.max(y);
        }
        self.add("</g>");
    }

    fn finish(self, title: &str) -> String {
        let (middle, title, body) = (WIDTH / 2.0, escaped(title), self.elements.join("\n"));
        let height = middle + self.baseline + MARGIN;
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="{FONTS}">
<title>{title}</title>
<rect width="{WIDTH}" height="{height}" fill="#fff"/>
<g transform="translate({middle} {middle})">
{body}
</g>
</svg>
"##
        )
    }
}

fn escaped(line: &str) -> String {
    line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
