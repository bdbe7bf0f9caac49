/** Nodes in increasing order, with their positive weights. */
interface Quadrature {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** The Gauss–Legendre rule on [low, high]. */
export function gaussLegendre(count: number, low: number, high: number): Quadrature {
  const { nodes, weights } = gaussJacobi(count, 0);
  return {
    nodes: nodes.map((node) => low + (high - low) * node),
    weights: weights.map((weight) => (high - low) * weight),
  };
}

/**
 * The Gauss rule for ∫ x^power f(x) dx on [0, 1], power > −1. The nodes are the eigenvalues of the
 * Jacobi matrix, found by bisection: unlike Newton's method it needs no guess as power nears −1.
 */
export function gaussJacobi(count: number, power: number): Quadrature {
  const diagonal = Float64Array.from({ length: count }, (_, k) =>
    k === 0
      ? (power + 1) / (power + 2)
      : 0.5 + (0.5 * power * power) / ((2 * k + power) * (2 * k + power + 2)),
  );
  const offDiagonal = Float64Array.from({ length: count }, (_, k) => {
    const m = 2 * k + power;
    return k === 0 ? 0 : (k * (k + power)) / (m * Math.sqrt(m * m - 1));
  });

  const eigenvaluesBelow = (x: number): number => {
    let below = 0;
    for (let k = 0, pivot = 1; k < count; k++) {
      pivot = diagonal[k] - x - (offDiagonal[k] * offDiagonal[k]) / (pivot || 1e-300);
      if (pivot < 0) below++;
    }
    return below;
  };
  const nodes = Float64Array.from({ length: count }, (_, index) => {
    let [low, high] = [0, 1];
    while (high - low > 4e-16 * high) {
      const middle = (low + high) / 2;
      if (eigenvaluesBelow(middle) > index) high = middle;
      else low = middle;
    }
    return (low + high) / 2;
  });

  // Christoffel's formula, on the orthonormal polynomials.
  const weights = nodes.map((x) => {
    let [previous, current, squares] = [0, 1, 1];
    for (let k = 1; k < count; k++) {
      const next =
        ((x - diagonal[k - 1]) * current - offDiagonal[k - 1] * previous) / offDiagonal[k];
      [previous, current] = [current, next];
      squares += next * next;
    }
    return 1 / ((power + 1) * squares);
  });
  return { nodes, weights };
}
