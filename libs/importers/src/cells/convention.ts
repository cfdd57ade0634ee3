export interface Evidence<Way> {
  readonly given: Way | undefined;
  /** Takes note of a cell that has one reading. False if it goes against what was settled. */
  observe(way: Way): boolean;
  /** The way to read a cell that has two readings, if that is known. */
  settle(): Way | undefined;
}

/**
 * One of two ways to write something, such as the decimal mark. A flag settles it, or else the cells
 * of the same table that can be read in one way only.
 */
export class Convention<Way> implements Evidence<Way> {
  private readonly shown = new Set<Way>();
  private reliedOn: Way | undefined;

  constructor(
    readonly given: Way | undefined,
    private readonly usual?: Way,
  ) {}

  observe(way: Way): boolean {
    this.shown.add(way);
    return way === (this.given ?? this.reliedOn ?? way);
  }

  settle(): Way | undefined {
    if (this.given !== undefined) return this.given;
    if (this.shown.size > 1) return undefined;
    const [way = this.usual] = this.shown;
    this.reliedOn ??= way;
    return way;
  }

  /** For looking ahead: it takes note, and settles nothing. */
  observer(): Evidence<Way> {
    return { given: this.given, observe: (way) => this.observe(way), settle: () => undefined };
  }

  /** The way that other cells showed, where a cell in doubt was read by it. */
  get inferred(): Way | undefined {
    return this.reliedOn === this.usual ? undefined : this.reliedOn;
  }
}
