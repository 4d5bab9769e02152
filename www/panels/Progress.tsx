import type { Published } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { beatenBy, leadOver, SAME_RADIUS } from "../player/published";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source, View } from "../player/types";
import { Term } from "../ui/Term";
import { shrinksFreely } from "./facts";
import { PLOT, staircase } from "./staircase";
import "./panel.css";
import "./progress.css";

/** The best certified radius as it falls, past the published ones. It stands where a bisection would. */
export function Progress({ source }: { source: Source }) {
  const say = useStrings().panels.progress;
  const view = useSteadyView(source, RHYTHMS.chart);
  if (!view || !shrinksFreely(view.info)) return null;
  return (
    <section class="progress">
      <header class="panel-head">
        <h2>
          <Term hint={say.hint(view.info)}>{say.title(view.info)}</Term>
        </h2>
        <span>{say.work(view.frame.evaluations)}</span>
      </header>
      <Chart view={view} />
      {!view.frame.end && <Standing view={view} />}
    </section>
  );
}

function Chart({ view: { frame, info } }: { view: View }) {
  const say = useStrings().panels.progress;
  const papers = info.published.toSorted((a, b) => a.radius - b.radius);
  const beaten = beatenBy(papers, frame.best?.radius);
  const levels = papers.map(({ radius }) => radius);
  const { y, head, path } = staircase(frame.improvements, frame.evaluations, levels);
  return (
    <svg viewBox={`0 0 ${PLOT.width} ${PLOT.height}`} role="img" aria-label={say.plot(info)}>
      {head ? (
        <>
          {papers.map((paper, rank) => (
            <Level
              key={paper.method}
              paper={paper}
              y={y(paper.radius)}
              least={rank === 0}
              beaten={beaten.includes(paper)}
            />
          ))}
          <path class="progress-best" d={path} />
          <circle cx={head.x} cy={head.y} r="3.5" />
        </>
      ) : (
        <text x="50%" y="50%" text-anchor="middle">
          {say.none}
        </text>
      )}
    </svg>
  );
}

/** Published radii lie close together, so the least has its label below, and any other above. */
function Level({
  paper,
  y,
  least,
  beaten,
}: {
  paper: Published;
  y: number;
  least: boolean;
  beaten: boolean;
}) {
  const say = useStrings().panels.progress;
  return (
    <g class="progress-level" data-beaten={String(beaten)}>
      <path d={`M0 ${y}H${PLOT.width}`} />
      <text x={PLOT.left + 2} y={least ? y + 13 : y - 5}>
        {(beaten ? say.beatenLevel : say.level)(paper.method, paper.year, paper.radius)}
      </text>
    </g>
  );
}

function Standing({ view: { frame, info } }: { view: View }) {
  const say = useStrings().panels.progress;
  if (!frame.best || info.published.length === 0) return null;
  const lead = leadOver(info.published, frame.best.radius);
  if (lead) return <p class="progress-ahead">{say.below(lead.ratio, lead.years)}</p>;
  const least = Math.min(...info.published.map(({ radius }) => radius));
  const excess = frame.best.radius - least;
  return <p>{excess > SAME_RADIUS ? say.above(excess / least) : say.matches}</p>;
}
