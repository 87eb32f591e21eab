/* The proof of a plan. With ties broken, the bands connect all the points, and the plan is optimal
 * for masses that are nudged to give every band some. So each band is tight,
 *
 *     f(up) - f(down) = the band's cost,
 *
 * and that fixes f but for a constant. The potentials are f on a, and -f on b. */
#include "../base/memory.h"
#include "faces.h"

enum { NONE = -1, REACHED = -2 };

/* Band k has the ends 2k, where the walk goes up, and 2k + 1. Each point has a list of its ends. */
typedef struct {
  int32_t *first; /* by point */
  int32_t *next;  /* by end */
} graph;

static int32_t point_at(const nm_bands *bands, int32_t end) {
  const nm_band *band = &bands->list[end / 2];
  return end % 2 == 0 ? band->up : band->down;
}

static void list_ends(const nm_bands *bands, graph ends) {
  for (size_t k = 0; k < bands->walk.count; k++) {
    ends.first[k] = NONE;
  }
  for (int32_t end = 0; (size_t)end < 2 * bands->count; end++) {
    ends.next[end] = ends.first[point_at(bands, end)];
    ends.first[point_at(bands, end)] = end;
  }
}

/* Spreads f along the bands, from 0 at the last point, and returns the middle of its range. */
static double spread(const nm_bands *bands, graph ends, int32_t *pending, nm_sum *f) {
  double least = 0;
  double most = 0;
  for (size_t k = 0; k < bands->walk.count; k++) {
    f[k] = (nm_sum){0, 0};
  }
  const size_t root = bands->walk.count - 1;
  size_t count = 0;
  pending[count++] = ends.first[root];
  ends.first[root] = REACHED;
  while (count > 0) {
    for (int32_t end = pending[--count]; end != NONE; end = ends.next[end]) {
      const int32_t far = point_at(bands, end ^ 1);
      if (ends.first[far] != REACHED) {
        int ends_that_stay = 0;
        const double cost = nm_band_cost(bands, bands->list[end / 2], &ends_that_stay);
        f[far] = nm_add(f[point_at(bands, end)], end % 2 == 0 ? -cost : cost);
        least = nm_min(least, f[far].high);
        most = nm_max(most, f[far].high);
        pending[count++] = ends.first[far];
        ends.first[far] = REACHED;
      }
    }
  }
  return (least + most) / 2;
}

bool nm_bands_potentials(const nm_bands *bands, double *f) {
  const size_t count = bands->walk.count;
  nm_sum *sums = NULL;
  int32_t *pending = NULL;
  graph ends;
  void *storage =
      NM_ALLOCATE_ARRAYS(NM_ARRAY(sums, count), NM_ARRAY(pending, count),
                         NM_ARRAY(ends.first, count), NM_ARRAY(ends.next, 2 * bands->count));
  if (!storage) {
    return false;
  }
  list_ends(bands, ends);
  const double middle = spread(bands, ends, pending, sums);
  /* f stays 0 at infinity. Without that point, centring f keeps it within any price of staying. */
  const double zero = count > bands->measure->n ? 0 : middle;
  for (size_t k = 0; k < bands->measure->n; k++) {
    f[k] = nm_total(sums[k]) - zero;
  }
  free(storage);
  return true;
}
