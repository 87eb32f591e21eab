/* A given number of pairs. Where two matchings differ, their arcs alternate along paths. If both
 * are optimal at one price, so is the matching that comes of switching any of those paths. */
#include "amount.h"

#include <stdlib.h>

typedef struct {
  nm_solver *solve;
  const void *context;
} pairer;

/* Rounding goes with the price. A price far above the cost of all the pairs could blur the choice
 * among them, and twice that cost is enough to make as many. */
static bool solve_sharply(nm_problem *problem, const void *context, void *mate, nm_tally *tally) {
  const pairer *inner = context;
  while (inner->solve(problem, inner->context, mate, tally)) {
    const double price = problem->options.skip_cost;
    if (!(tally->cost > 0 && price > 1024 * tally->cost && isfinite(price))) {
      return true;
    }
    problem->options.skip_cost = tally->cost;
  }
  return false;
}

/* The far end of the path that starts with a point that only `high` pairs, if that end is another
 * such point, or else -1. Switching such a path makes one more pair. */
static int32_t path_end(const int32_t *low, const int32_t *high, int32_t start) {
  int32_t end = high[start];
  while (end >= 0 && low[end] >= 0) {
    end = high[low[end]];
  }
  return end;
}

/* Lists the places that are paired in `low`, and the ends of enough paths to reach the amount. */
static size_t choose_points(const nm_bracket *bracket, size_t n, double amount, int32_t *chosen) {
  const int32_t *low = bracket->low.solution;
  const int32_t *high = bracket->high.solution;
  for (size_t k = 0; k < n; k++) {
    chosen[k] = low[k] >= 0;
  }
  size_t wanted = (size_t)(amount - bracket->low.tally.amount);
  for (int32_t k = 0; wanted > 0 && (size_t)k < n; k++) {
    const int32_t end = low[k] < 0 ? path_end(low, high, k) : -1;
    if (end > k) {
      chosen[k] = chosen[end] = 1;
      wanted--;
    }
  }
  size_t count = 0;
  for (size_t k = 0; k < n; k++) {
    if (chosen[k]) {
      chosen[count++] = (int32_t)k;
    }
  }
  return count;
}

/* Pairs the chosen points as a problem of their own, so that the arcs nest. Once they are chosen,
 * the room of the two optima is free to use. */
static bool pair_chosen(nm_problem *problem, pairer inner, const nm_bracket *bracket, double *x,
                        int32_t *mate, nm_tally *tally) {
  const nm_points all = problem->points;
  int32_t *chosen = bracket->spare.solution;
  const size_t count = choose_points(bracket, all.n, problem->options.amount, chosen);
  int32_t *order = bracket->low.solution;
  int32_t *chosen_mate = bracket->high.solution;
  for (size_t k = 0; k < count; k++) {
    x[k] = all.x[chosen[k]];
    order[k] = nm_index_at(&all, (size_t)chosen[k]);
  }
  problem->points = (nm_points){.n = count, .x = x, .order = order};
  const bool done = inner.solve(problem, inner.context, chosen_mate, tally);
  problem->points = all;
  for (size_t k = 0; done && k < count; k++) {
    mate[chosen[k]] = chosen[chosen_mate[k]];
  }
  return done;
}

nestmatch_status nm_pair_amount(nm_problem *problem, nm_solver *solve, const void *context,
                                size_t most, int32_t *mate, nestmatch_report *report) {
  const size_t n = problem->points.n;
  const double amount = problem->options.amount;
  if (!(amount >= 0 && amount <= (double)most && amount == floor(amount))) {
    return nm_fail(report, NESTMATCH_BAD_AMOUNT, 0, amount, (double)most);
  }
  double *x = nm_allocate(n, sizeof *x + 3 * sizeof *mate);
  if (!x) {
    return NESTMATCH_NO_MEMORY;
  }
  int32_t *mates = (int32_t *)(x + n);
  for (size_t k = 0; k < n; k++) {
    mate[k] = mates[k] = -1;
  }
  const pairer inner = {solve, context};
  nm_bracket bracket = {{.solution = mates}, {.solution = mates + n}, {.solution = mates + 2 * n}};
  nestmatch_status status = nm_bracket_amount(problem, solve_sharply, &inner, &bracket);
  nm_tally tally = {0, 0};
  if (status == NESTMATCH_OK && !pair_chosen(problem, inner, &bracket, x, mate, &tally)) {
    status = NESTMATCH_NO_MEMORY;
  }
  report->cost = tally.cost;
  free(x);
  return status;
}
