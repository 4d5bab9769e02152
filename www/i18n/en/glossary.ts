import type { Glossary } from "../rich";

/** What holds for every method. A method's own entry may say more. */
export const glossary: Glossary = {
  bisection: "Try the radius halfway between a low and a high bound, and move one of the bounds there.",
  budget: "The steps that one probe may take before the search gives up on its radius.",
  centroid: "The centre of mass of all the discs. For balance, it must lie at the container's centre.",
  certified:
    "Checked from the coordinates alone: nothing overlaps or sticks out, and any balance rule holds.",
  energy: "The sum of the squared depths of all overlaps. At zero, nothing overlaps.",
  gap: "The least distance between the edges of two discs. Zero or more means that none overlap.",
  jump: "Moving a disc to a distant spot at once, to escape a layout that pushing cannot improve.",
  notFound: "The search ran out of steps. That does not prove that no layout exists.",
  offset: "How far the centre of mass lies from the container's centre.",
  overlap: "Discs count as elastic: where they overlap each other or the wall, they push back.",
  pain: "How squeezed a disc is for its size.",
  probe: "One attempt to fit all the discs in one radius.",
  round: "A batch of layouts that are relaxed in turn. The next round starts from the best.",
  space: "An empty rectangle that can grow no further, once every disc is replaced by a square.",
  stuck: "The forces no longer lower the energy. Other moves still might.",
  tabu: "Barred from jumping for a while, so that the search does not keep picking the same disc.",
};
