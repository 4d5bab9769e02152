import { useEffect, useState } from "preact/hooks";
import { linkTo, TABU } from "../../../compare/link";
import { useWords } from "../../../i18n";
import { usePlayer } from "../../../player/usePlayer";
import type { Lesson, LessonProps } from "../../lesson";
import { Action } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { Formula } from "../../parts/Formula";
import { only } from "../../parts/layers";
import { Prose } from "../../parts/Prose";
import { RunStage } from "../../parts/RunStage";
import { useNote } from "../../parts/Sitting";
import { type Take, useDirector } from "../../parts/useDirector";
import { fits, seeds, useSurvey } from "../../parts/useSurvey";
import { en } from "./en";
import { JAM, type Rule, type Sufferer, sufferersOf, underTabu, worstBy } from "./jam";
import { Ledger, PainTable, type Search } from "./Tables";
import { zh } from "./zh";

const BEFORE_PAIN = only("overlaps", "labels");
const WITH_PAIN = only("overlaps", "labels", "pain", "jump", "tabu");
const SEEDS = seeds(20);
const SURVEY = [
  ...SEEDS.map((seed) => underTabu("off", seed)),
  ...SEEDS.map((seed) => underTabu("on", seed)),
];
const FLIGHT_MILLISECONDS = 1000;

type Size = keyof typeof en.who.choices;
type Spread = keyof typeof en.without.choices;

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const player = usePlayer(assets, JAM);
  const direct = useDirector(player);
  const survey = useSurvey(assets, SURVEY);
  const [sufferers, setSufferers] = useState<Sufferer[]>([]);
  const size = useNote<Size>("size");
  const spread = useNote<Spread>("spread");
  const searches = useNote<Partial<Record<Rule, Search>>>("searches", {});
  const [searching, setSearching] = useState(false);

  const showJam = () =>
    direct(async (take) => {
      setSearching(false);
      await take.load(JAM);
      setSufferers(sufferersOf((await take.seek(0, "selection")).scene));
    });
  useEffect(showJam, []);

  function guessSize(guess: Size) {
    size.value = guess;
    if (searching) showJam();
  }

  function run(rule: Rule) {
    setSearching(true);
    direct((take) => search(take, rule, (found) => (searches.value = { ...searches.value, [rule]: found })));
  }

  function guessSpread(guess: Spread) {
    spread.value = guess;
    run("off");
  }

  const [pressed, pained] = [worstBy("energy", sufferers), worstBy("pain", sufferers)];
  const [off, on] = [searches.value.off, searches.value.on].map((found) =>
    found?.fits === undefined ? undefined : found,
  );
  const fitted = (from: number) => survey?.slice(from, from + SEEDS.length).filter(fits).length ?? 0;
  const revealed = size.value !== undefined;
  return (
    <>
      <Figure
        player={player}
        below={searching ? <Ledger searches={searches.value} /> : <PainTable {...{ sufferers, revealed }} />}
        caption={searching ? t.captions.search : revealed ? t.captions.pain : t.captions.jam}
      >
        <RunStage source={player} layers={revealed || searching ? WITH_PAIN : BEFORE_PAIN} />
      </Figure>
      <Prose>
        <p>{t.intro}</p>
        <p>{t.pain}</p>
        <Formula block tex={String.raw`\Pain{P_i} = \frac{\Overlap{U_i}}{r_i^2}`} />
        <Predict
          ask={t.who.ask}
          choices={t.who.choices}
          guess={size.value}
          onGuess={guessSize}
          outcome={pained && sizeOf(pained, sufferers)}
          response={pressed && pained && t.who.response(pressed, pained)}
        />
        <p>{t.round}</p>
        <Predict
          ask={t.without.ask}
          choices={t.without.choices}
          guess={spread.value}
          onGuess={guessSpread}
          outcome={off && spreadOf(off)}
          response={off && t.without.response(off.jumpers)}
        />
        <p>{t.tabu}</p>
        <Task ask={t.with.ask} done={on !== undefined} response={on?.fits && t.with.response(on.jumpers)}>
          <Action primary onClick={() => run("on")}>
            {t.with.run}
          </Action>
        </Task>
        <p>
          {t.honestly}
          {survey && t.survey(SEEDS.length, fitted(0), fitted(SEEDS.length))}
        </p>
        <p>{t.elsewhere(linkTo(TABU.hurts))}</p>
      </Prose>
    </>
  );
}

/** Shows each round's first jump, and hurries through the rest of it. */
async function search(take: Take, rule: Rule, report: (search: Search) => void): Promise<void> {
  let jumpers: number[] = [];
  report({ jumpers });
  await take.load(underTabu(rule));
  let frame = await take.seek(0, "selection");
  while (!frame.end) {
    await take.step();
    const { jumps } = await take.step();
    jumpers = [...jumpers, ...jumps.slice(-1).map(({ jump }) => jump.first.item)];
    report({ jumpers });
    await take.hold(FLIGHT_MILLISECONDS);
    frame = await take.play("10000", "selection");
  }
  if (!fits({ frame })) await take.showNearestMiss();
  report({ jumpers, fits: fits({ frame }) });
}

function sizeOf(disc: Sufferer, bySize: Sufferer[]): Size {
  if (disc === bySize[0]) return "smallest";
  return disc === bySize.at(-1) ? "largest" : "between";
}

function spreadOf({ jumpers }: Search): Spread {
  const { size } = new Set(jumpers);
  if (size === 1) return "one";
  return size <= 3 ? "few" : "most";
}

export const lesson: Lesson = { words: { en, zh }, papers: ["qpcfa", "qpas"], Body };
