import { lengths, nouns, type Subject } from "../../../i18n/en/subject";
import { brief, count } from "../../../i18n/numbers";

const point = (coordinates: string[]) => `(${coordinates.join(", ")})`;

export function en(subject: Subject) {
  const { item, Item, Items } = nouns(subject);
  const length = lengths(subject);
  const [size, Size] = subject.units?.diameters ? ["diameter", "Diameter"] : ["radius", "Radius"];
  return {
    magnify: "Magnify overlaps",
    drag: "Drag to edit",
    invitation: `Select a ${item}, here or on the stage, to see what presses on it and to change it.`,
    absent: {
      item: `The selected ${item} is not in the layout at this step.`,
      space: "The selected action space is not listed at this step.",
    },
    table: {
      label: Items,
      columns: {
        index: Item,
        radius: Size,
        mass: "Mass",
        contacts: "Contacts",
        force: "Force",
        pain: "Pain",
      },
    },
    item: {
      title: (name: string) => `${Item} ${name}`,
      position: "Position",
      point,
      pinned: "Pinned",
      held: "It keeps this position",
      keepOut: "A keep-out zone, since it has no mass",
      radius: Size,
      mass: "Mass",
      force: "Net force",
      forceHint: `The sum of the pushes on this ${item}, as the distance that a move of step size 1 takes it.`,
      forceAlong: (size: number, parts: number[]) => `${brief(size)}, along ${point(parts.map(brief))}`,
      pain: "Pain",
      ranked: (pain: number, rank: number, total: number) =>
        `${brief(pain)}, rank ${count(rank)} of ${count(total)}`,
      tabu: "Tabu",
      barred: (remaining: number) => `Barred from jumping, with ${count(remaining)} to go`,
      free: "Free to jump",
      trail: "Trail",
      trailHint: `The path of this ${item} since the layout last started afresh, for a few hundred steps at most.`,
      travelled: (distance: number) =>
        distance > 0 ? `${length(brief(distance))} long` : "It has not moved",
      contacts: "Contacts",
      contactsHint: `What this ${item} overlaps and by what depth, the deepest first.`,
      wall: "Wall",
      none: "None",
    },
    spaces: {
      title: "Action spaces",
      name: (rank: number) => `Action space ${rank}`,
      rank: "Rank",
      ranked: (rank: number, total: number) => `${count(rank)} of ${count(total)}`,
      vacancy: "Vacancy",
      vacancyHint:
        "The short side, then the long one. The longer its short side, the more vacant a space is.",
      sides: (short: string, long: string) => `${short} by ${long}`,
    },
    edit: {
      title: "Intervene",
      hint: "An edit forks the run at this step, and the method goes on from there. You can always undo it.",
      choose: "Kind of edit",
      actions: (name: string, pinned: boolean) => ({
        move: `Move ${item} ${name} alone`,
        drag: `Move ${item} ${name}, and let the others yield`,
        pin: pinned ? `Move the pin of ${item} ${name}` : `Pin ${item} ${name}`,
        unpin: `Unpin ${item} ${name}`,
        swap: `Swap ${item} ${name} with another`,
        radius: `Change the ${size} of ${item} ${name}`,
        mass: `Change the mass of ${item} ${name}`,
        remove: `Remove ${item} ${name}`,
        add: `Add a ${item}`,
        wall: subject.aspect ? "Resize the box, keeping its shape" : "Set the wall",
        relax: "Relax the layout",
      }),
      fields: {
        x: "x",
        y: "y",
        z: "z",
        radius: Size,
        mass: "Mass",
        wall: `Container ${size}`,
        width: "Width",
        height: "Height",
        depth: "Depth",
        other: `Other ${item}`,
      },
      zeroMass: "A mass of 0 makes it a keep-out zone.",
      noMass: "It has no mass, so a pin makes it a keep-out zone.",
      apply: "Apply",
    },
    start: {
      title: "Start another method from this layout",
      name: (step: number) => `Layout of step ${count(step)}`,
    },
  };
}
