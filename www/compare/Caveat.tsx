import { singleClick } from "../ui/singleClick";
import type { Bench } from "./bench";
import { areSameLanes } from "./comparison";
import { linkTo, TABU } from "./link";
import { useNames } from "./naming";
import { askAgainOfSpaces, askAgainOfTabu, askOfSpaces, askOfTabu, type Situation } from "./questions";
import { useCompareWords } from "./words";

/** Settings that we chose, each with the way to the opposite verdict. */
const PICKS = [
  { name: "spaces", ask: askOfSpaces, instead: askAgainOfSpaces },
  { name: "spacesAgain", ask: askAgainOfSpaces, instead: askOfSpaces },
  { name: "tabu", ask: askOfTabu, instead: TABU.helps },
  { name: "tabuAgain", ask: askAgainOfTabu, instead: TABU.hurts },
] as const;

/** Says what the lanes share, who chose it, and how little a win proves. */
export function Caveat({ bench, situation }: { bench: Bench; situation: Situation }) {
  const t = useCompareWords();
  const { variants } = bench.comparison.value;
  const { common } = useNames(variants);
  const shared = common.length > 0 ? [t.lane.common(common.join(" · "))] : [];
  const pick = PICKS.find(({ ask }) => areSameLanes(ask(situation), variants));
  const instead = pick?.instead;
  const action = pick && t.caveat[pick.name].action;
  return (
    <p class="compare-caveat note">
      {t.verdict.join([...shared, pick ? t.caveat[pick.name].text : t.caveat.any])}{" "}
      {typeof instead === "function" ? (
        <button type="button" onClick={singleClick(() => bench.ask(instead(situation)))}>
          {action}
        </button>
      ) : (
        instead && (
          <a href={linkTo(instead)} onClick={singleClick()}>
            {action}
          </a>
        )
      )}
    </p>
  );
}
