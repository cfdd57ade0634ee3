const FIRST_SLOTS = 1024;
const FULLEST = 0.75;

/** A slot is two hashes of a key and its line plus one, which is 0 where the slot is free. */
const SLOT_LENGTH = 3;

function hash(text: string, multiplier: number): number {
  let state = multiplier;
  for (let at = 0; at < text.length; at += 1) {
    state = Math.imul(state ^ text.charCodeAt(at), multiplier);
    state ^= state >>> 15;
  }
  return state >>> 0;
}

/**
 * The line on which each key was first seen, by 64 bits of hash: a `Map` of the keys themselves
 * would make memory follow the file. If two keys ever collide, a file is refused, never misread.
 */
export class SeenKeys {
  private slots = new Uint32Array(FIRST_SLOTS * SLOT_LENGTH);
  private size = 0;

  /** Remembers the key, or returns the earlier line that has it. */
  add(key: string, line: number): number | undefined {
    const low = hash(key, 0x85ebca6b);
    const high = hash(key, 0xc2b2ae35);
    const at = this.find(low, high);
    const held = this.slots[at + 2];
    if (held) return held - 1;
    this.slots.set([low, high, line + 1], at);
    this.size += 1;
    if (this.size * SLOT_LENGTH > this.slots.length * FULLEST) this.grow();
    return undefined;
  }

  /** Where these hashes are, or else the free slot for them. */
  private find(low: number, high: number): number {
    const { slots } = this;
    let at = (low * SLOT_LENGTH) % slots.length;
    while (slots[at + 2] !== 0 && (slots[at] !== low || slots[at + 1] !== high)) {
      at = (at + SLOT_LENGTH) % slots.length;
    }
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT_LENGTH) {
      const [low = 0, high = 0, line = 0] = old.subarray(at, at + SLOT_LENGTH);
      if (line !== 0) this.slots.set([low, high, line], this.find(low, high));
    }
  }
}
