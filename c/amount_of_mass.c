/* A given amount of mass. Any blend of two plans that are optimal at one price is optimal too. Its
 * flows may cross, so it settles only how much each point moves, and those masses are solved anew.
 */
#include "amount.h"
#include "plan.h"
#include "transport.h"

#include <stdlib.h>
#include <string.h>

/* The solution is how much each point moves, by place. The walk serves every price. */
static bool solve_moves(nm_problem *problem, const void *walk, void *solution, nm_tally *tally) {
  double *moved = solution;
  nm_plan plan = {.problem = problem, .walk = *(const nm_walk *)walk};
  const bool done = nm_cut_faces(problem, &plan.walk, &plan.bands);
  nm_sum amount = {0, 0};
  nm_sum cost = {0, 0};
  memset(moved, 0, problem->points.n * sizeof *moved);
  for (size_t k = 0; k < plan.bands.count; k++) {
    const nm_band band = plan.bands.list[k];
    bool moves = false;
    const double unit_cost = nm_band_cost(&plan, band, &moves);
    if (moves) {
      const double mass = nm_thickness(plan.walk.level[band.bottom], plan.walk.level[band.top]);
      moved[band.up] += mass;
      moved[band.down] += mass;
      amount = nm_add(amount, mass);
      cost = nm_add(cost, mass * unit_cost);
    }
  }
  *tally = (nm_tally){nm_total(amount), nm_total(cost)};
  free(plan.bands.list);
  return done;
}

/* Leaves the blend in the spare solution, by the caller's index. */
static void blend(const nm_bracket *bracket, const nm_points *points, double amount) {
  const double *low = bracket->low.solution;
  const double *high = bracket->high.solution;
  double *blended = bracket->spare.solution;
  const double below = amount - bracket->low.tally.amount;
  const double between = bracket->high.tally.amount - bracket->low.tally.amount;
  for (size_t k = 0; k < points->n; k++) {
    blended[nm_index_at(points, k)] =
        below >= between ? high[k] : low[k] + below / between * (high[k] - low[k]);
  }
}

nestmatch_status nm_move_amount(nm_problem *problem, const nm_masses *masses,
                                nestmatch_flows *flows, nestmatch_report *report) {
  const size_t n = problem->points.n;
  nm_walk walk = {0};
  double *moved = nm_allocate(n, 3 * sizeof *moved);
  nestmatch_status status = NESTMATCH_NO_MEMORY;
  nm_bracket bracket;
  if (moved && nm_walk_trace(&walk, masses, &problem->points, false)) {
    memset(moved, 0, n * sizeof *moved);
    bracket =
        (nm_bracket){{.solution = moved}, {.solution = moved + n}, {.solution = moved + 2 * n}};
    status = nm_bracket_amount(problem, solve_moves, &walk, &bracket);
  }
  nm_walk_free(&walk);
  if (status == NESTMATCH_OK) {
    blend(&bracket, &problem->points, problem->options.amount);
    const double *blended = bracket.spare.solution;
    const nm_masses chosen = {.given = {blended, blended + masses->a_count},
                              .unit = {1, 1},
                              .a_count = masses->a_count,
                              .balanced = true};
    status = nm_transport(problem, &chosen, flows, NULL, report);
  }
  free(moved);
  return status;
}
