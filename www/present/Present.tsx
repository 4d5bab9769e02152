import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo } from "preact/hooks";
import type { InputError } from "#wasm/quasipack.js";
import { type Renewal, renew } from "../fallback/outdated";
import { useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { type LinkFault, writeLink } from "../link/link";
import { isOutdated } from "../link/revision";
import type { ViewProps } from "../link/view";
import { PACES, type Player } from "../player/types";
import { usePlayer } from "../player/usePlayer";
import { Select } from "../ui/Select";
import { singleClick } from "../ui/singleClick";
import { Bookmarks } from "./Bookmarks";
import { Scrubber } from "./Scrubber";
import { Show } from "./Show";
import { losesAny, type Mark, markAt, readTalk, type Talk, withMark, writeTalk } from "./talkLink";
import { useKeptStep } from "./useKeptStep";
import { Walker } from "./walker";
import { useShowWords } from "./words";

const TOUR = "#view=tour&v=1";

export function Present(props: ViewProps) {
  const params = props.params.value;
  const talk = useMemo(() => readTalk(params, props.atHand), [params, props.atHand]);
  return "fault" in talk ? (
    <BadLink nav={props.nav} fault={talk.fault} />
  ) : (
    <Presentation {...props} talk={talk} />
  );
}

function Presentation({ assets, params, go, remember, nav, talk }: ViewProps & { talk: Talk }) {
  const [t, strings] = [useShowWords(), useStrings()];
  const { setup, marks } = talk;
  const player = usePlayer(assets);
  const walker = useWalker(player, marks);
  const { refusal, retry, isOpen, renewal } = useRun(player, talk);
  const showBest = useSignal(false);
  const running = player.playing.value || player.seeking.value;
  const resting = useComputed(() => (player.playing.value ? undefined : player.view.value?.frame)).value;
  const mark = marks.find(({ step }) => step === resting?.step);
  const link = useMemo(() => writeTalk({ ...talk, step: undefined }), [talk]);
  useKeptStep({ params, go }, talk, isOpen ? walker : undefined, renewal?.bookmark.at?.step);
  useLayoutEffect(() => remember(params.peek(), [setup]), [talk]);

  /** Back brings back a bookmark that was removed, or a caption that was written over. */
  function setMarks(to: Mark[]) {
    // A first bookmark begins a new talk, on the run that is on show.
    const run = marks.length === 0 && renewal ? { setup: renewal.bookmark.setup, anchor: undefined } : {};
    go(writeTalk({ ...talk, ...run, marks: to }), losesAny(marks, to) ? "push" : "replace");
  }

  function addMark() {
    const frame = player.view.value?.frame;
    if (frame && marks.every(({ step }) => step !== frame.step)) setMarks(withMark(marks, markAt(frame)));
  }

  if (refusal) return <Refused nav={nav} reason={wordRefusal(strings, refusal)} />;
  const failure = player.failure.value;
  const { next, previous, goTo } = walker;
  const hasMoved = mark && !renewal && !resting?.digest.startsWith(mark.check);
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
      note={renewal && strings.shell.detour.outdated[renewal.outcome]}
    >
      <Select
        label={strings.transport.pace}
        options={PACES}
        names={strings.transport.paces}
        value={player.pace.value}
        onChoose={player.setPace}
      />
      <Bookmarks link={link} marks={marks} current={mark} onAdd={addMark} onChange={setMarks} onGo={goTo} />
      <a class="button" href={TOUR} title={t.tourHint} onClick={singleClick()}>
        {t.tour}
      </a>
    </Show>
  );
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
function useRun(player: Player, { setup, anchor }: Talk) {
  const renewal = useSignal<Renewal | undefined>(undefined);
  const refusal = useSignal<InputError | undefined>(undefined);
  const run = useMemo(() => writeLink(setup), [setup]);
  const opened = useSignal<string | undefined>(undefined);

  async function open() {
    opened.value = undefined;
    player.pause();
    renewal.value = isOutdated(setup) ? await renew({ setup, anchor }, player) : undefined;
    refusal.value = await player.load(renewal.value?.bookmark.setup ?? setup);
    if (!refusal.value) opened.value = run;
  }

  useEffect(() => void open(), [player, run]);
  return { refusal: refusal.value, retry: open, isOpen: opened.value === run, renewal: renewal.value };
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
