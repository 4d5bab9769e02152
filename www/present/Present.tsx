import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import type { InputError } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { type LinkFault, writeLink } from "../link/link";
import type { ViewProps } from "../link/view";
import { PACES, type Player } from "../player/types";
import { usePlayer } from "../player/usePlayer";
import { Select } from "../ui/Select";
import { Bookmarks } from "./Bookmarks";
import { Scrubber } from "./Scrubber";
import { Show } from "./Show";
import { type Mark, markAt, readTalk, type Talk, withMark, writeTalk } from "./talkLink";
import { Walker } from "./walker";
import { useShowWords } from "./words";

export function Present(props: ViewProps) {
  const params = props.params.value;
  const talk = useMemo(() => readTalk(params, props.atHand), [params, props.atHand]);
  return "fault" in talk ? (
    <BadLink nav={props.nav} fault={talk.fault} />
  ) : (
    <Presentation {...props} talk={talk} />
  );
}

function Presentation({ assets, go, memory, nav, talk }: ViewProps & { talk: Talk }) {
  const [t, strings] = [useShowWords(), useStrings()];
  const { setup, marks } = talk;
  const player = usePlayer(assets);
  const walker = useWalker(player, marks);
  const { refusal, retry } = useRun(player, walker, talk);
  const showBest = useSignal(false);
  const running = player.playing.value || player.seeking.value;
  const resting = useComputed(() => (player.playing.value ? undefined : player.view.value?.frame)).value;
  const mark = marks.find(({ step }) => step === resting?.step);
  const link = useMemo(() => writeTalk(setup, marks), [setup, marks]);
  const setMarks = (to: Mark[]) => go(writeTalk(setup, to), "replace");
  useKeptMarks(memory, talk, setMarks);

  function addMark() {
    const frame = player.view.value?.frame;
    if (frame && marks.every(({ step }) => step !== frame.step)) setMarks(withMark(marks, markAt(frame)));
  }

  if (refusal) return <Refused nav={nav} reason={wordRefusal(strings, refusal)} />;
  const failure = player.failure.value;
  const { next, previous, goTo } = walker;
  const hasMoved = mark && !resting?.digest.startsWith(mark.check);
  return (
    <Show
      {...{ player, running, showBest, nav }}
      remote={{ next, previous, first: () => goTo(0), play: player.play, pause: player.pause, mark: addMark }}
      caption={
        failure ? (
          <Failed text={strings.shell.failures[failure]} onRetry={retry} />
        ) : (
          mark?.caption && <p>{mark.caption}</p>
        )
      }
      place={hasMoved ? t.moved : mark && t.markOf(marks.indexOf(mark) + 1, marks.length)}
      scrubber={<Scrubber player={player} marks={marks} onScrub={goTo} />}
    >
      <Select
        label={strings.transport.pace}
        options={PACES}
        names={strings.transport.paces}
        value={player.pace.value}
        onChoose={player.setPace}
      />
      <Bookmarks link={link} marks={marks} current={mark} onAdd={addMark} onChange={setMarks} onGo={goTo} />
      <a class="button" href="#view=tour&v=1" title={t.tourHint}>
        {t.tour}
      </a>
    </Show>
  );
}

/** The header's link to Present has no bookmarks, so a visit to the workbench would lose them. */
function useKeptMarks(memory: ViewProps["memory"], { setup, marks }: Talk, setMarks: (to: Mark[]) => void) {
  const key = useMemo(() => `marks ${writeLink(setup)}`, [setup]);
  useEffect(() => {
    const kept = memory.get(key) as Mark[] | undefined;
    if (kept?.length && marks.length === 0) setMarks(kept);
  }, [key]);
  useEffect(() => void memory.set(key, marks), [key, marks]);
}

/** Playing stops at each bookmark too. */
function useWalker(player: Player, marks: Mark[]): Walker {
  const walker = useMemo(() => new Walker(player), [player]);
  useEffect(() => walker.dispose, [walker]);
  useLayoutEffect(() => {
    walker.marks = marks.map(({ step }) => step);
    player.breakpoints.value = marks.map(({ step }) => ({ step }));
  }, [player, walker, marks]);
  return walker;
}

/** Opens the talk's run, paused. A change of bookmarks leaves it as it is. */
function useRun(player: Player, walker: Walker, { setup, step }: Talk) {
  const refusal = useSignal<InputError | undefined>(undefined);
  const run = useMemo(() => writeLink(setup), [setup]);

  async function open(at: number | undefined) {
    player.pause();
    refusal.value = await player.load(setup);
    if (at && !refusal.value) await walker.goTo(at);
  }

  useEffect(() => void open(step), [player, run]);
  return { refusal: refusal.value, retry: () => open(player.view.value?.frame.step ?? step) };
}

function Failed({ text, onRetry }: { text: string; onRetry: () => void }) {
  return (
    <div class="show-failure">
      <p role="alert">{text}</p>
      <button type="button" class="button" onClick={onRetry}>
        {useStrings().shell.retry}
      </button>
    </div>
  );
}

function BadLink({ nav, fault }: { nav: ViewProps["nav"]; fault: LinkFault }) {
  const { faults } = useShowWords();
  return (
    <Refused nav={nav} reason={fault.kind === "badKey" ? faults.badKey(fault.key) : faults[fault.kind]} />
  );
}

function Refused({ nav, reason }: { nav: ViewProps["nav"]; reason: string }) {
  const t = useShowWords();
  return (
    <div class="view-stand-in">
      <header>{nav}</header>
      <main>
        <h1>{t.cannotOpen}</h1>
        <p role="alert">{reason}</p>
        <a class="button" href="#view=present&v=1">
          {t.presentDefault}
        </a>
      </main>
    </div>
  );
}
