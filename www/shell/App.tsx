import { useLayoutEffect, useState } from "preact/hooks";
import { LanguageProvider, useLanguage, useStrings } from "../i18n";
import { LANGUAGES } from "../i18n/language";
import { DEFAULT_SETUP, writeLink } from "../link/link";
import { Guard } from "../ui/Guard";
import { Notice, NoticeButton } from "../ui/Notice";
import { paramsOf } from "./address";
import { handOver } from "./keep/handOver";
import { useProblemAtHand } from "./keep/useProblemAtHand";
import type { LanguageChoice } from "./languageChoice";
import { SiteLinks, SiteNav } from "./Nav";
import type { Route } from "./route";
import { UnknownView } from "./ViewStandIn";
import { isViewName, VIEWS } from "./views";
import { Workbench } from "./Workbench";
import "./unloaded.css";

interface Props {
  route: Route;
  language: LanguageChoice;
}

export function App({ route, language }: Props) {
  const [failed, setFailed] = useState(false);
  return (
    <LanguageProvider language={language.wanted.value} onFailure={() => setFailed(true)}>
      {failed && <LanguageNotice onDismiss={() => setFailed(false)} />}
      <Guard
        showing={route.params.value}
        onFailure={() => route.workbench?.player.pause()}
        wayOut={<Afresh route={route} />}
      >
        <Page route={route} language={language} />
      </Guard>
    </LanguageProvider>
  );
}

function Page(props: Props) {
  const { route } = props;
  const { assets, workbench } = route;
  const view = route.view.value;
  useDocumentWords(view);
  const away = view !== undefined;
  const atHand = useProblemAtHand(route.params.value, workbench?.session.setup.peek().problem);
  const View = isViewName(view) ? VIEWS[view] : UnknownView;
  // A new view begins at its top, wherever the last one was scrolled to.
  useLayoutEffect(() => void scrollTo(0, 0), [view]);
  return (
    <>
      {workbench && <Workbench {...workbench} assets={assets} away={away} links={<SiteLinks {...props} />} />}
      {away && atHand && (
        <View
          key={view}
          assets={assets}
          params={route.params}
          go={route.go}
          handOver={handOver}
          remember={route.visits.remember}
          // An embed sits in someone else's page, where our links do not belong.
          nav={view !== "embed" && <SiteNav {...props} />}
          atHand={atHand.problem}
        />
      )}
    </>
  );
}

function useDocumentWords(view: string | undefined): void {
  const language = useLanguage();
  const t = useStrings().shell;
  useLayoutEffect(() => {
    document.documentElement.lang = LANGUAGES[language].tag;
    document.title = isViewName(view) ? `${t.views[view]} · ${t.title}` : t.title;
    document.querySelector("meta[name=description]")?.setAttribute("content", t.description);
  }, [language, t, view]);
}

/** A new page, as this one's state may be at fault. Back returns to the user's run. */
function Afresh({ route }: { route: Route }) {
  function leave() {
    route.go(paramsOf(writeLink(DEFAULT_SETUP)));
    location.reload();
  }
  return <NoticeButton onAct={leave}>{useStrings().shell.afresh}</NoticeButton>;
}

function LanguageNotice({ onDismiss }: { onDismiss: () => void }) {
  const t = useStrings().shell;
  return (
    <Notice text={t.languageFailed}>
      <NoticeButton onAct={() => location.reload()}>{t.retry}</NoticeButton>
      <NoticeButton onAct={onDismiss}>{t.dismiss}</NoticeButton>
    </Notice>
  );
}
