import { useWords } from "../../i18n";
import { Action } from "../../ui/Action";
import { Section } from "./Section";

const WORDS = {
  en: { title: "Film", name: "Make a video or GIF…", note: "A range of the timeline, with captions" },
  zh: { title: "影片", name: "制作视频或 GIF……", note: "时间轴上的一段，带字幕" },
};

export function FilmSection({ onFilm }: { onFilm: () => void }) {
  const { title, name, note } = useWords(WORDS);
  async function open() {
    onFilm();
    return note;
  }
  return (
    <Section title={title}>
      <Action icon="film" name={name} note={note} onAct={open} />
    </Section>
  );
}
