const PATHS = {
  play: "M5 3v10l8-5z",
  pause: "M5 3v10M11 3v10",
  step: "M3.5 3.5v9l6-4.5zM12.5 3.5v9",
  stepBack: "M12.5 3.5v9l-6-4.5zM3.5 3.5v9",
  earlier: "M9.5 4.5L6 8l3.5 3.5",
  later: "M6.5 4.5L10 8l-3.5 3.5",
  wholeRun: "M2 4v8M14 4v8M4.5 8h7M6.5 6l-2 2 2 2M9.5 6l2 2-2 2",
  closer: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5L14 14M5 7h4M7 5v4",
  wider: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5L14 14M5 7h4",
  loop: "M2.5 8V7a3 3 0 0 1 3-3H13M11 2l2 2-2 2M13.5 8v1a3 3 0 0 1-3 3H3M5 10l-2 2 2 2",
  next: "M3 4l4 4-4 4M8.5 4l4 4-4 4",
  restart: "M2.5 2.5V6H6M2.8 6a5.5 5.5 0 1 1 0 4",
  chevron: "M4.5 6.5L8 10l3.5-3.5",
  check: "M3 8.5l3.5 3.5L13 4.5",
  link: "M6 10l4-4M7.5 4.5l1-1a2.83 2.83 0 0 1 4 4l-1 1M8.5 11.5l-1 1a2.83 2.83 0 0 1-4-4l1-1",
  code: "M5 4.5L1.5 8 5 11.5M11 4.5L14.5 8 11 11.5M9 3.5l-2 9",
  share: "M8 10V2M5 5l3-3 3 3M3 8.5V13.5h10V8.5",
  download: "M8 2v8M5 7l3 3 3-3M3 13.5h10",
  film: "M2 3h12v10H2zM6.5 6v4L10 8z",
  bookmark: "M4 2h8v12l-4-3-4 3z",
  fullScreen: "M9.5 2.5h4v4M13.5 2.5L9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
  stop: "M4 4h8v8H4z",
  keyboard: "M1.5 4h13v8h-13zM4.5 6.7h.1M8 6.7h.1M11.5 6.7h.1M5.5 9.5h5",
  eye: "M1.5 8Q8 0 14.5 8Q8 16 1.5 8zM8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z",
  flask: "M5.5 2h5M6.5 2v4.5L3 13a.7.7 0 0 0 .6 1h8.8a.7.7 0 0 0 .6-1L9.5 6.5V2M4.7 10h6.6",
  back: "M13 8H3M7 4L3 8l4 4",
  bolt: "M9 1.5L3.5 9H8l-1 5.5L12.5 7H8z",
  table: "M2 3h12v10H2zM2 6.5h12M6.5 3v10",
  plus: "M8 3.5v9M3.5 8h9",
  cross: "M4.5 4.5l7 7M11.5 4.5l-7 7",
  folder: "M2 3.5h4l1.5 2H14v7H2z",
  gallery: "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z",
  dice: "M4 2h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2zM5.2 5.2h.1M8 8h.1M10.7 10.8h.1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
