import type { SetupEditor } from "../controls/types";
import { type Strings, useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { Notice, NoticeButton } from "../ui/Notice";
import type { Desk, News } from "./desk";

export function FileNotice({ desk, editor }: { desk: Desk; editor: SetupEditor }) {
  const t = useStrings();
  const news = desk.news.value;
  if (!news) return null;
  return (
    <section aria-label={t.files.news.label}>
      <Notice text={wordNews(t, news)} calm={isCalm(news)}>
        {news.kind === "container" && (
          <NoticeButton onAct={() => editor.change(() => goalOf(news))}>
            {t.files.news.useContainer}
          </NoticeButton>
        )}
        <NoticeButton onAct={() => (desk.news.value = undefined)}>{t.shell.dismiss}</NoticeButton>
      </Notice>
    </section>
  );
}

const goalOf = ({ radius, sides }: Extract<News, { kind: "container" }>) =>
  sides ? { box: sides.map(String), aspect: undefined } : { radius: String(radius) };

export const isCalm = ({ kind }: News) => ["reading", "thinned", "container"].includes(kind);

export function wordNews(t: Strings, news: News): string {
  const say = t.files.news;
  if (news.kind === "refused") return say.refused(news.name, wordRefusal(t, news.error));
  if (news.kind !== "container") return say[news.kind](news.name);
  return news.sides ? say.box(news.name, news.sides) : say.container(news.name, news.radius);
}
