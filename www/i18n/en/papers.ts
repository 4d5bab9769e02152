const list = new Intl.ListFormat("en");

/** Papers by their years, such as "the 2013 and 2016 papers". */
export function papersOf(years: number[]): string {
  const names = [...new Set(years)].sort((a, b) => a - b).map(String);
  return `the ${list.format(names)} ${years.length === 1 ? "paper" : "papers"}`;
}
