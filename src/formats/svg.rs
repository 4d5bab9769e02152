//! A labelled figure on white. It is drawn in pixels, so the layout's own scale cannot upset a viewer.

mod colours;
mod dimensions;
mod key;
mod kinds;
mod labels;

use std::collections::{BTreeMap, BTreeSet};

use super::caption::Mark;
use super::drawing::{Language, Outline, Plan};
use crate::problem::{Item, ItemId, Vector, sorted_by};
use colours::{BLACK, Colour, WHITE};
use dimensions::STANDOFF;
use kinds::Kind;
use labels::{Label, Labels};

const WIDTH: f64 = 640.0;
const MARGIN: f64 = 20.0;
/// How far the drawing may reach from its centre, which is the origin of the figure.
const REACH: f64 = WIDTH / 2.0 - MARGIN;
/// An item too small to see is still a dot.
const LEAST_RADIUS: f64 = 0.4;
const CENTROID_RADIUS: f64 = 4.0;
const SMALL_PRINT: f64 = 12.0;
const LEADING: f64 = 17.0;
const FONTS: &str = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', 'Noto Sans', 'PingFang SC', \
                     'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";
const HATCH: &str = r##"<pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
<rect width="5" height="5" fill="#fff"/><path d="M2.5 0V5" stroke="#777" stroke-width="0.9"/></pattern>"##;
const DASHED: &str = r##"fill="none" stroke="#555" stroke-width="0.8" stroke-dasharray="4 2""##;
/// Keeps a label clear of hatching and lines.
const HALO: &str = r##" stroke="#fff" stroke-width="4" stroke-linejoin="round" paint-order="stroke""##;

#[derive(Clone, Copy)]
struct Circle {
    centre: Vector<2>,
    radius: f64,
}

/// A keep-out zone has none.
type Fills = BTreeMap<ItemId, Colour>;

pub fn write(plan: Plan) -> String {
    let mut figure = Figure::new(plan);
    let (items, kinds) = (figure.back_to_front(), kinds::kinds(plan));
    let fill = |kind: &Kind| Vec::from_iter(kind.items.iter().map(|item| (item.id, kind.fill(item))));
    let fills: Fills = kinds.iter().flat_map(fill).collect();
    let centroid = centroid(&items);
    let labels = Labels::place(&items, centroid, plan.is_solid());
    let headline = plan.headline();

    figure.items(&items, &fills);
    plan.margin().into_iter().for_each(|margin| figure.outline("wall-gap", margin, DASHED));
    figure.outline("container", plan.wall(), r##"fill="none" stroke="#000" stroke-width="1.4""##);
    figure.spans(&plan.spans(), &labels.placed);
    figure.labels(&labels.placed, &fills);
    centroid.into_iter().for_each(|centroid| figure.centroid(centroid));
    figure.dimensions();
    figure.legend(&marks(plan, centroid.is_some()));
    figure.caption(&headline, &plan.remarks(labels.omitted));
    figure.kinds(&kinds);
    figure.numbers(&labels.key);
    figure.finish(&headline)
}

fn centroid(items: &[(&Item, Circle)]) -> Option<Vector<2>> {
    let (mut moment, mut total) = (Vector::ZERO, 0.0);
    for (item, circle) in items {
        moment += circle.centre * item.mass.unwrap_or(0.0);
        total += item.mass.unwrap_or(0.0);
    }
    (total > 0.0).then(|| moment * total.recip())
}

fn marks(plan: Plan, has_centroid: bool) -> Vec<Mark> {
    let items = plan.export.problem.items();
    let marks = [
        (items.iter().any(|item| item.pin.is_some() && !item.is_keep_out()), Mark::Pin),
        (items.iter().any(Item::is_keep_out), Mark::KeepOut),
        (plan.export.problem.wall_gap() > 0.0, Mark::WallGap),
        (has_centroid, Mark::Centroid),
    ];
    marks.into_iter().filter_map(|(is_drawn, mark)| is_drawn.then_some(mark)).collect()
}

struct Figure<'a> {
    plan: Plan<'a>,
    /// Pixels to the unit of length.
    scale: f64,
    /// From the figure's top edge to its origin.
    top: f64,
    /// How far down the figure is filled.
    baseline: f64,
    elements: Vec<String>,
}

impl<'a> Figure<'a> {
    fn new(plan: Plan<'a>) -> Self {
        let [x, y, _] = plan.extent();
        // A box has a dimension at its side too.
        let across = if plan.wall().is_box { REACH - STANDOFF } else { REACH };
        let scale = (across / x).min(REACH / y);
        // The height's text may be longer than a flat box is high.
        let top = (y * scale).max(2.0 * MARGIN).round() + MARGIN;
        Self { plan, scale, top, baseline: (y * scale).round(), elements: Vec::new() }
    }

    /// As seen from above, with y upwards.
    fn project(&self, Vector([x, y, _]): Vector<3>) -> Vector<2> {
        Vector([x, -y]) * self.scale
    }

    fn back_to_front(&self) -> Vec<(&'a Item, Circle)> {
        let items = sorted_by(self.plan.placed(), |(_, centre)| centre.0[2]);
        let circle = |item: &Item, at| Circle { centre: self.project(at), radius: item.radius * self.scale };
        items.into_iter().map(|(item, centre)| (item, circle(item, centre))).collect()
    }

    fn add(&mut self, element: impl Into<String>) {
        self.elements.push(element.into());
    }

    fn text(&mut self, at: [f64; 2], size: f64, text: &str) {
        self.styled(at, size, text, "");
    }

    fn styled(&mut self, [x, y]: [f64; 2], size: f64, text: &str, style: &str) {
        self.add(format!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}"{style}>{}</text>"#,
            escaped(text)
        ));
    }

    fn circle(&mut self, Circle { centre: Vector([x, y]), radius }: Circle, style: &str) {
        self.add(format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{:.2}"{style}/>"#, radius.max(LEAST_RADIUS)));
    }

    fn items(&mut self, items: &[(&Item, Circle)], fills: &Fills) {
        let mean_radius = items.iter().map(|(_, circle)| circle.radius).sum::<f64>() / items.len() as f64;
        let (stroke, solid) = ((mean_radius / 20.0).clamp(0.25, 0.8), self.plan.is_solid());
        let paint = |item: &Item| match fills.get(&item.id) {
            Some(colour) if solid => format!("url(#ball-{})", colour.code()),
            Some(colour) => colour.to_string(),
            None => "url(#hatch)".into(),
        };
        let balls = BTreeSet::from_iter(fills.values().filter(|_| solid));
        self.add(format!("<defs>{HATCH}{}</defs>", String::from_iter(balls.into_iter().map(shading))));
        let usual = paint(items[0].0);
        self.add(format!(r##"<g id="items" fill="{usual}" stroke="#444" stroke-width="{stroke:.2}">"##));
        for &(item, circle) in items {
            let fill = paint(item);
            self.circle(circle, &if fill == usual { String::new() } else { format!(r#" fill="{fill}""#) });
            if let (Some(_), Some(fill)) = (item.pin, fills.get(&item.id)) {
                self.pin(circle, if fill.is_dark() { WHITE } else { BLACK });
            }
        }
        self.add("</g>");
    }

    /// A heavy rim, with the ends of a cross that leaves the label free.
    fn pin(&mut self, Circle { centre: Vector([x, y]), radius: r }: Circle, ink: Colour) {
        let (tick, weight) = (pin_tick(r), (r / 5.0).min(1.6));
        let rim = format!("M{r:.2} 0A{r:.2} {r:.2} 0 0 0 -{r:.2} 0A{r:.2} {r:.2} 0 0 0 {r:.2} 0");
        let cross =
            format!("M{r:.2} 0h-{tick:.2}M-{r:.2} 0h{tick:.2}M0 {r:.2}v-{tick:.2}M0 -{r:.2}v{tick:.2}");
        let style = format!(r#"transform="translate({x:.2} {y:.2})" fill="none" stroke-width="{weight:.2}""#);
        let parts = format!(r##"<path d="{cross}" stroke="{ink}"/><path d="{rim}" stroke="#000"/>"##);
        self.add(format!(r#"<g class="pin" {style}>{parts}</g>"#));
    }

    fn outline(&mut self, id: &str, outline: Outline, style: &str) {
        let [x, y, _] = outline.reach.map(|reach| reach * self.scale);
        self.add(match (outline.is_box, 2.0 * x, 2.0 * y) {
            (true, w, h) => {
                format!(r#"<rect id="{id}" x="-{x:.2}" y="-{y:.2}" width="{w:.2}" height="{h:.2}" {style}/>"#)
            }
            _ => format!(r#"<circle id="{id}" r="{x:.2}" {style}/>"#),
        });
    }

    fn labels(&mut self, labels: &[Label], fills: &Fills) {
        self.add(r#"<g id="labels" text-anchor="middle">"#);
        for Label { item, centre: Vector([x, y]), size, lines } in labels {
            let ink = |fill: &Colour| if fill.is_dark() { r##" fill="#fff""## } else { "" };
            let style = fills.get(item).map_or(HALO, ink);
            for (row, line) in lines.iter().enumerate() {
                let below_middle = row as f64 - (lines.len() - 1) as f64 / 2.0;
                self.styled([*x, y + size * (0.35 + 1.1 * below_middle)], *size, line, style);
            }
        }
        self.add("</g>");
    }

    fn centroid(&mut self, Vector([x, y]): Vector<2>) {
        let r = CENTROID_RADIUS;
        let quarters = format!("M0 0H{r}A{r} {r} 0 0 1 0 {r}V-{r}A{r} {r} 0 0 0 -{r} 0Z");
        let disc = format!(r##"<circle r="{r}" fill="#fff" stroke="#000" stroke-width="0.8"/>"##);
        self.add(format!(r#"<g transform="translate({x:.2} {y:.2})">{disc}<path d="{quarters}"/></g>"#));
    }

    fn finish(self, title: &str) -> String {
        let (middle, top, title, body) = (WIDTH / 2.0, self.top, escaped(title), self.elements.join("\n"));
        let height = top + self.baseline + MARGIN;
        let language = if self.plan.language == Language::Zh { "zh-Hans" } else { "en" };
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" xml:lang="{language}" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="{FONTS}">
<title>{title}</title>
<rect width="{WIDTH}" height="{height}" fill="#fff"/>
<g transform="translate({middle} {top})">
{body}
</g>
</svg>
"##
        )
    }
}

/// How far a pin's mark reaches in from the rim.
fn pin_tick(radius: f64) -> f64 {
    (0.55 * radius).min(3.0 + radius / 12.0)
}

/// Makes a disc of this colour look round.
fn shading(colour: &Colour) -> String {
    let (code, lit, shaded) = (colour.code(), colour.toward(WHITE, 0.3), colour.toward(BLACK, 0.2));
    let stops = format!(r#"<stop offset="0.2" stop-color="{lit}"/><stop offset="1" stop-color="{shaded}"/>"#);
    format!(r#"<radialGradient id="ball-{code}" cx="0.42" cy="0.38" r="0.65">{stops}</radialGradient>"#)
}

fn escaped(line: &str) -> String {
    line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
