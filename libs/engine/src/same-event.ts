function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function normalised(body: string): string {
  return JSON.stringify(JSON.parse(body), withSortedKeys);
}

/** Whether two entries' bodies say the same, in whatever order their fields stand. */
export function isSameEvent(a: string, b: string): boolean {
  return a === b || normalised(a) === normalised(b);
}
