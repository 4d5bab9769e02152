import { type Signal, useComputed, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { DEFAULT_LAYERS, Legend } from "../controls/Legend";
import { summariseProblem } from "../controls/problemSummary";
import { useRunInfo } from "../controls/useRunInfo";
import { useStrings } from "../i18n";
import { Narration } from "../panels/Narration";
import { Position } from "../panels/Position";
import { Readout } from "../panels/Readout";
import type { Player } from "../player/types";
import { Stage } from "../stage/Stage";
import { Icon, type IconName } from "../ui/Icon";
import { singleClick } from "../ui/singleClick";
import { type Action, listenForClicker } from "./clicker";
import { leaveFullScreen, toggleFullScreen, useIdle, useWakeLock } from "./screen";
import { useFittedText } from "./useFittedText";
import { useShowWords } from "./words";
import "./show.css";

/** What the buttons and the clicker's keys do. */
export type Remote = Record<"next" | "previous" | "first" | "play" | "pause", () => void> & {
  mark?: () => void;
};

interface Props {
  player: Player;
  remote: Remote;
  running: boolean;
  showBest: Signal<boolean>;
  nav: ComponentChildren;
  /** Stands in for the narration. */
  caption?: ComponentChildren;
  /** A few words that stay beside the step. */
  place?: string;
  /** More controls: in the row of buttons, and above it. */
  children: ComponentChildren;
  scrubber?: ComponentChildren;
  /** For the presenter: it fades with the controls. */
  note?: string;
}

/** A run for a room: the stage, a few large words, and controls that fade. */
export function Show(props: Props) {
  const { player, remote, running, showBest, nav, caption, place, children, scrubber, note } = props;
  const [t, { transport }] = [useShowWords(), useStrings()];
  const layers = useSignal(DEFAULT_LAYERS);
  const { blank, act } = useClicker(remote, running);
  const idle = useIdle();
  const step = useComputed(() => player.view.value?.frame.step);
  const captionBox = useFittedText();
  useWakeLock();
  useEffect(() => leaveFullScreen, []);
  return (
    <div class="show" data-idle={idle.value} data-best={showBest.value} data-step={step}>
      <header class="show-nav show-fades" inert={blank}>
        {nav}
      </header>
      <main inert={blank}>
        <div class="show-stage">
          <Stage source={player} layers={layers} showBest={showBest} bold />
        </div>
        <Title player={player} />
        <Readout source={player} showBest={showBest} />
        <div ref={captionBox} class="show-caption">
          <div aria-live="polite">{caption}</div>
          {!caption && <Narration source={player} showBest={showBest} />}
        </div>
        <Legend source={player} layers={layers} />
        <div class="show-place">
          <Position source={player} />
          <p>{place}</p>
        </div>
        <fieldset class="show-controls show-fades" aria-label={transport.label}>
          {note && (
            <p class="note" role="status">
              {note}
            </p>
          )}
          {scrubber}
          <div class="show-buttons">
            <IconButton icon="earlier" name={t.previous} onAct={() => act("previous")} />
            <button type="button" class="button primary" onClick={singleClick(() => act("toggle"))}>
              <Icon name={running ? "pause" : "play"} />
              {running ? transport.pause : transport.play}
            </button>
            <IconButton icon="later" name={t.next} onAct={() => act("next")} />
            {children}
            {document.fullscreenEnabled && (
              <IconButton icon="fullScreen" name={t.fullScreen} onAct={singleClick(toggleFullScreen)} />
            )}
          </div>
          <KeyHints canMark={remote.mark !== undefined} />
        </fieldset>
      </main>
      {blank && (
        <button
          type="button"
          class="show-blank"
          aria-label={t.unblank}
          onClick={singleClick(() => act("blank"))}
        />
      )}
    </div>
  );
}

/** A blank screen holds the run. Any of the keys brings the picture back, and does nothing more. */
function useClicker(remote: Remote, running: boolean) {
  const blanked = useSignal<{ wasRunning: boolean } | undefined>(undefined);
  const actions: Partial<Record<Action, () => void>> = {
    ...remote,
    toggle: running ? remote.pause : remote.play,
    fullScreen: toggleFullScreen,
    escape: leaveFullScreen,
    blank() {
      blanked.value = { wasRunning: running };
      remote.pause();
    },
  };

  function act(action: Action) {
    if (!blanked.value) return actions[action]?.();
    if (blanked.value.wasRunning) remote.play();
    blanked.value = undefined;
  }

  const latest = useRef(act);
  latest.current = act;
  useLayoutEffect(() => listenForClicker((action) => latest.current(action)), []);
  return { blank: blanked.value !== undefined, act };
}

function Title({ player }: { player: Player }) {
  const t = useStrings();
  const info = useRunInfo(player);
  const problem = useComputed(() => player.view.value?.setup.problem).value;
  return (
    <h1 class="show-title">
      {info && !info.trace ? t.methods[info.method].name : t.shell.title}{" "}
      <span>{info && problem && summariseProblem(t.controls.problem, problem, info)}</span>
    </h1>
  );
}

function IconButton({ icon, name, onAct }: { icon: IconName; name: string; onAct(event: MouseEvent): void }) {
  return (
    <button type="button" class="button" aria-label={name} title={name} onClick={onAct}>
      <Icon name={icon} />
    </button>
  );
}

function KeyHints({ canMark }: { canMark: boolean }) {
  const { hints } = useShowWords();
  const shown = [
    ["← →", hints.move],
    ["Home", hints.first],
    [useStrings().transport.spaceBar, hints.toggle],
    ...(canMark ? [["M", hints.mark]] : []),
    ["B", hints.blank],
    ["F5", hints.fullScreen],
  ];
  return (
    <ul class="show-keys">
      {shown.map(([key, meaning]) => (
        <li key={key}>
          <kbd>{key}</kbd> {meaning}
        </li>
      ))}
    </ul>
  );
}
