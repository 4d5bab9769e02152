export const legend = {
  label: "Layers",
  more: "More layers",
  container: {
    name: "Container",
    about:
      "The circle or box that the discs must fit in. When a probe begins, a dashed line marks the container before it; under pressure, it marks the best certified container; around a tighter layout, the one that you gave. The wall is green around a certified layout: one checked to have no overlap. Choose any other entry to hide or show it.",
  },
  marks: {
    pin: {
      name: "Pinned",
      about:
        "An item that keeps its centre while the others pack around it. Its mass counts in the balance. Select an item on the stage to pin or unpin it.",
    },
    keepOut: {
      name: "Keep-out zone",
      about:
        "A pinned item without mass. The others must keep out of it, and it plays no part in the balance.",
    },
    wallGap: {
      name: "Wall gap",
      about: "The band along the wall that must stay clear. An item that reaches into it overlaps.",
    },
    apart: {
      name: "Least distance",
      about:
        "Two named items must keep this far apart, from edge to edge. A dashed line joins the nearest pair. It turns solid and red where a pair is too near.",
    },
    chains: {
      name: "Force chains",
      about:
        "The paths along which stress passes from one item to the next. The thicker the line, the deeper its overlaps; a dot is where it presses on the wall or on a pinned item.",
    },
    rattlers: {
      name: "Rattlers",
      about: "Items that carry no stress and are free to move a little. Moving one alone frees nothing.",
    },
    holes: {
      name: "Largest holes",
      about: "The largest items that would still fit between the others. The boldest is the largest.",
    },
    holeSpaces: {
      name: "Their spaces",
      about:
        "The action space that stands for a hole when the discs are taken as squares, with its rank. A hole without one is a hole that QPAS cannot see.",
    },
    ghost: {
      name: "Way out",
      about: "Where every item ends up after this way out. An arrow shows each one that jumps or swaps.",
    },
    magnified: {
      name: "Magnified",
      about:
        "An overlap too thin to see, drawn deeper by the power of ten that the stage states. Overlaps without an outline are at their true depth.",
    },
    trail: {
      name: "Trail",
      about: "Where the selected item’s centre has been in the last few hundred steps, from the dot onward.",
    },
  },
  layers: {
    pain: {
      name: "Pain",
      about:
        "How squeezed a disc is for its size: the deeper the orange, the worse. In the papers’ methods, the disc in most pain jumps.",
    },
    gap: {
      name: "Gap",
      about:
        "Each item wears half of the gap as a halo. Halos may touch, but one that cuts into another is an overlap. This gap is not kept at the wall.",
    },
    overlaps: {
      name: "Overlaps",
      about:
        "Where discs press into each other or into the wall; a line joins each such pair. A red ring on a sphere is where it presses through the wall, or into a neighbour. A layout fits when no red is left.",
    },
    shares: {
      name: "Shares",
      about:
        "Two discs split their overlap at the line where their rims cross, and each is pushed by its own part. The smaller disc takes the larger part, in strong red, so it moves further. The deepest overlaps show the split in per cent.",
    },
    vacantPoints: {
      name: "Vacant points",
      about:
        "To find where a disc can jump, points are drawn at random. A cross is one that fell on a disc and was rejected; the dot is the one that was taken.",
    },
    spaces: {
      name: "Action spaces",
      about:
        "The empty rectangles left when each disc is taken as a square. They are where a disc can jump to; number 1 is the roomiest.",
    },
    jump: {
      name: "Jump",
      about: "The disc that leaves a stuck layout, on its arc from the dashed ring to where it lands.",
    },
    forces: {
      name: "Forces",
      about: "The net push on each disc from its overlaps. When the pushes cancel, the layout is stuck.",
    },
    centroid: {
      name: "Centroid",
      about:
        "The discs’ centre of mass. An elastic band pulls it to the cross at the container’s centre, to balance the layout.",
    },
    tabu: {
      name: "Tabu",
      about: "A disc that was picked three times running sits out for a while, so that others get to jump.",
    },
    labels: {
      name: "Labels",
      about: "Each disc’s label or number, as the narration and the events name it.",
    },
  },
};
