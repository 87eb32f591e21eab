/* The least cost is convex in the amount, and solving at a price finds where its slope is that
 * price. So hold a point of the curve on each side of the amount, and solve at the slope of their
 * chord. That gives a point between them, or else shows that the curve follows the chord. */
#include "amount.h"

/* A mix of the two optima overpays by at most the gap between their prices, for each unit. */
static bool is_settled(const nm_bracket *bracket, double amount) {
  const nm_optimum *low = &bracket->low;
  const nm_optimum *high = &bracket->high;
  const double units = nm_min(amount - low->tally.amount, high->tally.amount - amount);
  return units <= 0 || units * (high->price - low->price) <= 1e-11 * low->tally.cost;
}

static bool solve_at(double price, nm_problem *problem, nm_solver *solve, const void *context,
                     nm_optimum *optimum) {
  optimum->price = price;
  problem->options.skip_cost = price / 2;
  const bool done = solve(problem, context, optimum->solution, &optimum->tally);
  problem->options.skip_cost = INFINITY;
  return done;
}

nestmatch_status nm_bracket_amount(nm_problem *problem, nm_solver *solve, const void *context,
                                   nm_bracket *bracket) {
  const double amount = problem->options.amount;
  if (!solve_at(INFINITY, problem, solve, context, &bracket->high)) {
    return NESTMATCH_NO_MEMORY;
  }
  if (!isfinite(bracket->high.tally.cost)) {
    return NESTMATCH_COST_OVERFLOW;
  }
  while (!is_settled(bracket, amount)) {
    const nm_tally low = bracket->low.tally;
    const nm_tally high = bracket->high.tally;
    const double slope = nm_max(0, (high.cost - low.cost) / (high.amount - low.amount));
    nm_optimum found = bracket->spare;
    if (!solve_at(slope, problem, solve, context, &found)) {
      return NESTMATCH_NO_MEMORY;
    }
    if (found.tally.amount <= low.amount || found.tally.amount >= high.amount) {
      break;
    }
    nm_optimum *side = found.tally.amount < amount ? &bracket->low : &bracket->high;
    bracket->spare = *side;
    *side = found;
  }
  return NESTMATCH_OK;
}
