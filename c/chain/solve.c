/* Rounding. Left alone, potentials grow to g(span) and can swamp the small arcs that make up the
 * optimum. But no optimal arc costs more than the optimum, so the cost may be capped at any bound
 * on it. The optimum stays the same, the potentials stay within the cap, and since capping only
 * lowers costs, they are still feasible for g itself. */
#include "solve.h"

#include "../base/memory.h"

/* Rounding may take this share of the cost, which is a hundredth of the promised accuracy. */
static const double ROUNDING_SHARE = 1e-11;

/* Solving again is worth its time only if the cap is more than this many times the cost. */
static const double LOOSE_CAP_RATIO = 8;

/* The bound that a trace is capped above, as a multiple of the optimum. It is too high to alter a
 * step of ordinary input, and low enough to keep the answer exact. docs/api.md gives the cap. */
static const double TRACE_BOUND_RATIO = 32768;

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

NM_ALWAYS_INLINE double gap_before(const nm_chain *chain, size_t k) {
  return chain->shape == NM_UNROLLED ? nm_chain_distance(chain, k - 1, k)
                                     : chain->x[k] - chain->x[k - 1];
}

/* The shortest way to pair neighbours, given the choice of a point to leave out or of a seam. */
static lengths pair_neighbours(const nm_chain *chain) {
  const bool odd = chain->n % 2 == 1;
  lengths aligned = {0, 0};              /* (0, 1), (2, 3), ... */
  lengths shifted = {0, 0};              /* ends with an arc from an odd place to an even one */
  if (chain->shape == NM_LINE && !odd) { /* there is no choice to make */
    for (const double *x = chain->x; x < chain->x + chain->n; x += 2) {
      aligned = with_pair(aligned, x[1] - x[0]);
    }
    return aligned;
  }
  for (size_t k = 1; k < chain->n; k += 2) {
    aligned = with_pair(aligned, gap_before(chain, k));
    if (k + 1 < chain->n) {
      shifted = with_pair(shifted, gap_before(chain, k + 1));
      shifted = odd ? shorter(shifted, aligned) : shifted;
    }
  }
  if (!odd && chain->shape == NM_CIRCLE) {
    return shorter(aligned, with_pair(shifted, nm_chain_distance(chain, 0, chain->n - 1)));
  }
  return odd ? shifted : aligned;
}

static double longest_arc(const nm_chain *chain) {
  const double period = chain->work->cost->period;
  if (chain->shape == NM_LINE) {
    return chain->x[chain->n - 1] - chain->x[0];
  }
  return chain->shape == NM_CIRCLE ? period / 2 : period;
}

/* By concavity those pairs cost at most what they would if all had the mean length. That takes one
 * evaluation of g, and on a line is within a factor n of the optimum. */
static double bound_optimum(const nm_chain *chain) {
  const lengths pairs = pair_neighbours(chain);
  if (pairs.count == 0) {
    return 0;
  }
  const double mean = nm_min(pairs.length / (double)pairs.count, longest_arc(chain));
  return (double)pairs.count * nm_cost_at(chain->work->cost, mean);
}

/* Runs the method, which leaves its answer in chain->link. Returns the point left out, if any. */
static size_t run_method(const nm_chain *chain, nm_request request) {
  const bool circle = chain->shape == NM_CIRCLE;
  /* A sweep's potentials prove any optimum, so the other methods borrow them. */
  if (request.potentials) {
    const size_t left_out = nm_sweep(chain, request.potentials);
    if (!circle && chain->work->method == NESTMATCH_SWEEP) {
      return left_out;
    }
  }
  return circle ? nm_pair_circle(chain) : nm_find_links(chain, request.trace);
}

/* Turns the links of the places from `start` up to `end` into mates, in place, and lists the left
 * ends of the arcs that start there. Returns their number.
 *
 * Invariant: when the loop reaches j, every entry to its right is a mate. So is j's own entry if a
 * point on its right has taken j, and it is then greater than j. Otherwise it is j's link, and j
 * takes that point. In the first case the write changes nothing, so the loop needs no branch.
 *
 * Each entry is read before the write of the step before, so that the read need not wait for it.
 * If that write was to this very entry, the value written is used instead. This saves 8% on sorted
 * input. */
static size_t take_links(int32_t *mate, size_t start, size_t end, int32_t *left_ends) {
  const int32_t first = (int32_t)start;
  size_t count = 0;
  int32_t i = mate[end - 1];
  for (int32_t j = (int32_t)end - 1; j > first; j--) {
    const int32_t next = mate[j - 1];
    NM_ASSERT(i >= 0);
    mate[i] = left_ends[count] = j;
    count += i > j;
    i = next + ((j - next) & -(i == j - 1)); /* i == j - 1 ? j : next, with no branch */
  }
  mate[i] = left_ends[count] = first;
  return count + (i > first);
}

typedef struct {
  const nm_chain *chain;
  nm_request request;
  nm_sum cost;
  size_t pairs;
} arc_reader;

/* Reads the mates off the links, for a block of points counted from the right. Adds up the cost
 * from the arcs themselves, and undoes those that are not worth their price. Within a block, a
 * plain sum loses nothing that matters. */
static void read_arcs(void *state, size_t start, size_t end) {
  arc_reader *reader = state;
  const nm_chain *chain = reader->chain;
  int32_t *mate = chain->link;
  int32_t *left_ends = chain->work->scratch;
  const double *x = chain->x;
  const double skip_cost = reader->request.skip_cost;
  nm_cost *cost = chain->work->cost;
  const bool line = chain->shape == NM_LINE;
  const bool roots = cost->form == NM_SQRT;
  const size_t count = take_links(mate, chain->n - end, chain->n - start, left_ends);
  double sum = 0;
  reader->pairs += count;
  for (size_t k = 0; k < count; k++) {
    const int32_t i = left_ends[k];
    const int32_t j = mate[i];
    const double d = line ? x[j] - x[i] : nm_chain_distance(chain, (size_t)i, (size_t)j);
    const double arc = roots ? sqrt(d) : nm_cost_at(cost, d);
    if (nm_worth_pairing(arc, skip_cost)) {
      sum += arc;
      continue;
    }
    reader->pairs--;
    if (!reader->request.keep_capped) {
      mate[i] = mate[j] = -1;
    }
  }
  reader->cost = nm_add(reader->cost, sum);
}

/* Raising the even potentials and lowering the odd ones alike keeps every arc tight. This does so
 * just enough that each is also within the price of an unpaired point. */
static void shift_potentials(double *u, size_t n, double skip_cost) {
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

static nm_tally solve_capped(const nm_chain *chain, nm_request request) {
  const size_t left_out = run_method(chain, request);
  if (chain->n % 2 == 1) {
    chain->link[left_out] = (int32_t)left_out; /* so that it takes no other point */
  }
  arc_reader reader = {.chain = chain, .request = request};
  nm_in_blocks(read_arcs, &reader, 0, chain->n);
  if (chain->n % 2 == 1) {
    chain->link[left_out] = -1;
  }
  return (nm_tally){(double)reader.pairs, nm_total(reader.cost)};
}

/* Whether rounding, at most about n units in the last place of the largest potential, could come
 * near the promised accuracy, while a cap taken from the cost just found would do much better. */
static bool needs_tighter_cap(const nm_chain *chain, double cost) {
  const double relative_rounding = DBL_EPSILON * (double)chain->n;
  const double harmless = cost * nm_max(LOOSE_CAP_RATIO, ROUNDING_SHARE / relative_rounding);
  return chain->cap > nm_max(harmless, DBL_MIN) &&
         nm_cost_at(chain->work->cost, longest_arc(chain)) > harmless;
}

nm_tally nm_solve(const nm_workspace *work, const double *x, const int32_t *turn, size_t n,
                  nm_request request, int32_t *mate) {
  NM_ASSERT(n <= work->capacity);
  if (n == 0) {
    return (nm_tally){0, 0};
  }
  nm_chain chain = {
      .work = work, .x = x, .turn = turn, .n = n, .priced = isfinite(request.skip_cost)};
  if (turn) {
    chain.shape = turn[0] == turn[n - 1] ? NM_LINE : NM_UNROLLED;
  } else {
    chain.shape = nm_goes_round(work->cost->period, x, n) ? NM_CIRCLE : NM_LINE;
  }
  chain.link = mate;
  chain.cap = nm_min(nm_cap_above(bound_optimum(&chain)), 2 * request.skip_cost);
  nm_tally tally;
  for (;;) {
    tally = solve_capped(&chain, request);
    const double cost =
        tally.cost + nm_cost_of_singles((double)n - 2 * tally.amount, request.skip_cost);
    if (!needs_tighter_cap(&chain, cost)) {
      break;
    }
    chain.cap = nm_cap_above(cost);
  }
  if (request.trace) {
    /* A trace is read beside the table, which has no cap. */
    chain.cap = nm_cap_above(TRACE_BOUND_RATIO * tally.cost);
    tally = solve_capped(&chain, request);
  }
  if (request.potentials) {
    shift_potentials(request.potentials, n, request.skip_cost);
  }
  return tally;
}

bool nm_workspace_open(nm_workspace *work, nm_problem *problem, size_t capacity) {
  *work = (nm_workspace){.cost = &problem->cost, .method = problem->method, .capacity = capacity};
  const size_t bytes =
      problem->method == NESTMATCH_SWEEP ? NM_SWEEP_SCRATCH_BYTES : NM_PYRAMID_SCRATCH_BYTES;
  const size_t on_circle = problem->cost.period > 0 ? capacity : 0;
  work->storage = NM_ALLOCATE_ARRAYS(
      {&work->scratch, (capacity + 2) * bytes}, NM_ARRAY(work->line_x, on_circle),
      NM_ARRAY(work->line_turn, on_circle), NM_ARRAY(work->line_link, on_circle),
      NM_ARRAY(work->line_point, on_circle));
  return work->storage;
}
