import { useRunInfo } from "../controls/useRunInfo";
import { downloadRun } from "../export/download";
import { type Strings, useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import type { BadLink } from "../link/link";
import { DEFAULT_SETUP } from "../link/link";
import type { Player } from "../player/types";
import { Notice, NoticeButton } from "../ui/Notice";
import { ConflictNotice } from "./ConflictNotice";
import type { Dropped } from "./carry";
import { DetourNotice } from "./DetourNotice";
import type { News } from "./news";
import type { Session } from "./session";

interface Props {
  player: Player;
  session: Session;
}

/** The most pressing thing to say of the engine, the run or storage, and the way on. */
export function Notices({ player, session }: Props) {
  const t = useStrings().shell;
  const failure = player.failure.value;
  const news = session.news.value;
  if (failure)
    return (
      <Notice text={t.failures[failure]}>
        <NoticeButton onAct={session.retry}>{t.retry}</NoticeButton>
      </Notice>
    );
  if (news) return <NewsNotice news={news} player={player} session={session} />;
  return session.atRisk.value ? <RiskNotice player={player} session={session} /> : null;
}

function NewsNotice({ news, player, session }: Props & { news: News }) {
  const t = useStrings();
  const dismiss = (
    <NoticeButton onAct={() => (session.news.value = undefined)}>{t.shell.dismiss}</NoticeButton>
  );
  switch (news.kind) {
    case "conflict":
      return (
        <ConflictNotice conflict={news.conflict} dropped={news.dropped} player={player} session={session} />
      );
    case "detour":
      return <DetourNotice detour={news.detour} session={session} />;
    case "badLink":
      return <Notice text={wordBadLink(t, news.fault)}>{dismiss}</Notice>;
    case "dropped":
      return (
        <Notice text={wordDropped(t, news.dropped)} calm>
          <NoticeButton onAct={session.undo}>{t.shell.undoChange}</NoticeButton>
          {dismiss}
        </Notice>
      );
    case "resumed":
      return (
        <Notice text={t.shell.resumed} calm>
          <NoticeButton onAct={() => session.replace(DEFAULT_SETUP)}>{t.shell.afresh}</NoticeButton>
          {dismiss}
        </Notice>
      );
  }
}

function RiskNotice({ player, session }: Props) {
  const t = useStrings();
  const isTrace = useRunInfo(player)?.trace;
  return (
    <Notice text={t.shell.atRisk}>
      {!isTrace && <NoticeButton onAct={() => downloadRun(player)}>{t.share.save.name}</NoticeButton>}
      <NoticeButton onAct={session.dismissRisk}>{t.shell.dismiss}</NoticeButton>
    </Notice>
  );
}

function wordDropped({ shell: { dropped: say } }: Strings, dropped: Dropped): string {
  const counted = (["edits", "settings"] as const).flatMap((part) =>
    dropped[part] ? say[part](dropped[part]) : [],
  );
  const whole = (["steps", "layout", "masses"] as const).flatMap((part) => (dropped[part] ? say[part] : []));
  return (dropped.keptItems ? say.keptItems : "") + say.all([...counted, ...whole]);
}

function wordBadLink(t: Strings, link: BadLink): string {
  switch (link.kind) {
    case "omitted":
      return t.shell.badLink.omitted(link.name);
    case "badKey":
      return t.shell.badLink.badKey(link.key);
    case "refused":
      return t.shell.badLink.refused(wordRefusal(t, link.error));
    default:
      return t.shell.badLink[link.kind];
  }
}
