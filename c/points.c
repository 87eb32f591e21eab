#include "points.h"

#include "sort.h"

#include <math.h>
#include <stdlib.h>

static bool is_sorted(const double *values, size_t n) {
  for (size_t k = 1; k < n; k++) {
    if (values[k] < values[k - 1]) {
      return false;
    }
  }
  return true;
}

/* Into [-period / 2, period / 2). Each step is exact, which it would not be into [0, period). */
static double wrap(double position, double period) {
  const double rest = fabs(position) < period ? position : fmod(position, period);
  return rest - period * ((2 * rest >= period) - (2 * rest < -period));
}

static size_t first_not_finite(const double *positions) {
  size_t k = 0;
  while (isfinite(positions[k])) {
    k++;
  }
  return k;
}

/* `room` is NULL, or the positions again. */
static bool wrap_and_sort(nm_points *points, nm_range range, double *room, double period) {
  const size_t n = points->n;
  points->storage = nm_allocate(n, sizeof *points->order + (room ? 0 : sizeof *room));
  if (!points->storage) {
    return false;
  }
  double *x = room ? room : points->storage;
  points->x = x;
  points->order = room ? points->storage : (void *)(x + n);
  if (period > 0) {
    for (size_t k = 0; k < n; k++) {
      x[k] = wrap(range.values[k], period);
    }
    range = nm_range_of(x, n);
  }
  return nm_sort_within(range, n, x, points->order);
}

nestmatch_status nm_points_prepare(nm_points *points, nm_input input, double period,
                                   nestmatch_report *report) {
  const size_t n = input.n;
  *points = (nm_points){.n = n, .x = input.positions};
  const nm_range range = nm_range_of(input.positions, n);
  if (!range.finite) {
    const size_t k = first_not_finite(input.positions);
    return nm_fail(report, NESTMATCH_BAD_POSITION, k, input.positions[k], 0);
  }
  const bool as_given = period == 0 && is_sorted(input.positions, n);
  if (!as_given && !wrap_and_sort(points, range, input.room, period)) {
    return NESTMATCH_NO_MEMORY;
  }
  if (n > 0 && !isfinite(points->x[n - 1] - points->x[0])) {
    return nm_fail(report, NESTMATCH_SPAN_OVERFLOW, 0, points->x[0], points->x[n - 1]);
  }
  return NESTMATCH_OK;
}

void nm_points_free(nm_points *points) {
  free(points->storage);
}
