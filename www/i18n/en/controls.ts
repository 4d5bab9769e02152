const discs = (count: number) => (count === 1 ? "1 disc" : `${count} discs`);

export const controls = {
  problem: {
    label: "Problem",
    discs,
    instanceSummary: (count: number, name: string) => `${discs(count)} (${name})`,
    ownSummary: (count: number) => `${discs(count)} (yours)`,
    instances: "From the papers",
    published: "Published radius",
    publishedHint: "The smallest container that the papers report for these discs.",
    own: "Your own discs",
    radii: "Radii",
    radiiNote: "Separate numbers with spaces or commas. 20x7 means seven 20s.",
    masses: "Masses",
    massesNote:
      "One for each disc, to keep the centre of mass in the middle. Leave blank to pack without balance.",
    pack: "Pack these discs",
  },
  method: {
    label: "Method",
    heading: (name: string, title: string) => `${name}: ${title}`,
  },
  goal: {
    label: "Goal",
    smallest: "Smallest radius",
    smallestNote: "Try one container after another, halving the range each time.",
    fit: "Does it fit?",
    fitNote: "Search in one container of your choice.",
    fitSummary: (radius: string) => `Fit in ${radius}`,
    radius: "Container radius",
    tryIt: "Try it",
  },
  seed: {
    label: "Seed",
    hint: "The seed fixes every random choice: the same seed always gives the same run.",
    fresh: "Draw a fresh seed",
  },
};
