/** A binary heap of nodes, least `key[node]` first. The caller owns the keys, and may only lower a queued one. */
export class NodeHeap {
  size = 0;
  private readonly key: ArrayLike<number | bigint>;
  private readonly nodes: Int32Array;
  /** −1 for a node that is not queued. */
  private readonly slot: Int32Array;

  constructor(key: ArrayLike<number | bigint>) {
    this.key = key;
    this.nodes = new Int32Array(key.length);
    this.slot = new Int32Array(key.length).fill(-1);
  }

  /** Queues the node, or moves it up after its key was lowered. */
  offer(node: number): void {
    const { key, nodes, slot } = this;
    let at = slot[node] < 0 ? this.size++ : slot[node];
    while (at > 0 && key[nodes[(at - 1) >> 1]] > key[node]) {
      this.place(nodes[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    this.place(node, at);
  }

  pop(): number {
    const { key, nodes } = this;
    const least = nodes[0];
    const last = nodes[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && key[nodes[child + 1]] < key[nodes[child]]) child++;
      if (key[nodes[child]] >= key[last]) break;
      this.place(nodes[child], at);
      at = child;
    }
    this.place(last, at);
    this.slot[least] = -1;
    return least;
  }

  clear(): void {
    while (this.size > 0) this.slot[this.nodes[--this.size]] = -1;
  }

  private place(node: number, at: number): void {
    this.nodes[at] = node;
    this.slot[node] = at;
  }
}
