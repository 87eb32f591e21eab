/* The proof of a plan. With ties broken, the bands connect all the points, and the plan is optimal
 * for masses that are nudged to give every band some. So each band is tight,
 *
 *     f(up) - f(down) = the band's cost,
 *
 * and that fixes f but for a constant. The potentials are f on a, and -f on b. */
#include "plan.h"

#include <stdlib.h>

enum { NONE = -1, REACHED = -2 };

/* Band k has the ends 2k, where the walk goes up, and 2k + 1. Each point has a list of its ends. */
typedef struct {
  int32_t *first; /* by point */
  int32_t *next;  /* by end */
} graph;

static int32_t point_at(const nm_plan *plan, int32_t end) {
  const nm_band *band = &plan->bands.list[end / 2];
  return end % 2 == 0 ? band->up : band->down;
}

static void list_ends(const nm_plan *plan, graph ends) {
  for (size_t k = 0; k < plan->walk.count; k++) {
    ends.first[k] = NONE;
  }
  for (int32_t end = 0; (size_t)end < 2 * plan->bands.count; end++) {
    ends.next[end] = ends.first[point_at(plan, end)];
    ends.first[point_at(plan, end)] = end;
  }
}

/* Spreads f along the bands, from 0 at the last point, and returns the middle of its range. */
static double spread(const nm_plan *plan, graph ends, int32_t *pending, nm_sum *f) {
  double least = 0;
  double most = 0;
  for (size_t k = 0; k < plan->walk.count; k++) {
    f[k] = (nm_sum){0, 0};
  }
  const size_t root = plan->walk.count - 1;
  size_t count = 0;
  pending[count++] = ends.first[root];
  ends.first[root] = REACHED;
  while (count > 0) {
    for (int32_t end = pending[--count]; end != NONE; end = ends.next[end]) {
      const int32_t far = point_at(plan, end ^ 1);
      if (ends.first[far] != REACHED) {
        bool moves = false;
        const double cost = nm_band_cost(plan, plan->bands.list[end / 2], &moves);
        f[far] = nm_add(f[point_at(plan, end)], end % 2 == 0 ? -cost : cost);
        least = nm_min(least, f[far].high);
        most = nm_max(most, f[far].high);
        pending[count++] = ends.first[far];
        ends.first[far] = REACHED;
      }
    }
  }
  return (least + most) / 2;
}

bool nm_plan_potentials(const nm_plan *plan, double *potentials) {
  const nm_points *points = &plan->problem->points;
  const size_t count = plan->walk.count;
  nm_sum *f = nm_allocate(count, sizeof *f + 5 * sizeof(int32_t));
  if (!f) {
    return false;
  }
  int32_t *pending = (int32_t *)(f + count);
  const graph ends = {pending + count, pending + 2 * count};
  list_ends(plan, ends);
  const double middle = spread(plan, ends, pending, f);
  /* f stays 0 at infinity. Without that point, centring f keeps it within any price of staying. */
  const double zero = count > points->n ? 0 : middle;
  for (size_t k = 0; k < points->n; k++) {
    const size_t index = (size_t)nm_index_at(points, k);
    potentials[index] = index < plan->a_count ? nm_total(f[k]) - zero : zero - nm_total(f[k]);
  }
  free(f);
  return true;
}
