/* What every call begins with: checked options, a prepared cost and sorted points. */
#ifndef NM_PROBLEM_H
#define NM_PROBLEM_H

#include "cost.h"
#include "points.h"

typedef struct {
  nestmatch_options options;
  nm_cost cost;
  nm_points points;
  double *joined; /* two sets, end to end */
} nm_problem;

/* How many pairs a solution makes, or how much mass it moves, and what those arcs alone cost. */
typedef struct {
  double amount;
  double cost;
} nm_tally;

static inline nestmatch_options nm_options(const nestmatch_options *given) {
  return given ? *given : nestmatch_defaults();
}

static inline size_t nm_point_limit(const nestmatch_options *options) {
  return options->method == NESTMATCH_PYRAMID ? NESTMATCH_MAX_PYRAMID_POINTS : NESTMATCH_MAX_POINTS;
}

/* Whether an arc beats leaving both its ends single. A tie goes to an arc that is free. */
static inline bool nm_worth_pairing(double arc, double skip_cost) {
  return arc < 2 * skip_cost || arc == 0;
}

/* The whole cost of making those pairs among n points. */
static inline double nm_cost_with_singles(const nm_problem *problem, nm_tally tally, size_t n) {
  const double price = problem->options.skip_cost;
  return tally.cost + (isfinite(price) ? price * ((double)n - 2 * tally.amount) : 0);
}

/* Whether the n sorted points x lie on a circle, and so far apart that it differs from a line. */
static inline bool nm_goes_round(const nm_problem *problem, const double *x, size_t n) {
  return problem->options.period > 0 && x[n - 1] - x[0] > problem->options.period / 2;
}

/* Call nm_problem_close afterwards, whatever the status. */
nestmatch_status nm_problem_open(nm_problem *problem, nm_input input,
                                 const nestmatch_options *options, nestmatch_report *report);

/* The same for two sets, as one that holds a and then b. */
nestmatch_status nm_problem_open_two(nm_problem *problem, const double *a, size_t a_count,
                                     const double *b, size_t b_count,
                                     const nestmatch_options *options, nestmatch_report *report);

/* Frees the problem. Returns `status`, or if that is NESTMATCH_OK, whatever went wrong with the
 * cost while solving or with the total in the report. */
nestmatch_status nm_problem_close(nm_problem *problem, nestmatch_status status,
                                  nestmatch_report *report);

#endif
