type Tree = Record<string, unknown>;

function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Numbered branches become lists, in the order of their numbers and without holes. */
function withLists(value: unknown): unknown {
  if (!isTree(value)) return value;
  const entries = Object.entries(value).map(([key, branch]) => [key, withLists(branch)] as const);
  const isList = entries.length > 0 && entries.every(([key]) => /^\d+$/.test(key));
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** `{ "property.kind": … }` as `{ property: { kind: … } }`. The keys are names of fields. */
export function nested(flat: Tree): object {
  if (!Object.keys(flat).some((name) => name.includes('.'))) return flat;
  const root: Tree = {};
  for (const [name, value] of Object.entries(flat)) {
    const path = name.split('.');
    const leaf = path.pop() ?? name;
    path.reduce((tree, key) => (tree[key] ??= {}) as Tree, root)[leaf] = value;
  }
  return withLists(root) as object;
}
