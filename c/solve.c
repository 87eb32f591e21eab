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

NM_SPECIALISED double gap_before(const nm_chain *chain, size_t k) {
  return chain->turn ? nm_chain_distance(chain, k - 1, k) : chain->x[k] - chain->x[k - 1];
}

typedef struct {
  const nm_chain *chain;
  lengths aligned; /* (0, 1), (2, 3), ... */
  lengths shifted; /* ends with an arc from an odd place to an even one */
} neighbours;

static void add_neighbours(void *state, size_t start, size_t end) {
  neighbours *so_far = state;
  const nm_chain chain = *so_far->chain;
  const bool odd = chain.n % 2 == 1;
  lengths aligned = so_far->aligned;
  lengths shifted = so_far->shifted;
  if (chain.shape == NM_LINE && !odd) { /* has no choice to make */
    for (const double *x = chain.x + 2 * start; x < chain.x + 2 * end; x += 2) {
      aligned = with_pair(aligned, x[1] - x[0]);
    }
  } else {
    for (size_t k = 2 * start + 1; k < 2 * end; k += 2) {
      aligned = with_pair(aligned, gap_before(&chain, k));
      if (k + 1 < chain.n) {
        shifted = with_pair(shifted, gap_before(&chain, k + 1));
        shifted = odd ? shorter(shifted, aligned) : shifted;
      }
    }
  }
  so_far->aligned = aligned;
  so_far->shifted = shifted;
}

/* The shortest way to pair neighbours, given the choice of a point to leave out or of a seam. */
static lengths pair_neighbours(const nm_chain *chain) {
  neighbours all = {.chain = chain};
  nm_in_blocks(add_neighbours, &all, 0, chain->n / 2);
  if (chain->n % 2 == 1) {
    return all.shifted;
  }
  if (chain->shape == NM_CIRCLE) {
    return shorter(all.aligned, with_pair(all.shifted, nm_chain_distance(chain, 0, chain->n - 1)));
  }
  return all.aligned;
}

static double longest_arc(const nm_chain *chain) {
  return chain->shape == NM_LINE ? chain->x[chain->n - 1] - chain->x[0] : chain->cost->period / 2;
}

/* By concavity those pairs cost at most what they would if all had the mean length. That takes one
 * evaluation of g, and on a line is within a factor n of the optimum. */
static double bound_optimum(const nm_chain *chain) {
  const lengths pairs = pair_neighbours(chain);
  if (pairs.count == 0) {
    return 0;
  }
  const double mean = nm_min(pairs.length / (double)pairs.count, longest_arc(chain));
  return (double)pairs.count * nm_cost_at(chain->cost, mean);
}

/* Strictly above the bound, even one of 0, so that no arc at the cap can tie with the optimum. */
static double cap_above(double bound) {
  return nm_max(2 * bound, DBL_MIN);
}

/* Runs the method, which leaves its answer in chain->link. Returns the point left out, if any. */
static size_t run_method(const nm_chain *chain, nm_extras extras) {
  const bool circle = chain->shape == NM_CIRCLE;
  /* A sweep's potentials prove any optimum, so the other methods borrow them. */
  if (extras.potentials) {
    const size_t left_out = (circle ? nm_round_sweep : nm_sweep)(chain, extras.potentials);
    if (!circle && chain->method == NESTMATCH_SWEEP) {
      return left_out;
    }
  }
  return circle ? nm_pair_circle(chain) : nm_find_links(chain, extras.trace);
}

/* Turns links into mates, in place and from the right, and lists the arcs' left ends. A point that
 * is already taken writes its partner's entry again, unchanged, which spares a branch that cannot
 * be predicted. The next entry is read ahead of the write and mended by a mask, so that it need not
 * wait for memory. */
static size_t take_links(int32_t *mate, int32_t first, int32_t last, int32_t *left_ends) {
  size_t count = 0;
  int32_t i = mate[last];
  for (int32_t j = last; j > first; j--) {
    const int32_t before = mate[j - 1];
    mate[i] = left_ends[count] = j;
    count += i > j;
    i = before + ((j - before) & -(i == j - 1));
  }
  mate[i] = left_ends[count] = first;
  return count + (i > first);
}

typedef struct {
  const nm_chain *chain;
  double skip_cost;
  bool keep_capped;
  nm_sum sum;
  size_t pairs;
} tallying;

/* Reads off a block of points, counted from the right. Adds up the cost from the arcs themselves,
 * and undoes those that are not worth their price. Within a block, a plain sum loses nothing that
 * matters. */
static void tally_arcs(void *state, size_t start, size_t end) {
  tallying *t = state;
  const nm_chain *chain = t->chain;
  int32_t *mate = chain->link;
  int32_t *left_ends = chain->scratch;
  const double *x = chain->x;
  const double skip_cost = t->skip_cost;
  nm_cost *cost = chain->cost;
  const bool line = chain->shape == NM_LINE;
  const bool roots = cost->form == NM_SQRT;
  const size_t count =
      take_links(mate, (int32_t)(chain->n - end), (int32_t)(chain->n - start - 1), left_ends);
  double sum = 0;
  t->pairs += count;
  for (size_t k = 0; k < count; k++) {
    const int32_t i = left_ends[k];
    const int32_t j = mate[i];
    const double d = line ? x[j] - x[i] : nm_chain_distance(chain, (size_t)i, (size_t)j);
    const double arc = roots ? sqrt(d) : nm_cost_at(cost, d);
    if (nm_worth_pairing(arc, skip_cost)) {
      sum += arc;
      continue;
    }
    t->pairs--;
    if (!t->keep_capped) {
      mate[i] = mate[j] = -1;
    }
  }
  t->sum = nm_add(t->sum, sum);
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

size_t nm_scratch_bytes(const nestmatch_options *options) {
  const bool sweep = options->method == NESTMATCH_SWEEP;
  return (sweep ? NM_SWEEP_SCRATCH_BYTES : NM_PYRAMID_SCRATCH_BYTES) +
         (options->period > 0 ? NM_CIRCLE_SCRATCH_BYTES : 0);
}

/* The sweep needs two points more, and a third leaves room to align it after the circle's part. */
void *nm_solve_scratch(const nm_problem *problem, size_t n) {
  return nm_allocate(n + 3, nm_scratch_bytes(&problem->options));
}

static nm_tally solve_capped(const nm_problem *problem, const nm_chain *chain, nm_extras extras) {
  const size_t left_out = run_method(chain, extras);
  if (chain->n % 2 == 1) {
    chain->link[left_out] = (int32_t)left_out; /* so that it takes no other */
  }
  tallying t = {
      .chain = chain, .skip_cost = problem->options.skip_cost, .keep_capped = extras.keep_capped};
  nm_in_blocks(tally_arcs, &t, 0, chain->n);
  if (chain->n % 2 == 1) {
    chain->link[left_out] = -1;
  }
  return (nm_tally){(double)t.pairs, nm_total(t.sum)};
}

/* Whether rounding, at most about n units in the last place of the largest potential, could come
 * near the promised accuracy, and a cap drawn from the cost just found would do much better. */
static bool needs_tighter_cap(const nm_chain *chain, double cost) {
  const double harmless = cost * nm_max(8, 1e-11 / (DBL_EPSILON * (double)chain->n));
  return chain->cap > nm_max(harmless, DBL_MIN) &&
         nm_cost_at(chain->cost, longest_arc(chain)) > harmless;
}

nm_tally nm_solve(nm_problem *problem, const double *x, size_t n, int32_t *mate, void *scratch,
                  nm_extras extras) {
  if (n == 0) {
    return (nm_tally){0, 0};
  }
  const double skip_cost = problem->options.skip_cost;
  const nm_shape shape = nm_goes_round(problem, x, n) ? NM_CIRCLE : NM_LINE;
  nm_chain chain = {.cost = &problem->cost,
                    .method = problem->options.method,
                    .shape = extras.turn ? NM_UNROLLED : shape,
                    .x = x,
                    .turn = extras.turn,
                    .n = n,
                    .priced = isfinite(skip_cost),
                    .scratch = scratch};
  chain.link = mate;
  chain.cap = nm_min(cap_above(bound_optimum(&chain)), 2 * skip_cost);
  nm_tally tally = solve_capped(problem, &chain, extras);
  while (needs_tighter_cap(&chain, nm_cost_with_singles(problem, tally, n))) {
    chain.cap = cap_above(nm_cost_with_singles(problem, tally, n));
    tally = solve_capped(problem, &chain, extras);
  }
  if (extras.trace) {
    /* A trace is read beside the table, which has no cap. This one is too high to alter a step of
     * ordinary input, and low enough to keep the answer exact. */
    chain.cap = cap_above(32768 * tally.cost);
    tally = solve_capped(problem, &chain, extras);
  }
  if (extras.potentials) {
    balance(extras.potentials, n, skip_cost);
  }
  return tally;
}
