export const matrixOf = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));

/** Ways to draw a cost. */
export const COST_KINDS = {
  ties: (random) => random.int(0, 2),
  integers: (random) => random.int(-50, 50),
  decimals: (random) => random.int(-500, 2000) / 100,
  reals: (random) => random.real(),
  "signed reals": (random) => 100 * random.real() - 50,
  "reals of many sizes": (random) => 10 ** (-14 * random.real()),
};

export function randomMatrix(random, rows, columns, draw) {
  const forbidden = random.pick([0, 0, 0.3, 0.7]);
  return matrixOf(rows, columns, () => (random.chance(forbidden) ? Infinity : draw(random)));
}

export const times = (count, make) => Array.from({ length: count }, () => make());
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export function normalised(masses) {
  const total = sum(masses);
  return masses.map((mass) => mass / total);
}

export const METRICS = ["sqeuclidean", "euclidean", "manhattan"];

export function distancesOf(from, to, metric) {
  return matrixOf(from.length, to.length, (i, j) => {
    const steps = from[i].map((x, axis) => Math.abs(x - to[j][axis]));
    const squared = sum(steps.map((step) => step * step));
    return { sqeuclidean: squared, euclidean: Math.sqrt(squared), manhattan: sum(steps) }[metric];
  });
}
