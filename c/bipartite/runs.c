/* Merge the two sets, and walk up at each point of a and down at each point of b. A *run* is a
 * stretch of that walk from one visit of a level to the next, with all its points paired in order.
 * Some optimum keeps the order and has no unpaired point beneath an arc, so it is a set of disjoint
 * runs.
 *
 * Runs nest like brackets: each point opens one, and closes the last that the other set left open.
 * So at most one run ends at each point, and one pass chooses the best of them, as in weighted
 * interval scheduling. */
#include "runs.h"

#include "../base/arithmetic.h"
#include "../base/memory.h"

typedef struct {
  int32_t pairs;
  double gaps; /* their total */
} alignment_score;

/* A set's *lead* is how many more of its points the walk has passed than of the other's. A run that
 * a set opens at a lead of L pairs that set's point k with the other's point k - L. */
typedef struct nm_open_run {
  alignment_score before; /* the best for the points before the run */
  double inner_gaps;      /* the total of the runs that have closed directly inside it */
  int32_t first;          /* the place of the point that opened it */
  int32_t least_lead;     /* with a smaller lead, one of its pairs would be too far apart */
} open_run;

/* One set, as the walk passes it. */
typedef struct {
  const double *x;
  int32_t n;
  int32_t passed;
  double furthest;  /* a partner may lie at most this far after one of its points */
  int32_t in_reach; /* how many points of the other set are no further on from its latest point */
  open_run *stack;
  int32_t depth;
} walker;

/* Points merge as if b were moved back by the allowed gap that is nearest to 0. Shortening an
 * allowed arc in that order then keeps it allowed, and makes it no dearer. */
static double shortest_allowed_gap(nm_window window) {
  return nm_min(nm_max(0, window.least), window.most);
}

static bool a_comes_first(double a, double b, double shortest_gap) {
  return nm_round(b - a) >= shortest_gap;
}

static bool beats(alignment_score one, alignment_score other) {
  return one.pairs > other.pairs || (one.pairs == other.pairs && one.gaps < other.gaps);
}

/* Passes the next point of `own`, which opens a run. */
NM_ALWAYS_INLINE void open_run_at_next(walker *own, const walker *other, alignment_score best) {
  const int32_t place = own->passed++;
  while (own->in_reach < other->n &&
         nm_round(other->x[own->in_reach] - own->x[place]) <= own->furthest) {
    own->in_reach++;
  }
  own->stack[own->depth++] =
      (open_run){.before = best, .first = place, .least_lead = place + 1 - own->in_reach};
}

/* Ends the opener's latest run at the point of `closer` that was just passed. If the run is allowed
 * and improves on `best`, updates that and returns the run's number of pairs. Otherwise returns 0.
 *
 * All of a run's arcs point the same way, so its gaps have the same total in order as nested. The
 * nested total needs no subtraction of sums, and so loses no digits. */
NM_ALWAYS_INLINE int32_t close_run(walker *opener, const walker *closer, alignment_score *best) {
  if (opener->depth == 0) {
    return 0;
  }
  const open_run run = opener->stack[--opener->depth];
  const double gaps = run.inner_gaps + fabs(closer->x[closer->passed - 1] - opener->x[run.first]);
  if (opener->depth > 0) {
    open_run *outer = &opener->stack[opener->depth - 1];
    outer->inner_gaps += gaps;
    outer->least_lead = run.least_lead > outer->least_lead ? run.least_lead : outer->least_lead;
  }
  const int32_t lead = opener->passed - closer->passed;
  const int32_t pairs = opener->passed - run.first;
  const alignment_score with_run = {run.before.pairs + pairs, nm_round(run.before.gaps + gaps)};
  if (lead < run.least_lead || !beats(with_run, *best)) {
    return 0;
  }
  *best = with_run;
  return pairs;
}

/* Fills aligner->run_pairs, and returns the optimum's number of pairs. */
static size_t choose_runs(const nm_aligner *aligner, nm_sorted_set a_set, nm_sorted_set b_set) {
  const nm_window window = aligner->window;
  const double shortest_gap = shortest_allowed_gap(window);
  walker a = {
      .x = a_set.x, .n = (int32_t)a_set.n, .furthest = window.most, .stack = aligner->stacks[0]};
  walker b = {
      .x = b_set.x, .n = (int32_t)b_set.n, .furthest = -window.least, .stack = aligner->stacks[1]};
  alignment_score best = {0, 0};
  for (int32_t k = 0; k < a.n + b.n; k++) {
    if (b.passed == b.n ||
        (a.passed < a.n && a_comes_first(a.x[a.passed], b.x[b.passed], shortest_gap))) {
      open_run_at_next(&a, &b, best);
      aligner->run_pairs[k] = close_run(&b, &a, &best);
    } else {
      open_run_at_next(&b, &a, best);
      aligner->run_pairs[k] = close_run(&a, &b, &best);
    }
  }
  return (size_t)best.pairs;
}

/* Walks back from the end, and lists the points of the chosen runs. */
static void list_runs(const nm_aligner *aligner, nm_sorted_set a, nm_sorted_set b, size_t pairs) {
  const double shortest_gap = shortest_allowed_gap(aligner->window);
  size_t i = a.n;
  size_t j = b.n;
  while (pairs > 0) {
    const int32_t run_pairs = aligner->run_pairs[i + j - 1];
    if (run_pairs > 0) {
      for (int32_t k = 0; k < run_pairs; k++) {
        pairs--;
        aligner->paired[0][pairs] = (int32_t)--i;
        aligner->paired[1][pairs] = (int32_t)--j;
      }
    } else if (a_comes_first(a.x[i - 1], b.x[j - 1], shortest_gap)) {
      j--;
    } else {
      i--;
    }
  }
}

/* Replaces each listed place by the first unused one at the same position. */
static void prefer_earliest(const double *x, int32_t *places, size_t count) {
  int32_t unused = 0;
  for (size_t k = 0; k < count; k++) {
    while (x[unused] < x[places[k]]) {
      unused++;
    }
    places[k] = unused++;
  }
}

bool nm_aligner_open(nm_aligner *aligner, nm_window window, size_t a_count, size_t b_count) {
  const size_t most_pairs = a_count < b_count ? a_count : b_count;
  aligner->window = window;
  aligner->storage = NM_ALLOCATE_ARRAYS(
      NM_ARRAY(aligner->paired[0], most_pairs), NM_ARRAY(aligner->paired[1], most_pairs),
      NM_ARRAY(aligner->stacks[0], a_count), NM_ARRAY(aligner->stacks[1], b_count),
      NM_ARRAY(aligner->run_pairs, a_count + b_count));
  return aligner->storage;
}

size_t nm_align_sorted(const nm_aligner *aligner, nm_sorted_set a, nm_sorted_set b) {
  const size_t pairs = choose_runs(aligner, a, b);
  list_runs(aligner, a, b, pairs);
  prefer_earliest(a.x, aligner->paired[0], pairs);
  prefer_earliest(b.x, aligner->paired[1], pairs);
  return pairs;
}
