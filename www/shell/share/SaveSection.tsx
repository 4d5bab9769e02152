import { useRunInfo } from "../../controls/useRunInfo";
import { downloadRun } from "../../export/download";
import { useStrings } from "../../i18n";
import type { Player } from "../../player/types";
import { Action } from "../../ui/Action";
import { Section } from "./Section";

export function SaveSection({ player }: { player: Player }) {
  const t = useStrings().share;
  if (useRunInfo(player)?.trace) return null;
  const save = async () => (await downloadRun(player)) && t.downloaded;
  return (
    <Section title={t.save.title}>
      <Action icon="download" name={t.save.name} note={t.save.note} onAct={save} />
    </Section>
  );
}
