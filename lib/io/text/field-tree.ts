// The fields that some paths can reach, in the form that the scanner takes.

/** The scanner takes no more, and would gain little on so many. */
const MAX_FIELDS = 256;
const MAX_NAMES_SIZE = 2 ** 16;

export interface FieldNode {
  readonly name: string;
  /** Its place among a line's cells. */
  id: number;
  /** Absent if its whole value is wanted. */
  children: Map<string, FieldNode> | undefined;
}

export interface FieldTree {
  readonly root: FieldNode;
  readonly label: string;
  readonly count: number;
  /** For each node: where its name starts in `names`, that name's length, its first child and how many it has. */
  readonly fields: Uint32Array;
  readonly names: Uint8Array;
}

/** Returns `undefined` for paths that are better read from whole lines. */
export function fieldTreeOf(paths: readonly string[]): FieldTree | undefined {
  const root: FieldNode = { name: '', id: 0, children: new Map() };
  // A selector first looks for a property that is named by the whole path.
  for (const path of paths) for (const names of [[path], path.split('.')]) add(root, names);
  const nodes = [root];
  for (const node of nodes)
    for (const child of node.children?.values() ?? []) child.id = nodes.push(child) - 1;
  const encoded = nodes.map(({ name }) => Buffer.from(name));
  const names = new Uint8Array(Buffer.concat(encoded));
  // A lone surrogate has no UTF-8, and an inherited name is read by other rules.
  const isOdd = ({ name }: FieldNode, id: number): boolean =>
    name in Object.prototype || encoded[id].toString() !== name;
  if (nodes.length > MAX_FIELDS || names.length > MAX_NAMES_SIZE || nodes.some(isOdd))
    return undefined;
  let start = 0;
  const fields = nodes.flatMap(({ children }, id) => {
    const [first] = children?.values() ?? [];
    const { length } = encoded[id];
    return [(start += length) - length, length, first?.id ?? 0, children?.size ?? 0];
  });
  return {
    root,
    label: JSON.stringify(paths),
    count: nodes.length,
    fields: Uint32Array.from(fields),
    names,
  };
}

function add(root: FieldNode, names: readonly string[]): void {
  let node = root;
  for (const name of names) {
    const { children } = node;
    if (children === undefined) return;
    if (!children.has(name)) children.set(name, { name, id: 0, children: new Map() });
    node = children.get(name) as FieldNode;
  }
  node.children = undefined;
}
