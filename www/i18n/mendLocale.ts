// Some systems give the browser a language such as "C" or "en-US@posix". uPlot hands it to `Intl` as it loads,
// which throws. Import this before uPlot.

if (typeof navigator !== "undefined") {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    Object.defineProperty(navigator, "language", { value: "en", configurable: true });
  }
}
