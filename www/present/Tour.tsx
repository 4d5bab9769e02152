import { useComputed } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { useRunInfo } from "../controls/useRunInfo";
import { useStrings } from "../i18n";
import type { ViewProps } from "../link/view";
import { certifiedSize } from "../panels/facts";
import type { Player } from "../player/types";
import { usePlayer } from "../player/usePlayer";
import { singleClick } from "../ui/singleClick";
import { Conductor, type Part } from "./conductor";
import { SIGHT_COUNT, setupOf } from "./itinerary";
import { Show } from "./Show";
import { writeTalk } from "./talkLink";
import { useShowWords } from "./words";

export function Tour({ assets, params, go, nav }: ViewProps) {
  const t = useShowWords();
  const player = usePlayer(assets);
  const conductor = useMemo(() => new Conductor(player, readTurn(params.peek())), [player]);
  useEffect(() => conductor.start(), [conductor]);
  const turn = conductor.turn.value;
  useEffect(() => {
    if (params.peek().get("view") === "tour" && turn !== readTurn(params.peek()))
      go(writeTurn(turn), "replace");
  }, [turn]);
  return (
    <Show
      player={player}
      remote={conductor}
      running={!conductor.paused.value}
      showBest={conductor.showBest}
      nav={nav}
      caption={useCaption(player, conductor.part.value)}
      place={t.turnOf((turn % SIGHT_COUNT) + 1, SIGHT_COUNT)}
    >
      <a class="button" href={`#${writeTalk({ setup: setupOf(turn), marks: [] })}`} onClick={singleClick()}>
        {t.presentThis}
      </a>
    </Show>
  );
}

/** The address counts turns from 1, as the page does. */
const writeTurn = (turn: number) => new URLSearchParams({ view: "tour", v: "1", turn: String(turn + 1) });

function readTurn(params: URLSearchParams): number {
  const text = params.get("turn") ?? "";
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) - 1 : 0;
}

/** The narration speaks while the run moves, and of a run that has reached its own end. */
function useCaption(player: Player, part: Part) {
  const [t, { methods, shell }] = [useShowWords(), useStrings()];
  const info = useRunInfo(player);
  const failure = player.failure.value;
  const bestSoFar = useComputed(() => {
    const { frame, info } = player.view.value ?? {};
    return frame?.best && info && !frame.end ? certifiedSize(frame.best.radius, frame, info) : undefined;
  }).value;
  if (failure) return <p role="status">{failure === "no-wasm" ? shell.failures[failure] : t.recovering}</p>;
  if (part === "result" && bestSoFar) return <p>{t.bestSoFar(bestSoFar)}</p>;
  if (part !== "title" || !info) return undefined;
  const { title, summary } = methods[info.method];
  return (
    <>
      <h2>{title}</h2>
      <p>{summary}</p>
    </>
  );
}
