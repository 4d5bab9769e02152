/** The problem or an option was refused. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** There is no layout to give: none fits the given container, or none keeps the rules around the pins. */
export class NoLayoutError extends Error {
  override readonly name = "NoLayoutError";
  /** `"impossible"` is a proof. After `"notFound"`, a longer run or another seed may succeed. */
  readonly reason: "impossible" | "notFound";

  constructor(reason: NoLayoutError["reason"], message: string) {
    super(message);
    this.reason = reason;
  }
}
