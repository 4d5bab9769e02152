import { useComputed, useSignalEffect } from "@preact/signals";
import { useLanguage, useStrings } from "../i18n";
import { LANGUAGES, otherLanguage } from "../i18n/language";
import { query } from "../link/link";
import { singleClick } from "../ui/singleClick";
import { paramsOf } from "./address";
import icon from "./icon.svg";
import type { LanguageChoice } from "./languageChoice";
import type { Route } from "./route";
import "./nav.css";

interface Props {
  route: Route;
  language: LanguageChoice;
}

/** The header's row in every view but the workbench. */
export function SiteNav({ route, language }: Props) {
  const t = useStrings().shell;
  const home = route.leftAt || "#";
  return (
    <div class="site-nav">
      <a class="site-logo" href={home}>
        <img src={icon} alt="" width="22" height="22" />
        <span class="roomy-only">{t.title}</span>
      </a>
      <nav class="site-links" aria-label={t.nav}>
        <a href={route.leftAt || route.visits.firstRun() || "#"} onClick={singleClick()}>
          {t.workbench}
        </a>
        <ViewLinks route={route} />
      </nav>
      <LanguageSwitch language={language} />
    </div>
  );
}

/** The end of the workbench's header. */
export function SiteLinks({ route, language }: Props) {
  const t = useStrings().shell;
  useRememberedRun(route);
  return (
    <div class="workbench-links">
      <nav class="site-links" aria-label={t.nav}>
        <ViewLinks route={route} />
      </nav>
      <LanguageSwitch language={language} />
    </div>
  );
}

function ViewLinks({ route }: { route: Route }) {
  const t = useStrings().shell;
  const { visits, view, workbench } = route;
  const talk = useComputed(() => visits.linkTo("present"));
  // A talk opens at the workbench's step, unless it has been visited since.
  const step = useComputed(() =>
    visits.isSinceWorkbench("present") ? undefined : workbench?.player.view.value?.frame.step,
  );
  const links = {
    learn: view.value === "learn" ? "#view=learn" : visits.linkTo("learn"),
    compare: visits.linkTo("compare"),
    present: useComputed(() => (step.value ? atStep(talk.value, step.value) : talk.value)),
  };
  return (["learn", "compare", "present"] as const).map((name) => (
    <a
      key={name}
      href={links[name]}
      aria-current={name === view.value ? "page" : undefined}
      onClick={singleClick()}
    >
      {t.views[name]}
    </a>
  ));
}

function atStep(address: string, step: number): string {
  const params = paramsOf(address);
  params.set("step", String(step));
  return `#${query([...params])}`;
}

/** The links to the views go by the run that the workbench showed last. */
function useRememberedRun({ workbench, view, visits }: Route): void {
  const run = useComputed(() => (view.value === undefined ? workbench?.player.view.value?.setup : undefined));
  useSignalEffect(() => {
    if (run.value) visits.remember(new URLSearchParams(), [run.value]);
  });
}

/** Names the other language in that language, for someone who cannot read this one. */
function LanguageSwitch({ language }: Pick<Props, "language">) {
  const other = otherLanguage(useLanguage());
  const { name, tag } = LANGUAGES[other];
  return (
    <button
      type="button"
      class="language-switch"
      lang={tag}
      onClick={singleClick(() => language.choose(other))}
    >
      {name}
    </button>
  );
}
