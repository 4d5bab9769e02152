import { brief, count } from "../../i18n/numbers";

const list = new Intl.ListFormat("en-GB");
const odds = (chance: number) =>
  chance < 0.001 ? "less than 0.1%" : `${Number((100 * chance).toPrecision(2))}%`;

export const en = {
  title: "Compare",
  problem: "The problem that all lanes share",
  copy: { action: "Copy link", done: "Copied", tooLarge: "This problem is too large for a link." },
  questions: {
    label: "Questions to start from",
    spaces: "Do action spaces beat random points?",
    tabu: "Does tabu help?",
    methods: "Which method wins?",
    luck: "How much is luck?",
  },
  caveat: {
    any: "A win here holds only for this problem, these settings and this budget.",
    spaces: {
      text: "We picked this by trial, and other settings can reverse the result.",
      action: "Try other settings",
    },
    spacesAgain: {
      text: "We picked these by trial too. Neither result is the general answer.",
      action: "Back to the first settings",
    },
    tabu: {
      text: "We picked these by trial, so that tabu acts often. It can hurt here, yet help in lesson 6.",
      action: "Race that lesson’s discs",
    },
    tabuAgain: {
      text: "Tabu helps on lesson 6’s discs, which we picked to show it. That is no general answer.",
      action: "See a case where it hurts",
    },
  },
  badLink: {
    newer: "This link was made by a newer Quasipack.",
    cutShort: "This link was cut short or damaged on its way.",
    tooLarge: "This link holds more than a link may.",
    omitted: "The problem was too large for this link. Open its file to compare on it.",
    badKey: (key: string) => `This link could not be read at “${key}”.`,
    trace: "A trace is another program’s run, so it cannot be compared.",
    instead: (reason: string) => `${reason} The default comparison is showing instead.`,
  },
  lane: {
    name: (letter: string) => `Lane ${letter}`,
    change: (letter: string) => `Change lane ${letter}`,
    remove: (letter: string) => `Remove lane ${letter}`,
    add: "Add a lane",
    reset: "Reset this lane",
    open: "Open in the workbench",
    seed: (seed: string) => `seed ${seed}`,
    setting: (name: string, value: string) => `${name}: ${value}`,
    common: (settings: string) => `In every lane · ${settings}.`,
    randomPoints: "random points",
    noTabu: "no tabu",
    best: "Best certified",
    none: "None yet",
    noneFound: "None found",
    leads: "ahead",
    twin: (letter: string) => `same as ${letter}`,
    showsBest: "Showing its best layout",
    ended: (work: number) => `Ended after ${count(work)} evaluations`,
    impossible: "These items cannot fit",
  },
  spoken: {
    work: (work: number) => `Energy evaluations: ${count(work)}.`,
    best: (letter: string, radius: string) => `Lane ${letter} has certified radius ${radius}.`,
    result: (letter: string, result: string) => `Lane ${letter} has certified ${result}.`,
    none: (letter: string) => `Lane ${letter} has no certified layout.`,
  },
  showing: { label: "What the stages show", names: { live: "Search", best: "Best layout" } },
  transport: {
    toEnd: "To the end",
    paces: { slow: "Slow", normal: "Normal", quick: "Quick" },
    budget: "Budget",
    work: "Work done by each lane",
    evaluations: "energy evaluations",
    hint: "One evaluation works out the energy and the forces of a layout. Every lane gets the same number, so the race does not depend on the computer, or on what a method calls a step.",
    of: (work: number, budget: number) => `${count(work)} of ${count(budget)} energy evaluations`,
  },
  plot: {
    titles: {
      radius: "Best certified radius against work",
      diameter: "Best certified diameter against work",
      sides: "Best certified width against work",
    },
    counting: "Drag here, and each lane shows how many it had fitted by then.",
    note: "Lower is better. Both axes stretch their low end.",
    empty: "No lane has a certified layout yet.",
    published: (radius: string) => `Published: ${radius}`,
  },
  study: {
    title: "One run can be lucky",
    invitation: (seeds: number, budget: number) =>
      `Before you conclude anything, run every lane on the same ${seeds} seeds, with ${count(budget)} energy evaluations for each run.`,
    run: (seeds: number) => `Run ${seeds} seeds`,
    progress: (done: number, seeds: number) => `${done} of ${seeds} seeds are done.`,
    cancelled: (done: number, seeds: number) =>
      `Stopped after ${done} of ${seeds} seeds. There is no verdict: stopping when the figures look good would bias it.`,
    failed: "The solver stopped unexpectedly, so there is no verdict. Run the seeds again.",
    within: "Margin",
    success: {
      published: (radius: string, within: number) =>
        `Success (shaded) is a radius of at most ${radius}, which is within ${brief(within)}% of the published one.`,
      found: (radius: string, within: number) =>
        `Success (shaded) is a radius of at most ${radius}, which is within ${brief(within)}% of the best of these runs.`,
      size: (size: string, within: number) =>
        `Success (shaded) is a size of at most ${size}, which is within ${brief(within)}% of the best of these runs.`,
      most: "Success is fitting as many as the best of these runs.",
      fits: "Success is fitting in the given container within the budget.",
    },
    rate: (successes: number, runs: number) => `${successes} of ${runs} succeed`,
    interval: (low: number, high: number) => `likely ${low}–${high}%`,
    intervalHint:
      "The 95% confidence interval (Wilson’s) for the success rate over all seeds. More seeds would narrow it.",
    spread: (median: string, lower: string, upper: string) =>
      `Median ${median}, quartiles ${lower} to ${upper}`,
    median: (median: string) => `Median ${median}`,
    noMedian: "Too few layouts for a median",
    missing: (runs: number) => `${runs} found no layout`,
    watch: (seed: number) => `Best: seed ${seed}`,
    watchHint: "Put this lane on the seed that did best.",
    axis: {
      radius:
        "Each dot is one seed’s best certified radius. The box holds the middle half, and the bar is the median.",
      size: "Each dot is one seed’s best certified size. The box holds the middle half, and the bar is the median.",
      count:
        "Each dot is how many one seed fitted. The box holds the middle half, and the bar is the median.",
      work: "Each dot is the evaluations that one seed took to fit. The box holds the middle half, and the bar is the median.",
    },
  },
  verdict: {
    join: (sentences: string[]) => sentences.join(" "),
    list: (names: string[]) => list.format(names),
    pair: (one: string, other: string) => `${one} from ${other}`,
    better: (leader: string, others: string) => `Here ${leader} does better than ${others}.`,
    alsoBetter: (leader: string, others: string) => `${leader} does better than ${others}.`,
    scope:
      "This holds only for this problem, these settings and this budget. Change one, and the verdict may change too.",
    unclear: "These seeds show no clear difference.",
    score: {
      radius: (leader: string, wins: number, trailer: string, losses: number, seeds: number) =>
        `${leader} found the smaller radius on ${wins} of ${seeds} seeds, and ${trailer} on ${losses}.`,
      size: (leader: string, wins: number, trailer: string, losses: number, seeds: number) =>
        `${leader} found the smaller container on ${wins} of ${seeds} seeds, and ${trailer} on ${losses}.`,
      count: (leader: string, wins: number, trailer: string, losses: number, seeds: number) =>
        `${leader} fitted more on ${wins} of ${seeds} seeds, and ${trailer} on ${losses}.`,
      work: (leader: string, wins: number, trailer: string, losses: number, seeds: number) =>
        `${leader} fitted sooner on ${wins} of ${seeds} seeds, and ${trailer} on ${losses}.`,
    },
    notLuck: (chance: number) => `Luck alone gives so uneven a split ${odds(chance)} of the time.`,
    maybeLuck: (chance: number) =>
      `Luck alone gives at least so uneven a split ${odds(chance)} of the time, so it may be luck.`,
    noPair: "No lane beats another on more seeds than luck could explain.",
    openPairs: (pairs: string[]) => `These seeds cannot tell ${pairs.join(", or ")}.`,
    allTied: (seeds: number) => `The lanes tie on all ${seeds} seeds.`,
    nothing: "No run found a certified layout within this budget, so there is nothing to compare.",
    luck: {
      radius: (least: string, most: string, median: string) =>
        `The seed alone moves the radius from ${least} to ${most}, with a median of ${median}.`,
      size: (least: string, most: string, median: string) =>
        `The seed alone moves the size from ${least} to ${most}, with a median of ${median}.`,
      count: (best: string, worst: string, median: string) =>
        `The seed alone moves the count from ${worst} to ${best}, with a median of ${median}.`,
      work: (least: string, most: string, median: string) =>
        `The seed alone moves the work from ${least} to ${most} evaluations, with a median of ${median}.`,
      some: (found: number, seeds: number) =>
        `The seed alone decides whether a layout is found: ${found} of ${seeds} seeds find one.`,
      none: (seeds: number) => `Luck plays no part here: all ${seeds} seeds give the same result.`,
    },
  },
};
