import { type Strings, useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import type { BadLink } from "../link/link";
import { Notice, NoticeButton } from "../ui/Notice";
import type { Bench } from "./bench";
import { useCompareWords, type Words } from "./words";

export function Notices({ bench }: { bench: Bench }) {
  const strings = useStrings();
  const t = useCompareWords().badLink;
  const { shell } = strings;
  const failure = bench.judge.failure.value;
  const fault = bench.fault.value;
  if (failure)
    return (
      <Notice text={shell.failures[failure]}>
        <NoticeButton onAct={bench.retry}>{shell.retry}</NoticeButton>
      </Notice>
    );
  if (bench.outdated.value)
    return (
      <Notice text={shell.detour.outdated.anew} calm>
        <NoticeButton onAct={() => (bench.outdated.value = false)}>{shell.dismiss}</NoticeButton>
      </Notice>
    );
  if (!fault) return null;
  return (
    <Notice text={t.instead(wordFault(strings, t, fault))}>
      <NoticeButton onAct={() => (bench.fault.value = undefined)}>{shell.dismiss}</NoticeButton>
    </Notice>
  );
}

function wordFault(strings: Strings, t: Words["badLink"], fault: BadLink): string {
  if (fault.kind === "badKey") return t.badKey(fault.key);
  if (fault.kind !== "refused") return t[fault.kind];
  return fault.error.cause.kind === "readOnly" ? t.trace : wordRefusal(strings, fault.error);
}
