import { brief, count } from "../../i18n/numbers";

export const en = {
  title: "Make a video or GIF",
  intro: "The film lingers on what is new, as the guided pace does. Your run stays where it is.",
  fields: { from: "From step", to: "To step" },
  looped: "These are the steps that you have looped on the timeline.",
  notLooped: "Loop a range on the timeline, and it is offered here.",
  faults: {
    notAStep: (field: string) => `“${field}” needs a whole number, such as 0 or 1,200.`,
    notLater: (field: string) => `“${field}” must be later than the first step.`,
  },
  format: "Format",
  formats: { video: "Video 720p", largeVideo: "Video 1080p", gif: "GIF" },
  longest: "Longest",
  seconds: (seconds: number) => `${seconds} s`,
  make: "Make the film",
  cancel: "Cancel",
  tasks: { planning: "Finding the moments to show…", drawing: "Drawing the frames…" },
  cancelled: "Cancelled. Nothing was saved.",
  done: (name: string, seconds: number, bytes: number) =>
    `Downloaded ${name} (${Math.round(seconds)} s, ${brief(bytes / 1e6)} MB).`,
  noEncoder:
    "This browser cannot encode video here. Choose GIF, or open the page over HTTPS in a recent browser.",
  endsBefore: (step: number) => `The run ends at step ${count(step)}. Start the film before that.`,
  failed: "The film could not be made. Try again, or choose another format or a shorter range.",
};
