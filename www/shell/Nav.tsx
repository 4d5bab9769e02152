import { useComputed } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import { useLanguage, useStrings } from "../i18n";
import { LANGUAGES, otherLanguage } from "../i18n/language";
import { writeLink } from "../link/link";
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
        <a href={home}>{t.workbench}</a>
        <ViewLinks route={route} />
      </nav>
      <LanguageSwitch language={language} />
    </div>
  );
}

/** The end of the workbench's header. */
export function SiteLinks({ route, language }: Props) {
  const t = useStrings().shell;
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
  const { workbench, view } = route;
  const run = useComputed(() => writeRun(workbench?.session.setup.value));
  const compare = useComputed(() => `#view=compare&${run.value}`);
  const present = useComputed(() => {
    const step = workbench?.player.view.value?.frame.step;
    return `#view=present&${run.value}${step ? `&step=${step}` : ""}`;
  });
  const links = { learn: "#view=learn", compare, present };
  return (["learn", "compare", "present"] as const).map((name) => (
    <a key={name} href={links[name]} aria-current={name === view.value ? "page" : undefined}>
      {t.views[name]}
    </a>
  ));
}

const writeRun = (setup?: Setup) => (setup ? writeLink(setup).slice(1) : "v=1");

/** Names the other language in that language, for someone who cannot read this one. */
function LanguageSwitch({ language }: Pick<Props, "language">) {
  const other = otherLanguage(useLanguage());
  const { name, tag } = LANGUAGES[other];
  return (
    <button type="button" class="language-switch" lang={tag} onClick={() => language.choose(other)}>
      {name}
    </button>
  );
}
