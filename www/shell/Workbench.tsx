import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useEffect, useId, useMemo } from "preact/hooks";
import { createCommands } from "../controls/commands";
import { DEFAULT_LAYERS, Legend } from "../controls/Legend";
import { Shortcuts } from "../controls/Shortcuts";
import { Transport } from "../controls/Transport";
import type { EngineAssets } from "../engine/protocol";
import { Candidates } from "../panels/Candidates";
import { CentroidGauge } from "../panels/CentroidGauge";
import { Position } from "../panels/Position";
import { Readout } from "../panels/Readout";
import { Timeline } from "../panels/Timeline";
import type { Player } from "../player/types";
import { Stage } from "../stage/Stage";
import { Header } from "./Header";
import { listenForShortcuts } from "./keyboard";
import { Notices } from "./Notices";
import { Sidebar } from "./Sidebar";
import type { Session } from "./session";
import "./workbench.css";

interface Props {
  player: Player;
  session: Session;
  /** For work that needs a worker of its own. */
  assets: EngineAssets;
}

export function Workbench({ player, session, assets }: Props) {
  const helpId = useId();
  const commands = useMemo(() => createCommands(player, helpId), [player, helpId]);
  const layers = useSignal(DEFAULT_LAYERS);
  const showBest = useShowBest(player);
  useEffect(() => listenForShortcuts(commands), [commands]);

  return (
    <div class="workbench" {...useRunAttributes(player)}>
      <Header player={player} editor={session} />
      <main>
        <Notices player={player} session={session} />
        <div class="area-readout">
          <Readout source={player} showBest={showBest} />
        </div>
        <div class="area-stage">
          <Stage source={player} layers={layers} showBest={showBest} />
        </div>
        <div class="area-legend">
          <Legend source={player} layers={layers} />
        </div>
        <div class="area-instruments">
          <CentroidGauge source={player} />
          <Candidates source={player} />
        </div>
        <div class="area-sidebar">
          <Sidebar player={player} editor={session} assets={assets} />
        </div>
        <div class="area-transport">
          <Transport player={player} commands={commands} />
        </div>
        <div class="area-position">
          <Position source={player} />
          <Shortcuts id={helpId} />
        </div>
        <div class="area-timeline">
          <Timeline source={player} />
        </div>
      </main>
    </div>
  );
}

/** Every new run opens on its live layout. */
function useShowBest(player: Player) {
  const showBest = useSignal(false);
  const runId = useComputed(() => player.view.value?.runId);
  useSignalEffect(() => {
    if (runId.value !== undefined) showBest.value = false;
  });
  return showBest;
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
