import { useComputed } from "@preact/signals";
import { iframeSnippet } from "../../embed/snippet";
import { download } from "../../export/download";
import { useLanguage, useStrings, useWords } from "../../i18n";
import { shareableLink } from "../../link/link";
import { usePersisted } from "../../offline/persistence";
import { addressToShare, IS_WHOLE_SITE, isHosted, isOnThisComputer } from "../../offline/site";
import type { Player } from "../../player/types";
import { Action } from "../../ui/Action";
import { copyText } from "../../ui/copy";
import { linkToRun } from "./linkToRun";
import { Section } from "./Section";
import { en } from "./words/en";
import { zh } from "./words/zh";

const SINGLE_FILE = "quasipack.html";

/** Takes the run into another page, or the whole page onto a disk. */
export function Elsewhere({ player }: { player: Player }) {
  const words = useWords({ en, zh });
  const persisted = usePersisted();
  if (!isHosted()) return null;
  return (
    <Section title={words.title}>
      <EmbedAction player={player} />
      {IS_WHOLE_SITE && <SingleFileAction />}
      {navigator.serviceWorker?.controller && (
        <p class="note">
          {words.offline} {persisted ? words.persisted : words.notPersisted}
        </p>
      )}
    </Section>
  );
}

function EmbedAction({ player }: { player: Player }) {
  const { copied } = useStrings().share.link;
  const words = useWords({ en, zh }).embed;
  const language = useLanguage();
  const setup = useComputed(() => player.view.value?.setup);
  const hash = useComputed(() => setup.value && shareableLink(setup.value)).value;
  if (!hash) return null;
  const copy = async () => {
    const snippet = iframeSnippet(addressToShare((await linkToRun(player)) ?? hash), language);
    return (await copyText(snippet, words.copyByHand)) ? copied : words.shown;
  };
  const caveat = isOnThisComputer(location.hostname) ? words.local : undefined;
  return <Action icon="code" name={words.name} note={words.note} caveat={caveat} onAct={copy} />;
}

function SingleFileAction() {
  const { downloaded } = useStrings().share;
  const words = useWords({ en, zh }).file;
  async function save() {
    const file = await fetch(SINGLE_FILE)
      .then((response) => (response.ok ? response.blob() : undefined))
      .catch(() => undefined);
    return file && download(SINGLE_FILE, file) && downloaded;
  }
  const caveat = navigator.onLine ? undefined : words.needsNetwork;
  return <Action icon="download" name={words.name} note={words.note} caveat={caveat} onAct={save} />;
}
