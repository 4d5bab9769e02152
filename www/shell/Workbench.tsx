import { useComputed, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useMemo } from "preact/hooks";
import { createCommands } from "../controls/commands";
import { listenForShortcuts } from "../controls/keyboard";
import { DEFAULT_LAYERS, Legend } from "../controls/Legend";
import { Shortcuts } from "../controls/Shortcuts";
import { Transport } from "../controls/Transport";
import { ForkBar } from "../debug/inspect/ForkBar";
import { followTrail } from "../debug/inspect/trail";
import type { EngineAssets } from "../engine/protocol";
import { useFilm } from "../film/useFilm";
import { useGallery } from "../gallery/useGallery";
import { Candidates } from "../panels/Candidates";
import { CentroidGauge } from "../panels/CentroidGauge";
import { Narration } from "../panels/Narration";
import { Position } from "../panels/Position";
import { Readout } from "../panels/Readout";
import type { Player } from "../player/types";
import { Arena } from "../race/arena";
import { RaceBar } from "../race/RaceBar";
import { Stage } from "../stage/Stage";
import { BreakWhen, BrokeAt } from "../timeline/BreakWhen";
import { SeekProgress } from "../timeline/SeekProgress";
import { Timeline } from "../timeline/Timeline";
import { onDemand } from "../ui/onDemand";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { useOpenTab } from "./openTab";
import { Sidebar } from "./Sidebar";
import { SkipButton } from "./SkipButton";
import type { Session } from "./session";
import { useDesk } from "./useDesk";
import { useOneColumn } from "./useOneColumn";
import { WinnerBar } from "./WinnerBar";
import "./workbench.css";

const RacePanel = onDemand(async () => (await import("../race/RacePanel")).RacePanel);

interface Props {
  player: Player;
  session: Session;
  /** For work that needs a worker of its own. */
  assets: EngineAssets;
  /** To the other views and the other language. */
  links: ComponentChildren;
  /** While another view shows, the workbench draws nothing and keeps its state. */
  away: boolean;
}

export function Workbench({ player, session, assets, links, away }: Props) {
  const helpId = useId();
  const commands = useMemo(() => createCommands(player, helpId), [player, helpId]);
  const layers = useSignal(DEFAULT_LAYERS);
  const { focus, showBest } = session;
  const tab = useOpenTab(player, focus);
  useEffect(() => followTrail(player, focus), [player, focus]);
  const arena = useMemo(() => new Arena(assets, player, session.keepWinner), [assets, player, session]);
  const race = arena.race.value;
  const oneColumn = useOneColumn();
  // A race opens on its live layout, as every new run does.
  useEffect(() => {
    if (race) showBest.value = false;
  }, [race, showBest]);
  const gallery = useGallery(session.replay);
  const film = useFilm(player, assets, layers);
  const desk = useDesk({ player, editor: session }, () => {
    if (tab.value !== "why") tab.value = "explain";
  });
  const runAttributes = useRunAttributes(player);
  // The keys must not move a run that is out of sight.
  useEffect(() => (race || away ? undefined : listenForShortcuts(commands)), [commands, race, away]);
  useEffect(() => (away ? race?.stop() : undefined), [race, away]);
  if (away) return null;

  return (
    <div class="workbench" {...runAttributes}>
      <SkipButton />
      <Header
        player={player}
        editor={session}
        desk={desk}
        tab={tab}
        racing={race !== undefined}
        showBest={showBest}
        onGallery={gallery.open}
        onFilm={film.open}
        links={links}
      />
      {gallery.dialog}
      {film.dialog}
      <main>
        <Notices player={player} session={session} />
        <SeekProgress player={player} />
        <div class="area-readout">
          <Readout source={arena} showBest={showBest} />
        </div>
        <div class="area-stage">
          <Stage
            source={arena}
            layers={layers}
            showBest={showBest}
            {...(race ? {} : { focus, editor: player })}
          />
        </div>
        {oneColumn && !race && (
          <div key="sentence" class="area-sentence">
            <Narration source={player} showBest={showBest} />
          </div>
        )}
        <div class="area-legend">
          <Legend source={arena} layers={layers} focus={race ? undefined : focus} />
        </div>
        <div class="area-instruments">
          <CentroidGauge source={arena} showBest={showBest} />
          <Candidates source={arena} seek={race ? undefined : player.seek} />
        </div>
        <div class="area-sidebar">
          {race ? (
            <RacePanel race={race} onReplay={session.replay} />
          ) : (
            <Sidebar
              player={player}
              focus={focus}
              tab={tab}
              showBest={showBest}
              editor={session}
              assets={assets}
              onRace={arena.enter}
            />
          )}
          {!race && <WinnerBar session={session} />}
          {!race && <ForkBar player={player} assets={assets} undoer={session} />}
        </div>
        <div class="area-transport">
          {race ? <RaceBar arena={arena} race={race} /> : <Transport player={player} commands={commands} />}
        </div>
        <div class="area-position">
          <Position source={arena} />
          {!race && <Shortcuts id={helpId} />}
        </div>
        <div class="area-timeline">
          {race ? (
            <Timeline source={arena} showBest={showBest} />
          ) : (
            <Timeline source={arena} player={player} showBest={showBest}>
              <BrokeAt player={player} />
              <BreakWhen player={player} focus={focus} />
            </Timeline>
          )}
        </div>
      </main>
    </div>
  );
}

/** The engine's state, for tests. Signals as attributes spare the page a render on every frame. */
function useRunAttributes({ view, playing }: Player) {
  return {
    "data-step": useComputed(() => view.value?.frame.step),
    "data-phase": useComputed(() => view.value?.frame.phase),
    "data-digest": useComputed(() => view.value?.frame.digest),
    "data-playing": useComputed(() => String(playing.value)),
  };
}
