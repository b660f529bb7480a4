//! Draws speeds as multiples of logos's: a bar for the direct backend, and a mark for each other lexer.

use benchmark_grammars::Engine;

use super::timing::Timing;

const WIDTH: f64 = 780.0;
const MARGIN: f64 = 16.0;
const ROW: f64 = 24.0;
const PLOT_TOP: f64 = 76.0;
const PLOT_LEFT: f64 = 180.0;
const PLOT_WIDTH: f64 = 520.0;
/// The most grid lines that can be told apart.
const MOST_TICKS: f64 = 10.0;
const INK: &str = "#24292f";
/// In drawing order, so that the marks lie over the bars.
const ENGINES: [Engine; 3] = [Engine::Direct, Engine::Table, Engine::Handwritten];

/// An SVG picture of titled groups of timings.
pub(super) fn chart(groups: &[(&str, &[Timing])]) -> String {
    let timings = || groups.iter().flat_map(|(_, timings)| *timings);
    let ratios = timings().flat_map(|timing| ENGINES.map(|engine| timing.speedup(engine, Engine::Logos)));
    let axis = Axis::up_to(ratios.flatten().fold(1.0, f64::max));
    let bottom = PLOT_TOP + ROW * (groups.len() + timings().count()) as f64;

    let mut elements = legend();
    elements.extend(axis.grid(bottom));
    let mut y = PLOT_TOP + ROW / 2.0;
    for (title, timings) in groups {
        elements.push(text(MARGIN, y, r#"font-weight="bold""#, title));
        for timing in *timings {
            y += ROW;
            elements.extend(row(timing, &axis, y));
        }
        y += ROW;
    }
    elements.push(vertical(axis.x(1.0), bottom, &format!(r#"stroke="{INK}" stroke-dasharray="4 3""#)));

    let height = bottom + 2.0 * MARGIN;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" font-family=\"sans-serif\" font-size=\"13\" fill=\"{INK}\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}\n</svg>\n",
        elements.join("\n")
    )
}

/// The horizontal scale, which starts at zero.
struct Axis {
    step: f64,
    steps: u32,
}

impl Axis {
    fn up_to(ratio: f64) -> Self {
        let step = (ratio / MOST_TICKS * 2.0).ceil() / 2.0;
        Self { step, steps: (ratio / step).ceil() as u32 }
    }

    fn x(&self, ratio: f64) -> f64 {
        PLOT_LEFT + PLOT_WIDTH * ratio / (self.step * f64::from(self.steps))
    }

    fn grid(&self, bottom: f64) -> impl Iterator<Item = String> {
        (0..=self.steps).map(|tick| self.step * f64::from(tick)).flat_map(move |ratio| {
            let label = text(self.x(ratio), bottom + 12.0, r#"text-anchor="middle""#, &format!("{ratio}×"));
            [vertical(self.x(ratio), bottom, r##"stroke="#d8dee4""##), label]
        })
    }
}

fn legend() -> Vec<String> {
    let title = "Speed as a multiple of logos 0.16.2 (the dashed line); longer is faster";
    let mut elements = vec![text(MARGIN, 22.0, r#"font-size="15" font-weight="bold""#, title)];
    for (engine, x) in ENGINES.into_iter().zip([200.0, 300.0, 390.0]) {
        elements.push(mark(engine, x - 12.0, x, 54.0));
        elements.push(text(x + 10.0, 54.0, "", engine.name()));
    }
    elements
}

fn row(timing: &Timing, axis: &Axis, y: f64) -> Vec<String> {
    let ratio = |engine| timing.speedup(engine, Engine::Logos);
    let mut elements = vec![text(PLOT_LEFT - 10.0, y, r#"text-anchor="end""#, &timing.name)];
    let marks = ENGINES.map(|engine| ratio(engine).map(|ratio| mark(engine, PLOT_LEFT, axis.x(ratio), y)));
    elements.extend(marks.into_iter().flatten());
    let figure = ratio(Engine::Direct).map(|ratio| format!("{ratio:.2}×"));
    elements.extend(figure.map(|figure| text(WIDTH - MARGIN, y, r#"text-anchor="end""#, &figure)));
    elements
}

/// An engine's symbol at `x`. The direct backend's is a bar that starts at `left`.
fn mark(engine: Engine, left: f64, x: f64, y: f64) -> String {
    match engine {
        Engine::Direct => format!(r##"<path d="M{left} {y}H{x:.1}" stroke="#6aa5e0" stroke-width="16"/>"##),
        Engine::Table => format!(r#"<circle cx="{x:.1}" cy="{y}" r="4" fill="white" stroke="{INK}"/>"#),
        _ => format!(r##"<path d="M{x:.1} {y}m0 -6l6 6l-6 6l-6 -6z" fill="#c2410c" stroke="white"/>"##),
    }
}

/// A line of text, centred vertically on `y`.
fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y}" dy="0.35em" {attributes}>{content}</text>"#)
}

fn vertical(x: f64, bottom: f64, attributes: &str) -> String {
    format!(r#"<path d="M{x:.1} {PLOT_TOP}V{bottom}" {attributes}/>"#)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_axis_holds_the_largest_ratio() {
        for ratio in [1.0, 2.3, 5.0, 5.1, 47.0] {
            let axis = Axis::up_to(ratio);
            assert!(axis.x(ratio) <= PLOT_LEFT + PLOT_WIDTH, "{ratio}");
            assert!(f64::from(axis.steps) <= MOST_TICKS, "{ratio}");
        }
    }
}
