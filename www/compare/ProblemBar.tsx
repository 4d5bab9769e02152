import { useEffect, useMemo, useState } from "preact/hooks";
import { GoalPicker } from "../controls/GoalPicker";
import { ProblemPicker } from "../controls/ProblemPicker";
import { Desk } from "../files/desk";
import { Intake } from "../files/Intake";
import { OpenButton } from "../files/OpenButton";
import { OwnItems } from "../files/OwnItems";
import { useStrings } from "../i18n";
import { query } from "../link/link";
import { addressToShare } from "../offline/site";
import { copyText } from "../ui/copy";
import { Icon } from "../ui/Icon";
import type { Bench } from "./bench";
import { useCompareWords } from "./words";

const NEWS_MILLISECONDS = 3000;

interface Props {
  bench: Bench;
  link: () => URLSearchParams;
}

/** What all lanes share, chosen with the workbench's own pickers. */
export function ProblemBar({ bench, link }: Props) {
  const t = useCompareWords();
  const controls = { player: bench.judge, editor: bench.problemEditor };
  const desk = useMemo(() => new Desk(controls, () => undefined), [bench]);
  useEffect(() => desk.reader.close, [desk]);
  return (
    <>
      <div class="compare-problem">
        <h1>{t.title}</h1>
        <fieldset aria-label={t.problem} disabled={!bench.judge.catalogue.value}>
          <ProblemPicker {...controls} ownItems={(close) => <OwnItems desk={desk} onDone={close} />} />
          <GoalPicker {...controls} single={false} />
          <OpenButton onFile={desk.open} />
          <CopyLink link={link} />
        </fieldset>
      </div>
      <Intake desk={desk} editor={controls.editor} />
    </>
  );
}

function CopyLink({ link }: Pick<Props, "link">) {
  const t = useCompareWords().copy;
  const { copyByHand } = useStrings().share.link;
  const [news, setNews] = useState<"done" | "tooLarge">();
  useEffect(() => {
    const timer = setTimeout(() => setNews(undefined), NEWS_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [news]);

  async function copy() {
    const params = link();
    if (params.has("omitted")) return setNews("tooLarge");
    const url = addressToShare(`#${query([...params])}`);
    if (await copyText(url, copyByHand)) setNews("done");
  }

  return (
    <button type="button" class="button" onClick={copy}>
      <Icon name={news === "done" ? "check" : "link"} />
      <span class={news === "tooLarge" ? undefined : "roomy-only"} aria-live="polite">
        {t[news ?? "action"]}
      </span>
    </button>
  );
}
