import { inColumns } from "./columns.js";
import { CROWD, type LayoutRequest, type Placement, type Point, type Size, type SizedShape } from "./geometry.js";
import { inLayers } from "./layers.js";
import { crossings, routesOf } from "./routes.js";
import { bySprings } from "./springs.js";
import { isTiered, orderTiers, tiersOf } from "./tiers.js";

const MOST_STRETCH = 2.2;
/** People expect flow to run in layers from left to right, so another layout must be drawn this much larger. */
const CLEAR_GAIN = 1.4;
/** The smallest zoom at which labels can be read. */
const LEGIBLE = 0.5;
/** Each variant of a layout takes time by the arc, and all of them together may lay out this many. */
const ARC_BUDGET = 240;
const MOST_VARIANTS = 12;
/** Dagre takes many seconds on more arcs than this. */
const MOST_LAYERED_ARCS = 300;
/** A tier of more nodes than this does not fit the frame at their full size. */
const LONG_TIER = 12;

function extentOf({ nodes, bends }: Placement): Size {
  const boxes = [
    ...nodes,
    ...bends.flatMap((points = []) => points.map((point) => ({ ...point, width: 0, height: 0 }))),
  ];
  const span = (axis: keyof Point, side: keyof Size): number =>
    Math.max(...boxes.map((box) => box[axis] + box[side] / 2)) -
    Math.min(...boxes.map((box) => box[axis] - box[side] / 2));
  return { width: span("x", "width"), height: span("y", "height") };
}

function zoomOf(placement: Placement, frame: Size): number {
  const { width, height } = extentOf(placement);
  return Math.min(1, frame.width / width, frame.height / height);
}

function leastTangled(shape: SizedShape, tiers: number[] | undefined, direction: "LR" | "TB"): Placement {
  const length = Math.min(MOST_VARIANTS, Math.floor(ARC_BUDGET / shape.sources.length));
  if (length <= 1) return inLayers(shape, tiers, direction);
  const variants = Array.from({ length }, (_, variant) => inLayers(shape, tiers, direction, variant));
  const tangles = variants.map((variant) => crossings(routesOf(shape, variant).flatMap((route) => route ?? [])));
  return variants[tangles.indexOf(Math.min(...tangles))];
}

function spreadToFill(placement: Placement, frame: Size): Placement {
  const [extent, zoom] = [extentOf(placement), zoomOf(placement, frame)];
  const stretch = (side: keyof Size): number => Math.min(MOST_STRETCH, frame[side] / zoom / extent[side]);
  const spread = <P extends Point>(point: P): P => ({
    ...point,
    x: point.x * stretch("width"),
    y: point.y * stretch("height"),
  });
  return { nodes: placement.nodes.map(spread), bends: placement.bends.map((points) => points?.map(spread)) };
}

/**
 * Columns, for a crowded network that has tiers; layers that run across or down; or springs, for a network whose cycles
 * and long paths string its layers out.
 */
export function placeNodes({ shape, flows, frame }: LayoutRequest): Placement {
  if (shape.names.length === 0) return { nodes: [], bends: [] };
  const tiers = tiersOf(shape);
  const ordered = orderTiers(shape, tiers, flows);
  const columns = (): Placement => inColumns(shape, ordered, frame);
  const isCrowded = flows.length > CROWD || ordered.some((nodes) => nodes.length > LONG_TIER);
  if (isCrowded && isTiered(shape, tiers)) return columns();
  if (flows.length > MOST_LAYERED_ARCS) return spreadToFill(bySprings(shape, columns().nodes, frame), frame);
  // Layers cannot hold an arc within a tier.
  const kept = isTiered(shape, tiers, 1) ? tiers : undefined;
  const better = (usual: Placement, other: Placement): Placement =>
    zoomOf(other, frame) > CLEAR_GAIN * zoomOf(usual, frame) ? other : usual;
  const layered = better(leastTangled(shape, kept, "LR"), leastTangled(shape, kept, "TB"));
  const isLegible = zoomOf(layered, frame) >= LEGIBLE;
  return spreadToFill(isLegible ? layered : better(layered, bySprings(shape, layered.nodes, frame)), frame);
}
