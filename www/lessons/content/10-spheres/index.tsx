import { useEffect, useState } from "preact/hooks";
import { useWords } from "../../../i18n";
import { count, roundedUp } from "../../../i18n/numbers";
import { DEFAULT_SETUP, writeLink } from "../../../link/link";
import type { Player } from "../../../player/types";
import { usePlayer } from "../../../player/usePlayer";
import type { Lesson, LessonProps } from "../../lesson";
import { Action, Reading, Slider } from "../../parts/Controls";
import { Predict } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { only } from "../../parts/layers";
import { Pair } from "../../parts/Pair";
import { Prose } from "../../parts/Prose";
import { RunStage } from "../../parts/RunStage";
import { useNote, useWatch } from "../../parts/Sitting";
import { type Take, useDirector } from "../../parts/useDirector";
import { fits } from "../../parts/useSurvey";
import { en } from "./en";
import { DISCS_THAT_FIT, FLAT, spheresOf } from "./runs";
import { useRace } from "./useRace";
import { zh } from "./zh";

const LAYERS = only("overlaps", "pain");
const COUNTS = { 10: "10", 13: "13", 18: "18", 27: "27" };
const MOST_SPHERES = 27;
const LINKS = { compare: "#view=compare&v=1", workbench: writeLink(DEFAULT_SETUP) };

type Saving = keyof typeof en.race.choices;

/** How many spheres are on show, and whether they fit, once that is known. */
interface Filling {
  spheres: number;
  fits?: boolean;
}

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const player = usePlayer(assets, FLAT);
  const direct = useDirector(player);
  const race = useRace(assets);
  const [racing, setRacing] = useState(false);
  const [filling, setFilling] = useState<Filling>();
  const most = useNote<number>("most");
  const guess = useNote<string>("guess");
  const saving = useNote<Saving>("saving");
  useWatch(player, ...race.players);

  useEffect(() => {
    direct(async (take) => {
      await take.load(FLAT);
      await take.play("flat-out");
    });
  }, []);

  async function fill(take: Take, spheres: number): Promise<boolean> {
    await take.load(spheresOf(spheres));
    setFilling({ spheres });
    const found = fits({ frame: await take.play("10000") });
    if (!found) await take.showNearestMiss();
    setFilling({ spheres, fits: found });
    return found;
  }

  function guessCount(choice: string) {
    guess.value = choice;
    setRacing(false);
    direct(async (take) => {
      let spheres = DISCS_THAT_FIT;
      while (await fill(take, spheres + 1)) {
        spheres++;
        await take.hold(450);
      }
      await take.hold(1200);
      await fill(take, spheres);
      most.value = spheres;
    });
  }

  function tryCount(spheres: number) {
    setFilling({ spheres });
    direct(async (take) => void (await fill(take, spheres)));
  }

  function guessSaving(choice: Saving) {
    saving.value = choice;
    setRacing(true);
    race.start();
  }

  const [slow, fast] = race.costs ?? [];
  const verdict = filling && (filling.fits === undefined ? "searching" : filling.fits ? "fits" : "notFound");
  const fillingControls = filling && verdict && (
    <>
      {most.value ? (
        <Slider
          name={t.spheres}
          value={filling.spheres}
          min={2}
          max={MOST_SPHERES}
          step={1}
          onInput={tryCount}
        />
      ) : (
        <Reading name={t.spheres}>{filling.spheres}</Reading>
      )}
      <Reading name={t.answer} tone={filling.fits ? "certified" : undefined}>
        {t.verdicts[verdict]}
      </Reading>
    </>
  );
  const raceControls = (
    <>
      <Slider
        name={t.work}
        value={race.share}
        text={count(race.work)}
        min={0}
        max={1}
        step={0.005}
        onInput={race.scrub}
      />
      <Action onClick={race.nextSeed}>{t.race.again}</Action>
    </>
  );
  const sides = race.players.map((racer, side) => ({
    heading: <Standing name={side === 0 ? t.names.tsh : t.names.fast} player={racer} />,
    stage: <RunStage source={racer} layers={LAYERS} />,
  }));
  return (
    <>
      <Figure
        player={racing ? race.players[1] : player}
        below={racing ? raceControls : fillingControls}
        caption={racing ? t.captions.race(race.seed) : filling ? t.captions.spheres : t.captions.discs}
      >
        {racing ? <Pair sides={sides} /> : <RunStage source={player} layers={LAYERS} />}
      </Figure>
      <Prose>
        <p>{t.intro}</p>
        <Predict
          ask={t.count.ask}
          choices={COUNTS as Record<string, string>}
          guess={guess.value}
          onGuess={guessCount}
          outcome={most.value?.toString()}
          response={most.value && t.count.response(most.value)}
        />
        <p>{t.fast}</p>
        <p>{t.release}</p>
        <Predict
          ask={t.race.ask}
          choices={t.race.choices}
          guess={saving.value}
          onGuess={guessSaving}
          outcome={slow && fast ? savingOf(fast / slow) : undefined}
          response={slow && fast && t.race.response(slow, fast)}
        />
        <h2>{t.closing.title}</h2>
        <p>{t.closing.recap}</p>
        <p>{t.closing.onward(LINKS)}</p>
      </Prose>
    </>
  );
}

function Standing({ name, player }: { name: string; player: Player }) {
  const t = useWords({ en, zh }).standing;
  const frame = player.view.value?.frame;
  const best = frame?.best && roundedUp(frame.best.radius, 4);
  return (
    <>
      <b>{name}</b>
      <br />
      {frame && best && frame.end?.kind === "targetReached" ? (
        <b class="tone-certified">{t.done(best, frame.evaluations)}</b>
      ) : (
        frame && (frame.end && best ? t.missed(best) : t.wall(frame.scene.container.toFixed(3)))
      )}
    </>
  );
}

function savingOf(ratio: number): Saving {
  if (ratio < 1 / 4) return "quarter";
  return ratio < 3 / 4 ? "half" : "same";
}

export const lesson: Lesson = { words: { en, zh }, papers: ["tsh"], Body };
