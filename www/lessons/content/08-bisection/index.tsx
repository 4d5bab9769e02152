import { useEffect, useState } from "preact/hooks";
import type { Bracket, RunEnd } from "#wasm/quasipack.js";
import { useWords } from "../../../i18n";
import { usePlayer } from "../../../player/usePlayer";
import type { Lesson, LessonProps } from "../../lesson";
import { Action, Reading } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { only } from "../../parts/layers";
import { Prose } from "../../parts/Prose";
import { RunStage } from "../../parts/RunStage";
import { useNote } from "../../parts/Sitting";
import { useDirector } from "../../parts/useDirector";
import { fits, seeds, useSurvey } from "../../parts/useSurvey";
import { en } from "./en";
import {
  type Answer,
  DISCS,
  DOUBTFUL,
  halvingsOf,
  NARROW_ENOUGH,
  narrowed,
  probeOf,
  widthOf,
} from "./probes";
import { Ruler } from "./Ruler";
import { zh } from "./zh";

const LAYERS = only("overlaps", "pain", "labels");
const SEEDS = seeds(8);
const SURVEY = SEEDS.map((seed) => probeOf(DOUBTFUL, seed));
const FIRST_RADIUS = 20;

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const player = usePlayer(assets, DISCS);
  const direct = useDirector(player);
  const survey = useSurvey(assets, SURVEY);
  const [first, setFirst] = useState<Bracket>();
  const [radius, setRadius] = useState(FIRST_RADIUS);
  const probed = useNote<Answer[]>("answers", []);
  const answers = probed.value;
  const [shown, setShown] = useState<{ seed: string; answer?: Answer }>();
  const guess = useNote<keyof typeof en.doubt.choices>("guess");

  useEffect(() => {
    direct(async (take) => {
      await take.load(DISCS);
      setFirst((await take.seek(0, "probeStart")).bracket);
    });
  }, []);

  function probe(radius: number, seed: string) {
    setRadius(radius);
    direct(async (take) => {
      await take.load(probeOf(radius, seed));
      setShown({ seed });
      const { end } = await take.play("10000");
      if (end?.kind === "notFound") await take.showNearestMiss();
      const answer = { radius, verdict: verdictOf(end) };
      setShown({ seed, answer });
      if (seed === DISCS.seed)
        probed.value = [...probed.value.filter((old) => old.radius !== radius), answer];
    });
  }

  const lucky = survey && SEEDS.filter((_, index) => survey[index] && fits(survey[index]));
  useEffect(() => {
    if (guess.value && lucky?.[0]) probe(DOUBTFUL, lucky[0]);
  }, [guess.value, survey]);

  if (!first) return <Figure player={player}>{null}</Figure>;
  const bracket = narrowed(first, answers);
  const narrowAfter =
    answers.findIndex((_, last) => isNarrow(narrowed(first, answers.slice(0, last + 1)))) + 1;
  const latest = answers.at(-1);
  const refused = answers.findLast(({ verdict }) => verdict === "impossible");
  const below = (
    <>
      <Ruler floor={first.low} {...{ bracket, answers, radius }} onRadius={setRadius} />
      <Action primary onClick={() => probe(radius, DISCS.seed)}>
        {t.probe(radius)}
      </Action>
      <Reading name={t.bracket}>{`${bracket.low.toFixed(2)} – ${bracket.high.toFixed(2)}`}</Reading>
      <Reading name={t.shown(shown?.answer?.radius, shown?.seed)} tone={toneOf(shown?.answer)}>
        {shown ? t.verdicts[shown.answer?.verdict ?? "searching"] : "–"}
      </Reading>
    </>
  );
  return (
    <>
      <Figure player={player} below={below} caption={t.caption}>
        <RunStage source={player} layers={LAYERS} showBest={!shown} />
      </Figure>
      <Prose>
        <p>{t.intro}</p>
        <p>{t.ends(first)}</p>
        <Task
          ask={t.narrow.ask}
          done={narrowAfter > 0}
          response={
            narrowAfter > 0
              ? t.narrow.done(narrowAfter, halvingsOf(first))
              : latest &&
                t.narrow.after(latest, widthOf(bracket), widthOf(narrowed(first, answers.slice(0, -1))))
          }
        />
        <p>{t.bisection}</p>
        <Predict
          ask={t.doubt.ask}
          choices={t.doubt.choices}
          guess={guess.value}
          onGuess={(choice) => (guess.value = choice)}
          outcome={lucky && (lucky.length > 0 ? "some" : "none")}
          response={lucky && t.doubt.response(lucky.length, SEEDS.length, bracket.low)}
        />
        {guess.value && lucky && (
          <fieldset class="seed-row" aria-label={t.doubt.seeds}>
            {SEEDS.map((seed) => (
              <button
                key={seed}
                type="button"
                class="button"
                aria-pressed={seed === shown?.seed}
                aria-label={t.doubt.seed(seed, t.verdicts[lucky.includes(seed) ? "fits" : "notFound"])}
                onClick={() => probe(DOUBTFUL, seed)}
              >
                {seed} {lucky.includes(seed) ? "✓" : "?"}
              </button>
            ))}
          </fieldset>
        )}
        <p>{t.asymmetry}</p>
        <Task
          ask={t.proof.ask}
          done={refused !== undefined}
          response={refused && t.proof.response(refused.radius, first.low)}
        />
        <p>{t.outro}</p>
      </Prose>
    </>
  );
}

const isNarrow = (bracket: Bracket) => widthOf(bracket) <= NARROW_ENOUGH;
const toneOf = (answer?: Answer) => (answer?.verdict === "fits" ? "certified" : undefined);

function verdictOf(end: RunEnd | undefined): Answer["verdict"] {
  return end?.kind === "fits" || end?.kind === "impossible" ? end.kind : "notFound";
}

export const lesson: Lesson = { words: { en, zh }, papers: ["qpcfa", "tsh"], Body };
