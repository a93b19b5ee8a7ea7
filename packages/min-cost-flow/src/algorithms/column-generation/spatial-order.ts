import type { Points } from "../../problems/matrix/points.js";

function widestAxis(points: Points, order: Int32Array, start: number, end: number): Float64Array {
  let [widest, width] = [points[0], 0];
  for (const axis of points) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = start; at < end; at++) {
      const position = axis[order[at]];
      if (position < low) low = position;
      if (position > high) high = position;
    }
    if (high - low > width) [widest, width] = [axis, high - low];
  }
  return widest;
}

/** Moves the points that are lowest on the axis in front of `middle` (Hoare, "Find", 1961). */
function partition(axis: Float64Array, order: Int32Array, start: number, middle: number, end: number): void {
  for (let low = start, high = end - 1, draw = 1; low < high; ) {
    // A scattered choice of pivots keeps points that come in a pattern from taking quadratic time.
    draw = (draw * 48271) % 2147483647;
    const pivot = axis[order[low + (draw % (high - low + 1))]];
    let [left, right] = [low, high];
    while (left <= right) {
      while (axis[order[left]] < pivot) left++;
      while (axis[order[right]] > pivot) right--;
      if (left > right) break;
      const point = order[left];
      order[left++] = order[right];
      order[right--] = point;
    }
    if (right < middle) low = left;
    if (middle < left) high = right;
  }
}

/**
 * The points in the order of a k-d tree (Bentley 1975): each stretch of 2^k points that starts at a multiple of 2^k is
 * one of its boxes, down to boxes of `leaf` points.
 */
export function spatialOrder(points: Points, leaf: number): Int32Array {
  const order = Int32Array.from(points[0].keys());
  for (let half = 2 ** Math.floor(Math.log2(order.length)); half >= leaf; half /= 2) {
    for (let start = 0; start + half < order.length; start += 2 * half) {
      const end = Math.min(start + 2 * half, order.length);
      partition(widestAxis(points, order, start, end), order, start, start + half, end);
    }
  }
  return order;
}
