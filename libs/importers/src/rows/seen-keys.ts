const FIRST_CAPACITY = 1024;

/** 53 bits, from two multiplicative hashes. Never 0, which marks a free slot. */
function fingerprint(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at += 1) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high ^ unit, 0xc2b2ae35);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}

/**
 * The line on which each key was first seen, in 12 bytes a slot: a `Map` of the keys themselves
 * would make memory follow the file. Two of 500,000 keys collide in one file of 70,000, and that
 * file is refused, never misread.
 */
export class SeenKeys {
  private prints = new Float64Array(FIRST_CAPACITY);
  private lines = new Uint32Array(FIRST_CAPACITY);
  private size = 0;

  /** Remembers the key, or returns the earlier line that has it. */
  add(key: string, line: number): number | undefined {
    const print = fingerprint(key);
    const slot = this.slotOf(print);
    if (this.prints[slot] === print) return this.lines[slot];
    this.prints[slot] = print;
    this.lines[slot] = line;
    this.size += 1;
    if (this.size > this.prints.length * 0.75) this.grow();
    return undefined;
  }

  private slotOf(print: number): number {
    const { prints } = this;
    let slot = print % prints.length;
    while (prints[slot] !== 0 && prints[slot] !== print) slot = (slot + 1) % prints.length;
    return slot;
  }

  private grow(): void {
    const { prints, lines } = this;
    this.prints = new Float64Array(prints.length * 2);
    this.lines = new Uint32Array(prints.length * 2);
    prints.forEach((print, old) => {
      if (print === 0) return;
      const slot = this.slotOf(print);
      this.prints[slot] = print;
      this.lines[slot] = lines[old] ?? 0;
    });
  }
}
