import type { Hop, PastJump, RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief, count } from "../i18n/numbers";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player, Source } from "../player/types";
import { movesMany } from "../stage/shot";
import { Term } from "../ui/Term";
import { itemName } from "./facts";
import { GoThere } from "./GoThere";
import { useRunWords } from "./words";
import "./panel.css";
import "./jumps.css";

const MAX_ROWS = 20;

export function Jumps({ source, seek }: { source: Source; seek?: Player["seek"] }) {
  const say = useStrings().panels.jumps;
  const view = useSteadyView(source, RHYTHMS.list);
  const { glossary } = useRunWords(view?.info);
  if (!view) return null;
  const latest = view.frame.jumps.slice(-MAX_ROWS).reverse();
  const ofMethod = view.info.marks.includes("jumps") ? say.none(view.info) : say.never;
  const whyNone = view.info.trace ? say.untold : ofMethod;
  return (
    <section class="jumps">
      <header class="panel-head">
        <h2>
          <Term hint={glossary.jump}>{say.title}</Term>
        </h2>
        {latest.length > 0 && <span>{say.shown(latest.length, view.frame.jumpCount)}</span>}
      </header>
      {latest.length === 0 ? (
        <p class="muted">{whyNone}</p>
      ) : (
        <table>
          <Headings info={view.info} />
          <tbody>
            {latest.map((past, index) => (
              // Keyed by place: at speed every row is new, and changing text costs less than rebuilding.
              <Row key={index} past={past} info={view.info} seek={seek} />
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

function Headings({ info }: { info: RunInfo }) {
  const say = useStrings().panels.jumps;
  return (
    <thead>
      <tr>
        <th>{say.step}</th>
        <th>{say.who(info)}</th>
        <th>
          <RuleHeading info={info} />
        </th>
        {!info.shrinks && (
          <th>
            <Term hint={say.energyHint}>{say.energy}</Term>
          </th>
        )}
      </tr>
    </thead>
  );
}

function RuleHeading({ info }: { info: RunInfo }) {
  const { glossary } = useRunWords(info);
  const say = useStrings().panels.jumps;
  if (info.marks.includes("spaces")) return <Term hint={say.ruleHint}>{say.rule}</Term>;
  if (info.shrinks) return <Term hint={say.kindHint}>{say.kind}</Term>;
  return <Term hint={glossary.vacantPoint}>{say.destination}</Term>;
}

interface RowProps {
  past: PastJump;
  info: RunInfo;
  seek: Player["seek"] | undefined;
}

function Row({ past: { step, jump, outcome }, info, seek }: RowProps) {
  const { panels, time } = useStrings();
  const say = panels.jumps;
  const each = (word: (hop: Hop) => string) =>
    jump.second ? say.both(word(jump.first), word(jump.second)) : word(jump.first);
  const ranks = each((hop) => String(hop.space));
  const after = outcome === undefined ? "…" : brief(outcome);
  const helped = outcome !== undefined && outcome < jump.energy && after !== brief(jump.energy);
  return (
    <tr>
      <td class="muted">
        <GoThere label={time.goTo.jump(step)} onGo={seek && (() => seek(step))}>
          {count(step)}
        </GoThere>
      </td>
      <td class="jumps-who">{movesMany(jump) ? say.many : each((hop) => itemName(info, hop.item))}</td>
      <td>
        {say.rules[jump.rule]}{" "}
        {jump.first.space !== undefined && <span class="jumps-space">{say.rank(ranks, jump.spaces)}</span>}
      </td>
      {/* Under pressure a better layout may hold more energy, so it says nothing of the jump. */}
      {!info.shrinks && (
        <td>
          {brief(jump.energy)} → {helped ? <strong>{after}</strong> : after}
        </td>
      )}
    </tr>
  );
}
