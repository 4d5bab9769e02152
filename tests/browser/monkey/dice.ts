/** Seeded choices. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to 1: a counter, scrambled. */
  share(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const once = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  }

  pick<T>(choices: readonly T[]): T | undefined {
    return choices[Math.floor(this.share() * choices.length)];
  }
}
