import { useEffect, useState } from "preact/hooks";
import type { ActionSpaces, Point, Rect } from "#wasm/quasipack.js";
import { useWords } from "../../../i18n";
import { brief } from "../../../i18n/numbers";
import type { View } from "../../../player/types";
import { usePlayer } from "../../../player/usePlayer";
import { singleClick } from "../../../ui/singleClick";
import type { Lesson, LessonProps } from "../../lesson";
import { Action, Reading, Slider } from "../../parts/Controls";
import { Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { only } from "../../parts/layers";
import { Prose } from "../../parts/Prose";
import { RunStage } from "../../parts/RunStage";
import { useNote } from "../../parts/Sitting";
import { useDirector } from "../../parts/useDirector";
import { useCourseWords } from "../../words";
import { JAM } from "../06-jumping/jam";
import { en, type Landing } from "./en";
import { Squares } from "./Squares";
import { zh } from "./zh";

const LAYERS = only("overlaps", "pain", "jump", "labels");

/** The stuck layout as its spaces are listed, with the spaces left by no square, by one, and so on. */
interface Study {
  view: View;
  stages: ActionSpaces[];
}

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const course = useCourseWords();
  const player = usePlayer(assets, JAM);
  const direct = useDirector(player);
  const [study, setStudy] = useState<Study>();
  const [count, setCount] = useState(0);
  const built = useNote("built", false);
  const [chosen, setChosen] = useState<number>();
  const [jumping, setJumping] = useState(false);
  const landings = useNote<Landing[]>("landings", []);

  useEffect(() => {
    direct(async (take) => {
      await take.load(JAM);
      await take.seek(0, "selection");
      const { scene } = await take.step();
      const asked = Array.from({ length: scene.ids.length + 1 }, (_, squares) => player.spacesAmong(squares));
      const stages = (await Promise.all(asked)).filter((spaces) => spaces !== undefined);
      const view = player.view.peek();
      if (view) setStudy({ view, stages });
    });
  }, []);

  const all = study?.view.frame.scene.ids.length ?? 0;
  const [spaces, final] = [study?.stages[count], study?.stages[all]?.ranked ?? []];
  const outlined = spaces?.ranked[(chosen ?? 0) - 1];

  function square(next: number, rank?: number) {
    setJumping(false);
    setCount(next);
    setChosen(rank);
    if (next === all) built.value = true;
  }

  function jump() {
    const rank = (count === all && chosen) || 1;
    const listed = study?.view.frame.events.find((event) => event.kind === "spacesListed");
    const space = final[rank - 1];
    if (!study || !listed || !space) return;
    const { step, scene } = study.view.frame;
    square(all, rank);
    direct(async (take) => {
      await take.load(JAM);
      await take.seek(step);
      setJumping(true);
      await take.hold(500);
      await take.frameAfter(player.edit([{ kind: "move", item: listed.item, to: centreOf(space) }]));
      await take.hold(900);
      await take.play("10", { step: step + 10 }, "descentEnd");
      const { energy } = (await take.play("100", "descentEnd")).scene;
      landings.value = [...landings.value, { rank, before: scene.energy, after: energy }];
    });
  }

  const landing = landings.value.at(-1);
  const below = (
    <>
      <Slider name={t.squares} value={count} min={0} max={all} step={1} onInput={(next) => square(next)} />
      {jumping ? (
        <Reading name={t.energy} tone="overlap">
          {brief(player.view.value?.frame.scene.energy ?? 0)}
        </Reading>
      ) : (
        <Reading name={chosen && outlined ? t.space(chosen) : t.spaces} tone="space">
          {outlined ? sidesOf(outlined) : spaces?.ranked.length}
        </Reading>
      )}
    </>
  );
  return (
    <>
      <Figure
        player={player}
        opens={study && !jumping ? { setup: JAM, at: { step: study.view.frame.step } } : undefined}
        below={below}
        caption={jumping ? t.captions.jump : t.captions.squares}
      >
        {jumping && <RunStage source={player} layers={LAYERS} />}
        {!jumping && study && spaces && (
          <Squares
            {...{ view: study.view, count, spaces, chosen, onChoose: setChosen }}
            label={t.picture(count, spaces.ranked.length)}
          />
        )}
      </Figure>
      <Prose>
        <p>{t.intro}</p>
        {spaces && <p>{t.squaring(spaces.squareSide)}</p>}
        <p>{t.splitting}</p>
        <Task
          ask={t.build.ask}
          done={built.value}
          response={study && count > 0 && t.build.response(changeAt(count, study.stages), count === all)}
        >
          <Action
            primary
            onClick={
              count + 1 < all ? () => square(count + 1) : singleClick(() => square(count === all ? 0 : all))
            }
          >
            {count === all && built.value ? course.reset : t.build.add}
          </Action>
        </Task>
        <p>{t.ranking}</p>
        <Task
          ask={t.jump.ask}
          done={landing !== undefined}
          response={landing && t.jump.response(landing, landings.value)}
        >
          <Slider
            name={t.jump.rank}
            value={(count === all && chosen) || 1}
            min={1}
            max={final.length}
            step={1}
            onInput={(rank) => square(all, rank)}
          />
          <Action primary onClick={jump}>
            {t.jump.go}
          </Action>
        </Task>
        <p>{t.outro}</p>
      </Prose>
    </>
  );
}

const centreOf = ({ left, right, bottom, top }: Rect): Point => [(left + right) / 2, (bottom + top) / 2, 0];

function sidesOf({ left, right, bottom, top }: Rect): string {
  const sides = [right - left, top - bottom].sort((a, b) => a - b);
  return sides.map((side) => side.toFixed(1)).join(" × ");
}

/** What square number `count` did to the list. */
function changeAt(count: number, stages: ActionSpaces[]) {
  const [before = [], after = []] = [count - 1, count].map((squares) =>
    stages[squares]?.ranked.map((rect) => JSON.stringify(rect)),
  );
  const kept = after.filter((space) => before.includes(space)).length;
  return { square: count, broken: before.length - kept, made: after.length - kept, total: after.length };
}

export const lesson: Lesson = { words: { en, zh }, papers: ["qpas"], Body };
