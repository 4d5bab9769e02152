import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { exact, roundedUp } from "../i18n/numbers";
import { RunLink } from "../link/RunLink";
import { FINAL_DIGITS } from "../panels/facts";
import { publishedMark, standing } from "../race/marks";
import { type Exhibit, replays, setupOf } from "./exhibits";
import { Picture } from "./Picture";

export function ExhibitCard({ exhibit, onReplay }: { exhibit: Exhibit; onReplay: (setup: Setup) => void }) {
  const { gallery: t, controls } = useStrings();
  const { instance, items, dim, command } = exhibit;
  const [name, label] = replays(exhibit) ? [t.replay, t.replayOf] : [t.goOn, t.goOnFrom];
  return (
    <li class="exhibit">
      <Picture exhibit={exhibit} />
      <div>
        <h3>{controls.problem.instanceSummary(items.length, dim, instance)}</h3>
        <Radii exhibit={exhibit} />
        <Difference exhibit={exhibit} />
      </div>
      <div class="exhibit-source">
        {replays(exhibit) ? <Command text={command} /> : <p class="note">{t.outdated}</p>}
        <RunLink setup={setupOf(exhibit)} onFollow={onReplay} label={label(instance)}>
          {name}
        </RunLink>
      </div>
    </li>
  );
}

/** A line may break between options, but a browser would also break one at its dashes. */
function Command({ text }: { text: string }) {
  return (
    <code>
      {text.split(/( )(?=-)/).map((part) => (part === " " ? part : <span key={part}>{part}</span>))}
    </code>
  );
}

function Radii({ exhibit: { radius, published } }: { exhibit: Exhibit }) {
  const { gallery: t, methods } = useStrings();
  return (
    <dl>
      <div class="exhibit-ours">
        <dt>{t.ours}</dt>
        <dd>{roundedUp(radius, FINAL_DIGITS)}</dd>
      </div>
      {published.map((paper) => (
        <div key={paper.method}>
          <dt>{t.paper(methods[paper.method].name, paper.year)}</dt>
          <dd>{exact(paper.radius)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Difference({ exhibit: { radius, published } }: { exhibit: Exhibit }) {
  const t = useStrings().gallery;
  const least = publishedMark(published)?.radius;
  if (least === undefined) return null;
  const [verdict, by] = [standing(radius, least), Math.abs(radius - least)];
  return (
    <p class="exhibit-difference" data-standing={verdict}>
      {t.standings[verdict](by, by / least)}
    </p>
  );
}
