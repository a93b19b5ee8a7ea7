// A column for each tier. The nodes of a long tier shrink to one line, and then interleave like bricks.
import {
  type Box,
  MOST_GROWTH,
  NODE_HEIGHT,
  type Placement,
  type Point,
  type Size,
  type SizedShape,
} from "./geometry.js";

const ROOMY_PITCH = NODE_HEIGHT + 12;
const LEAST_PITCH = 13.5;
const LEAST_BRICK_PITCH = 10.5;
const TALLEST_LINE = 22;
/** Between two bricks, for the arc to the one behind them. */
const BRICK_GAP = 6;
/** Bricks are harder to follow than one file of nodes, so they must be drawn this much larger. */
const BRICK_GAIN = 1.1;
/** Parallel arcs turn at these shares of a gap after the first. */
const DELAYS = [0, 0.14, 0.28];
const LEAST_GAP = 120;
const SIDESTEP = 30;

interface Column {
  nodes: number[];
  /** Of each node. */
  size: Size;
  isBricks: boolean;
  width: number;
  left: number;
}

function columnOf({ widths }: SizedShape, nodes: number[], height: number): Column {
  const pitch = height / nodes.length;
  const isBricks = pitch < LEAST_PITCH;
  const line = Math.min(TALLEST_LINE, isBricks ? 2 * pitch - BRICK_GAP : pitch - 1.5);
  const isRoomy = pitch >= ROOMY_PITCH;
  const width = Math.max(...nodes.map((node) => widths[node][isRoomy ? "full" : "line"]));
  const size = { width, height: isRoomy ? NODE_HEIGHT : line };
  return { nodes, size, isBricks, width: isBricks ? 2 * size.width + BRICK_GAP : size.width, left: 0 };
}

/** Where an arc that skips a column passes it: in the gap between two of its nodes that is nearest to `y`. */
function gapNear({ nodes }: Column, height: number, y: number): number {
  const pitch = height / nodes.length;
  return Math.round(y / pitch) * pitch;
}

/** Level out of one column and into the next, so that an arc clears the neighbours of its ends. A `delay` makes it turn later. */
function forwardBends(from: Point, to: Point, columns: Column[], height: number, delay: number): Point[] {
  const levels = columns.map((column, step) => {
    const y = from.y + ((to.y - from.y) * step) / (columns.length - 1);
    return step === 0 || step === columns.length - 1 ? y : gapNear(column, height, y);
  });
  return columns.slice(1).flatMap(({ left }, step) => {
    const right = columns[step].left + columns[step].width;
    const [start, end] = [levels[step], levels[step + 1]];
    const clearance = MOST_GROWTH / 2 + 2;
    const isLevel = (at: number): boolean => columns[at].isBricks || (at > 0 && at < columns.length - 1);
    return [
      ...(isLevel(step) ? [{ x: right + clearance, y: start }] : []),
      { x: right + (0.15 + delay) * (left - right), y: start },
      { x: right + (0.45 + delay) * (left - right), y: end },
      ...(isLevel(step + 1) ? [{ x: left - clearance, y: end }] : []),
    ];
  });
}

/** The height to lay out in: the frame's, or more if that is drawn larger, since bricks take width. */
function heightFor(shape: SizedShape, tiers: number[][], frame: Size): number {
  const longest = Math.max(...tiers.map((nodes) => nodes.length));
  const zoomAt = (height: number): number => {
    const width = tiers.reduce((total, nodes) => total + LEAST_GAP + columnOf(shape, nodes, height).width, -LEAST_GAP);
    return Math.min(frame.height / height, frame.width / width);
  };
  const [tall, short] = [LEAST_PITCH, LEAST_BRICK_PITCH].map((pitch) => Math.max(frame.height, longest * pitch));
  const height = zoomAt(short) > BRICK_GAIN * zoomAt(tall) ? short : tall;
  return Math.max(height, frame.height / zoomAt(height));
}

/** `tiers` lists each tier's nodes from top to bottom. */
export function inColumns(shape: SizedShape, tiers: number[][], frame: Size): Placement {
  const height = heightFor(shape, tiers, frame);
  const columns = tiers.map((nodes) => columnOf(shape, nodes, height));
  const spare = (frame.width * height) / frame.height - columns.reduce((total, { width }) => total + width, 0);
  const gap = Math.max(LEAST_GAP, spare / Math.max(1, columns.length - 1));
  const boxes: Box[] = [];
  const places: number[] = [];
  for (const [place, column] of columns.entries()) {
    const { nodes, size, isBricks } = column;
    if (place > 0) column.left = columns[place - 1].left + columns[place - 1].width + gap;
    for (const [rank, node] of nodes.entries()) {
      const indent = isBricks && rank % 2 === 1 ? size.width + BRICK_GAP : 0;
      boxes[node] = { ...size, x: column.left + indent + size.width / 2, y: ((rank + 0.5) * height) / nodes.length };
      places[node] = place;
    }
  }
  const { sources, targets } = shape;
  const parallels = new Map<number, number>();
  const bends = sources.map((source, arc) => {
    const target = targets[arc];
    const [from, to] = [boxes[source], boxes[target]];
    const pair = source * shape.names.length + target;
    const earlier = parallels.get(pair) ?? 0;
    parallels.set(pair, earlier + 1);
    const delay = DELAYS[earlier % DELAYS.length];
    if (places[source] < places[target]) {
      return forwardBends(from, to, columns.slice(places[source], places[target] + 1), height, delay);
    }
    if (source === target || places[source] > places[target]) return undefined;
    // A transfer within a tier bows out, to the right going down and to the left going up.
    const bow = Math.sign(to.y - from.y) * (1 + delay) * (from.width + SIDESTEP);
    return [{ x: from.x + bow, y: (from.y + to.y) / 2 }];
  });
  return { nodes: boxes, bends };
}
