import type { Glossary } from "../rich";
import { nouns, type Subject } from "./subject";

/** What holds for every method. A method's own entry may say more. */
export function glossary(subject: Subject): Glossary {
  const { item, items, Items } = nouns(subject);
  return {
    aspiration: `The exception to tabu: a result that is the best so far is accepted, whichever ${item} jumped.`,
    bisection: "Try the radius halfway between a low and a high bound, and move one of the bounds there.",
    budget: "The steps that one probe may take before the search gives up on its container.",
    centroid: `The centre of mass of all the ${items}. For balance, it must lie close to the container's centre.`,
    certified:
      "Checked from the coordinates alone: nothing overlaps or sticks out, and any pins, clearances and balance rule hold.",
    coarse:
      "The first phase of a descent. Many pushes alternate with any pull that balance needs, until little energy is left.",
    energy: "The sum of the squared depths of all overlaps. At zero, nothing overlaps.",
    fine: "The last phase of a descent, for a layout that all but fits. It removes the last traces of energy.",
    gap: `The least distance between the edges of two ${items}. Zero or more means that none overlap.`,
    gate: "Early termination: a start whose energy is above u* after k* moves is dropped. That saves time, but may drop one that would have fitted.",
    gradient: "The direction in which the energy rises fastest. A step down it goes the opposite way.",
    jump: `Moving a ${item} to a distant spot at once, to escape a layout that small moves cannot improve.`,
    notFound: "The search ran out of steps, or gave up. That does not prove that no layout exists.",
    offset: "How far the centre of mass lies from the container's centre.",
    overlap: `${Items} count as elastic: where they overlap each other or the wall, they push back.`,
    pain: `How squeezed a ${item} is for its size: the energy of its overlaps, over its radius.`,
    patience: "How many more jumps may fail to improve on this round's best before the search moves on.",
    pressure: `A steady inward push on the wall, given as the depth by which it sinks a ${item} into the wall. The tighter the layout, the further the wall gets.`,
    probe: `One attempt to fit all the ${items} in one container.`,
    release:
      "Lowering the pressure in stages until no overlap is left. Only then is a layout's true size known.",
    round: "A batch of layouts that are relaxed in turn. The next round starts from the best.",
    score:
      "The squeezed container's size, plus a charge for the overlaps. It ranks layouts quickly, but is not certified.",
    space: "An empty rectangle that can grow no further, once every disc is replaced by a square.",
    stuck: "The forces no longer lower the energy. Other moves still might.",
    tabu: `Barred from jumping for a while, so that the search does not keep picking the same ${item}.`,
    temperature: "How much worse a jump's result may typically be, and still be accepted.",
    turn: `One ${item}'s tries. A turn ends when a try is accepted, or when all have failed.`,
    unbalance:
      "J = ω² × total mass × the centroid's offset: the force that shakes the container as it spins.",
    vacantPoint: `A point in the container that no ${item} covers. Points are drawn at random until one is vacant, or else the least covered is taken.`,
  };
}
