/* Solves chains exactly: chooses the cap, runs a method, and reads off the arcs and their cost. */
#ifndef NM_SOLVE_H
#define NM_SOLVE_H

#include "../input/problem.h"
#include "chain.h"

/* Returns false when memory runs out. Free work->storage either way. */
NM_PRIVATE bool nm_workspace_open(nm_workspace *work, nm_problem *problem, size_t capacity);

/* What is asked of a chain. A pointer may be NULL. */
typedef struct {
  double skip_cost;   /* the price of an unpaired point, or INFINITY */
  bool keep_capped;   /* leaves paired the arcs that cost more than two unpaired points */
  double *potentials; /* by place, as nestmatch_match describes them */
  nm_trace *trace;    /* for the pyramid method */
} nm_request;

/* Pairs the n sorted points x, which are unrolled unless `turn` is NULL. mate[k] is a place in x,
 * or -1. An odd chain leaves one point out, and on a circle gets its potentials from
 * nm_prove_odd_circle instead. */
NM_PRIVATE nm_tally nm_solve(const nm_workspace *work, const double *x, const int32_t *turn,
                             size_t n, nm_request request, int32_t *mate);

/* Strictly above a bound on the optimum, even one of 0, so that no arc at the cap can tie with it.
 */
static inline double nm_cap_above(double bound) {
  return nm_max(2 * bound, DBL_MIN);
}

#endif
