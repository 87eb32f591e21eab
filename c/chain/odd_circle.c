/* The potentials of an odd count on a circle. docs/proofs.md shows why they are a proof.
 *
 * Cut the circle at a point z that the optimum leaves out, and put z at both ends of the line.
 * There is a price at which leaving both copies unpaired ties with pairing the whole line. The
 * line's potentials at that price give it to z, and so they also hold for arcs that pass over z. */
#include "odd_circle.h"

#include "../base/memory.h"

/* The cost of the pairs, where any two unpaired points are a pair that costs the cap. */
static double capped_cost(nm_tally tally, size_t pairs, double cap) {
  return tally.cost + ((double)pairs - tally.amount) * cap;
}

/* A cap that changes no optimum, and keeps the potentials at the scale of its cost. */
static double choose_cap(nm_cost *cost, size_t n, nm_tally optimum, double skip_cost) {
  const double singles = (double)n - 1 - 2 * optimum.amount;
  const double above_optimum = nm_cap_above(optimum.cost + nm_cost_of_singles(singles, skip_cost));
  return nm_min(nm_min(above_optimum, 2 * skip_cost), nm_cost_at(cost, cost->period / 2));
}

bool nm_prove_odd_circle(const nm_workspace *work, const double *x, size_t n, const int32_t *mate,
                         nm_tally optimum, nm_request request) {
  double *line_x = NULL;
  double *line_potentials = NULL;
  int32_t *turn = NULL;
  int32_t *line_mate = NULL;
  void *storage = NM_ALLOCATE_ARRAYS(NM_ARRAY(line_x, n + 1), NM_ARRAY(line_potentials, n + 1),
                                     NM_ARRAY(turn, n + 1), NM_ARRAY(line_mate, n + 1));
  if (!storage) {
    return false;
  }
  size_t z = 0;
  while (mate[z] >= 0) {
    z++;
  }
  for (size_t k = 0; k <= n; k++) {
    line_x[k] = x[(z + k) % n];
    turn[k] = z + k >= n;
  }
  const double cap = choose_cap(work->cost, n, optimum, request.skip_cost);
  const nm_request capped = {.skip_cost = cap / 2};
  const nm_tally whole = nm_solve(work, line_x, turn, n + 1, capped, line_mate);
  const double extra = capped_cost(whole, n / 2 + 1, cap) - capped_cost(optimum, n / 2, cap);
  /* Only rounding can put that extra cost outside these bounds. */
  const nm_request tied = {.skip_cost = nm_min(nm_max(extra, 0), cap) / 2,
                           .potentials = line_potentials};
  nm_solve(work, line_x, turn, n + 1, tied, line_mate);
  for (size_t k = 0; k < n; k++) {
    request.potentials[(z + k) % n] = line_potentials[k];
  }
  free(storage);
  return true;
}
