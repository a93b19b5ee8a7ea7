import { LabelBuckets, NodeHeap } from "@millrace/solver-kit";
import type { Amounts } from "@millrace/solver-kit/internal";

/** Nodes, least key first. The caller owns the keys, and offers a node again after lowering its key. */
export interface VisitQueue {
  readonly size: number;
  offer(node: number): void;
  pop(): number;
}

/** A pop may pass every bucket, so with more of them a heap is safer. */
const MOST_BUCKETS = 256;

/** A bucket for each key (Henzinger, Noe, Schulz and Strash, "Practical minimum cut algorithms", 2018). */
class BucketQueue implements VisitQueue {
  size = 0;
  private lowest = 0;
  private readonly key: Amounts<number>;
  private readonly buckets: LabelBuckets;
  /** By node, or −1. */
  private readonly bucketOf: Int32Array;

  constructor(key: Amounts<number>, largestKey: number) {
    this.key = key;
    this.buckets = new LabelBuckets(key.length, largestKey + 1);
    this.bucketOf = new Int32Array(key.length).fill(-1);
  }

  offer(node: number): void {
    const bucket = this.key[node] | 0;
    if (this.bucketOf[node] < 0) this.size++;
    else this.buckets.remove(node, this.bucketOf[node]);
    this.bucketOf[node] = bucket;
    this.buckets.add(node, bucket);
    if (bucket < this.lowest) this.lowest = bucket;
  }

  pop(): number {
    const { buckets } = this;
    while (buckets.first[this.lowest] < 0) this.lowest++;
    const node = buckets.first[this.lowest];
    buckets.remove(node, this.lowest);
    this.bucketOf[node] = -1;
    this.size--;
    return node;
  }
}

/** The keys are integers from 0 to `largestKey`. */
export function visitQueue<Amount extends number | bigint>(key: Amounts<Amount>, largestKey: Amount): VisitQueue {
  if (typeof largestKey === "number" && largestKey < MOST_BUCKETS) {
    return new BucketQueue(key as Amounts<number>, largestKey);
  }
  return new NodeHeap(key);
}
