import type { Paper } from "./lesson";
import { useCourseWords } from "./words";

export function Credits({ papers }: { papers: Paper[] }) {
  const t = useCourseWords();
  if (papers.length === 0) return null;
  return (
    <section class="credits">
      <h2>{t.sources}</h2>
      <ul>
        {papers.map((paper) => (
          <li key={paper}>
            <b>{paper.toUpperCase()}</b> {t.papers[paper]}
          </li>
        ))}
      </ul>
    </section>
  );
}
