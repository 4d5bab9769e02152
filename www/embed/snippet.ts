import type { Language } from "../i18n";

const STYLE = "width: 100%; height: 520px; border: 1px solid #8884; border-radius: 12px";

/** The HTML that shows a run in another page. `link` is the run's full address. */
export function iframeSnippet(link: string, language: Language): string {
  const source = `${link.replace("#", "#view=embed&")}&lang=${language}`.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Quasipack" loading="lazy" style="${STYLE}"></iframe>`;
}
