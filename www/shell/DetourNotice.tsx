import { type Strings, useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { Notice, NoticeButton } from "../ui/Notice";
import type { Detour } from "./detour";
import type { Session } from "./session";

/** Says why a run is not at its step, and offers the layouts that were stored with it. */
export function DetourNotice({ detour, session }: { detour: Detour; session: Session }) {
  const t = useStrings();
  const { reason, bookmark, from } = detour;
  const others = (["live", "best"] as const).filter((which) => which !== from && bookmark.at?.[which]);
  const canReplay = reason === "cancelled" || reason === "unfinished";
  return (
    <Notice text={wordDetour(t, detour)} calm={reason === "cancelled" || reason === "outdated"}>
      {others.map((which) => (
        <NoticeButton key={which} onAct={() => session.goOnFrom(detour, which)}>
          {t.shell.detour.open[which]}
        </NoticeButton>
      ))}
      {canReplay && (
        <NoticeButton onAct={() => session.reopen(bookmark)}>{t.shell.detour.replay}</NoticeButton>
      )}
      <NoticeButton onAct={() => (session.news.value = undefined)}>{t.shell.dismiss}</NoticeButton>
    </Notice>
  );
}

function wordDetour(t: Strings, { reason, bookmark, error, from }: Detour): string {
  const { reasons, showing, outdated } = t.shell.detour;
  if (reason === "outdated") return outdated[from ?? "anew"];
  const step = bookmark.at?.step ?? 0;
  const otherwise = {
    differs: showing.replay,
    unfinished: showing.defaultRun,
    cancelled: "",
    crashed: "",
    refused: "",
  };
  const sentences = [
    reasons[reason](step),
    error && wordRefusal(t, error),
    from ? showing[from] : otherwise[reason],
  ];
  return sentences.filter(Boolean).join(" ");
}
