#include "plan.h"

#include "sort.h"

#include <stdlib.h>

enum { INDEX_BITS = 24 };

_Static_assert(NESTMATCH_MAX_TRANSPORT_POINTS < 1 << INDEX_BITS, "an index must fit its bits");

bool nm_plan_solve(nm_plan *plan, nm_problem *problem, const nm_masses *masses, bool certify) {
  *plan = (nm_plan){.problem = problem, .a_count = masses->a_count};
  return nm_walk_trace(&plan->walk, masses, &problem->points, certify) &&
         nm_cut_faces(problem, &plan->walk, &plan->bands);
}

void nm_plan_free(nm_plan *plan) {
  nm_walk_free(&plan->walk);
  free(plan->bands.list);
}

double nm_band_cost(const nm_plan *plan, nm_band band, bool *moves) {
  nm_problem *problem = plan->problem;
  const double skip_cost = problem->options.skip_cost;
  const size_t left = (size_t)(band.up < band.down ? band.up : band.down);
  const size_t right = (size_t)(band.up < band.down ? band.down : band.up);
  *moves = false;
  if (right == problem->points.n) {
    return isfinite(skip_cost) ? skip_cost : 0;
  }
  const double *x = problem->points.x;
  const double arc = nm_arc_cost(&problem->cost, x[left], x[right]);
  *moves = nm_worth_pairing(arc, skip_cost);
  return *moves ? arc : 2 * skip_cost;
}

/* Lists the flows, each pair of indices packed into a whole number that nm_sort can order. */
static size_t list_flows(const nm_plan *plan, double *pairs, double *masses, double *cost) {
  const nm_points *points = &plan->problem->points;
  nm_sum total = {0, 0};
  /* Levels lie all over memory. In a loop of their own, many loads can be under way at once. */
  const nm_sum *level = plan->walk.level;
  for (size_t k = 0; k < plan->bands.count; k++) {
    masses[k] = nm_thickness(level[plan->bands.list[k].bottom], level[plan->bands.list[k].top]);
  }
  size_t count = 0;
  for (size_t k = 0; k < plan->bands.count; k++) {
    const nm_band band = plan->bands.list[k];
    const double mass = masses[k];
    bool moves = false;
    if (mass > 0) {
      total = nm_add(total, mass * nm_band_cost(plan, band, &moves));
    }
    if (moves) {
      const int64_t from = nm_index_at(points, (size_t)band.up);
      const int64_t to = nm_index_at(points, (size_t)band.down) - (int32_t)plan->a_count;
      pairs[count] = (double)(from << INDEX_BITS | to);
      masses[count++] = mass;
    }
  }
  *cost = nm_total(total);
  return count;
}

bool nm_plan_flows(const nm_plan *plan, nestmatch_flows *flows, double *cost) {
  double *pairs = nm_allocate(plan->bands.count, 2 * sizeof *pairs);
  if (!pairs) {
    return false;
  }
  double *masses = pairs + plan->bands.count;
  const size_t count = list_flows(plan, pairs, masses, cost);
  flows->mass = nm_allocate(count, sizeof *flows->mass + 2 * sizeof(int32_t));
  bool done = flows->mass;
  if (done) {
    flows->from = (int32_t *)(flows->mass + count);
    flows->to = flows->from + count;
    flows->count = count;
    done = nm_sort(pairs, count, flows->mass, flows->to);
  }
  for (size_t k = 0; done && k < count; k++) {
    const int64_t pair = (int64_t)flows->mass[k];
    flows->mass[k] = masses[flows->to[k]];
    flows->from[k] = (int32_t)(pair >> INDEX_BITS);
    flows->to[k] = (int32_t)(pair & ((1 << INDEX_BITS) - 1));
  }
  free(pairs);
  return done;
}
