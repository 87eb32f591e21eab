/* Rounding. Left alone, potentials grow to g(span) and can swamp the small arcs that make up the
 * optimum. But no optimal arc costs more than the optimum, so the cost may be capped at any bound
 * on it. The optimum stays the same, the potentials stay within the cap, and since capping only
 * lowers costs, they are still feasible for g itself. */
#include "solve.h"

#include <float.h>

/* The pairs of a matching that do not coincide: how many, and their total length. */
typedef struct {
  double length;
  size_t count;
} lengths;

static lengths with_pair(lengths pairs, double d) {
  return (lengths){pairs.length + d, pairs.count + (d > 0)};
}

static lengths shorter(lengths a, lengths b) {
  return b.length < a.length ? b : a;
}

/* The shortest way to pair neighbours, given the choice of a point to leave out or of a seam. */
static lengths pair_neighbours(const nm_cost *cost, const double *x, size_t n) {
  lengths aligned = {0, 0}; /* (0, 1), (2, 3), ... */
  lengths shifted = {0, 0}; /* ends with an arc from an odd place to an even one */
  const bool odd = n % 2 == 1;
  for (size_t k = 1; k < n; k += 2) {
    aligned = with_pair(aligned, x[k] - x[k - 1]);
    if (odd) {
      shifted = shorter(with_pair(shifted, x[k + 1] - x[k]), aligned);
    }
  }
  if (cost->period > 0) {
    shifted = with_pair(shifted, nm_circle_distance(cost->period, x[0], x[n - 1]));
    for (size_t k = 2; k < n; k += 2) {
      shifted = with_pair(shifted, x[k] - x[k - 1]);
    }
    return shorter(aligned, shifted);
  }
  return odd ? shifted : aligned;
}

/* By concavity those pairs cost at most what they would if all had the mean length. That takes one
 * evaluation of g, and is within a factor n of the optimum. */
static double bound_optimum(nm_cost *cost, const double *x, size_t n) {
  const lengths pairs = pair_neighbours(cost, x, n);
  if (pairs.count == 0) {
    return 0;
  }
  const double longest = cost->period > 0 ? cost->period / 2 : x[n - 1] - x[0];
  const double mean = nm_min(pairs.length / (double)pairs.count, longest);
  return (double)pairs.count * nm_cost_at(cost, mean);
}

/* Strictly above the bound, even one of 0, so that no arc at the cap can tie with the optimum. */
static double cap_above(double bound) {
  return nm_max(2 * bound, DBL_MIN);
}

/* Turns links into mates, in place, and lists the arcs' right ends. A point that is already taken
 * writes its partner's entry again, unchanged, which spares a branch that cannot be predicted. */
static void take_links(int32_t *mate, size_t start, size_t end, int32_t *right_ends) {
  size_t count = 0;
  for (size_t j = end; j-- > start;) {
    const int32_t i = mate[j];
    mate[i] = (int32_t)j;
    right_ends[count] = (int32_t)j;
    count += (size_t)i < j;
  }
}

/* Reads off the matching, and adds up its cost from the arcs themselves. */
static double pair_off(const nm_chain *chain, size_t left_out, double skip_cost, bool keep_capped) {
  int32_t *mate = chain->link;
  int32_t *right_ends = chain->scratch;
  nm_sum sum = {0, 0};
  if (chain->n % 2 == 1) {
    take_links(mate, 0, left_out, right_ends);
    take_links(mate, left_out + 1, chain->n, right_ends + left_out / 2);
    mate[left_out] = -1;
    sum.high = isfinite(skip_cost) ? skip_cost : 0;
  } else {
    take_links(mate, 0, chain->n, right_ends);
  }
  for (size_t k = 0; k < chain->n / 2; k++) {
    const int32_t j = right_ends[k];
    const int32_t i = mate[j];
    double arc = nm_any_arc_cost(chain->cost, chain->x[i], chain->x[j]);
    if (!nm_worth_pairing(arc, skip_cost)) {
      arc = 2 * skip_cost;
      if (!keep_capped) {
        mate[i] = mate[j] = -1;
      }
    }
    sum = nm_add(sum, arc);
  }
  return nm_total(sum);
}

/* Raising the even potentials and lowering the odd ones alike keeps every arc tight. This does so
 * just enough that each is also within the price of staying single. */
static void balance(double *u, size_t n, double skip_cost) {
  double highest[2] = {-INFINITY, -INFINITY};
  for (size_t k = 0; k < n; k++) {
    highest[k % 2] = nm_max(highest[k % 2], u[k]);
  }
  double shift = nm_min(nm_max(0, highest[1] - skip_cost), skip_cost - highest[0]);
  if (n % 2 == 1) {
    shift = (isfinite(skip_cost) ? skip_cost : 0) - highest[0];
  }
  for (size_t k = 0; k < n; k++) {
    u[k] += k % 2 == 0 ? shift : -shift;
  }
}

void *nm_solve_scratch(const nm_problem *problem, size_t n) {
  const bool sweep = problem->options.method == NESTMATCH_SWEEP;
  return nm_allocate(n, sweep ? NM_SWEEP_SCRATCH_BYTES : NM_PYRAMID_SCRATCH_BYTES);
}

static double solve_capped(const nm_chain *chain, const nestmatch_options *options,
                           nm_extras extras) {
  size_t left_out = 0;
  /* The sweep's potentials prove any optimum, so the pyramid method borrows them. */
  if (options->method == NESTMATCH_SWEEP || extras.potentials) {
    left_out = nm_sweep(chain, extras.potentials);
  }
  if (options->method == NESTMATCH_PYRAMID) {
    left_out = nm_reduce_pyramid(chain, extras.trace);
  }
  return pair_off(chain, left_out, options->skip_cost, extras.keep_capped);
}

/* Whether rounding, at most about n units in the last place of the largest potential, could come
 * near the promised accuracy, and a cap drawn from the cost just found would do much better. */
static bool needs_tighter_cap(const nm_chain *chain, double cost) {
  const double harmless = cost * nm_max(8, 1e-11 / (DBL_EPSILON * (double)chain->n));
  if (chain->cap <= nm_max(harmless, DBL_MIN)) {
    return false;
  }
  const double span = chain->x[chain->n - 1] - chain->x[0];
  return chain->cost->period > 0 || nm_cost_at(chain->cost, span) > harmless;
}

double nm_solve(nm_problem *problem, const double *x, size_t n, int32_t *mate, void *scratch,
                nm_extras extras) {
  if (n == 0) {
    return 0;
  }
  const nestmatch_options *options = &problem->options;
  nm_chain chain = {.cost = &problem->cost, .x = x, .n = n, .scratch = scratch};
  chain.link = mate;
  chain.cap = nm_min(cap_above(bound_optimum(chain.cost, x, n)), 2 * options->skip_cost);
  double cost = solve_capped(&chain, options, extras);
  if (needs_tighter_cap(&chain, cost)) {
    chain.cap = cap_above(cost);
    cost = solve_capped(&chain, options, extras);
  }
  if (extras.trace) {
    /* A trace is read beside the table, which has no cap. This one is too high to alter a step of
     * ordinary input, and low enough to keep the answer exact. */
    chain.cap = cap_above(32768 * cost);
    cost = solve_capped(&chain, options, extras);
  }
  if (extras.potentials) {
    balance(extras.potentials, n, options->skip_cost);
  }
  return cost;
}
