import { wordRefusal } from "../../controls/refusal";
import { type Strings, useStrings } from "../../i18n";
import { type FileFault, type Files, MOST_MEGABYTES } from "./useFiles";

export function FileNotice({ refusal }: Pick<Files, "refusal">) {
  const t = useStrings();
  if (!refusal.value) return null;
  const { name, fault } = refusal.value;
  return (
    <section class="notice" aria-label={t.files.notice}>
      <p role="alert">{t.files.refused(name, wordFault(t, fault))}</p>
      <button type="button" class="button" onClick={() => (refusal.value = undefined)}>
        {t.shell.dismiss}
      </button>
    </section>
  );
}

function wordFault(t: Strings, fault: FileFault): string {
  if (fault.kind === "refused") return wordRefusal(t, fault.error);
  return fault.kind === "tooLarge" ? t.files.tooLarge(MOST_MEGABYTES) : t.files.unreadable;
}
