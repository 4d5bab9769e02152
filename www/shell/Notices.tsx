import { wordRefusal } from "../controls/refusal";
import { type Strings, useStrings } from "../i18n";
import type { Player } from "../player/types";
import { ConflictNotice } from "./ConflictNotice";
import type { BadLink, Session } from "./session";

/** What went wrong with the engine, a choice or the link, and the way on. */
export function Notices({ player, session }: { player: Player; session: Session }) {
  const t = useStrings();
  const failure = player.failure.value;
  const badLink = session.badLink.value;
  const conflict = session.conflict.value;
  if (failure)
    return <Notice text={t.shell.failures[failure]} action={t.shell.retry} onAct={session.retry} />;
  if (conflict) return <ConflictNotice conflict={conflict} player={player} session={session} />;
  if (!badLink) return null;
  const dismiss = () => (session.badLink.value = undefined);
  return <Notice text={wordBadLink(t, badLink)} action={t.shell.dismiss} onAct={dismiss} />;
}

function Notice({ text, action, onAct }: { text: string; action: string; onAct: () => void }) {
  return (
    <div class="notice">
      <p role="alert">{text}</p>
      <button type="button" class="button" onClick={onAct}>
        {action}
      </button>
    </div>
  );
}

function wordBadLink(t: Strings, link: BadLink): string {
  switch (link.kind) {
    case "newer":
      return t.shell.badLink.newer;
    case "fileLeftOut":
      return t.shell.badLink.fileLeftOut(link.name);
    case "badKey":
      return t.shell.badLink.badKey(link.key);
    case "refused":
      return t.shell.badLink.refused(wordRefusal(t, link.error));
  }
}
