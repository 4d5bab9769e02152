import { useLayoutEffect, useState } from "preact/hooks";
import { LanguageProvider, useLanguage, useStrings } from "../i18n";
import { LANGUAGES } from "../i18n/language";
import { Notice, NoticeButton } from "../ui/Notice";
import { handOver } from "./keep/handOver";
import { LazyView } from "./LazyView";
import type { LanguageChoice } from "./languageChoice";
import { SiteLinks, SiteNav } from "./Nav";
import type { Route } from "./route";
import { isViewName } from "./views";
import { Workbench } from "./Workbench";

interface Props {
  route: Route;
  language: LanguageChoice;
}

export function App({ route, language }: Props) {
  const [failed, setFailed] = useState(false);
  return (
    <LanguageProvider language={language.wanted.value} onFailure={() => setFailed(true)}>
      {failed && <LanguageNotice onDismiss={() => setFailed(false)} />}
      <Page route={route} language={language} />
    </LanguageProvider>
  );
}

function Page(props: Props) {
  const { route } = props;
  const { assets, workbench } = route;
  const view = route.view.value;
  useDocumentWords(view);
  const away = view !== undefined;
  // A new view begins at its top, wherever the last one was scrolled to.
  useLayoutEffect(() => void scrollTo(0, 0), [view]);
  return (
    <>
      {workbench && <Workbench {...workbench} assets={assets} away={away} links={<SiteLinks {...props} />} />}
      {away && (
        <LazyView
          key={view}
          name={view}
          assets={assets}
          params={route.params}
          go={route.go}
          handOver={handOver}
          nav={<SiteNav {...props} />}
          atHand={workbench?.session.setup.peek().problem}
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

function LanguageNotice({ onDismiss }: { onDismiss: () => void }) {
  const t = useStrings().shell;
  return (
    <Notice text={t.languageFailed}>
      <NoticeButton onAct={() => location.reload()}>{t.retry}</NoticeButton>
      <NoticeButton onAct={onDismiss}>{t.dismiss}</NoticeButton>
    </Notice>
  );
}
