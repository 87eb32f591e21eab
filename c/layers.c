#include "layers.h"

#include "sort.h"

#include <math.h>
#include <stdlib.h>

/* Keeps `high` the nearest double to the level, so that levels order by high and then by low. */
static nm_sum climb(nm_sum level, double rise) {
  const nm_sum sum = nm_add(level, rise);
  return nm_add((nm_sum){sum.high, 0}, sum.low);
}

/* The walk must end exactly at 0, for every chain to be even. So it is traced from both ends, and
 * the largest mass takes up what rounding leaves between the halves. */
static void walk(const double *rise, size_t n, nm_sum *levels) {
  size_t largest = 0;
  for (size_t k = 1; k < n; k++) {
    largest = fabs(rise[k]) > fabs(rise[largest]) ? k : largest;
  }
  levels[0] = levels[n] = (nm_sum){0, 0};
  for (size_t k = 0; k < largest; k++) {
    levels[k + 1] = climb(levels[k], rise[k]);
  }
  for (size_t k = n; k > largest + 1; k--) {
    levels[k - 1] = climb(levels[k], -rise[k - 1]);
  }
}

/* Two stable sorts, the less significant part first. */
static bool sort_levels(const nm_sum *levels, size_t count, int32_t *order) {
  double *keys = nm_allocate(count, 2 * sizeof *keys + sizeof *order);
  if (!keys) {
    return false;
  }
  double *sorted = keys + count;
  int32_t *by_low = (int32_t *)(sorted + count);
  for (size_t k = 0; k < count; k++) {
    keys[k] = levels[k].low;
  }
  bool done = nm_sort(keys, count, sorted, by_low);
  for (size_t k = 0; done && k < count; k++) {
    keys[k] = levels[by_low[k]].high;
  }
  done = done && nm_sort(keys, count, sorted, order);
  for (size_t k = 0; done && k < count; k++) {
    order[k] = by_low[order[k]];
  }
  free(keys);
  return done;
}

/* For a mass small enough to need exact floors: 1 if it goes up, -1 if down. Otherwise 0. */
static int delicate(double rise, double tolerance) {
  return fabs(rise) <= 1024 * tolerance ? (rise > 0) - (rise < 0) : 0;
}

static void merge_levels(nm_layers *layers, const nm_sum *levels, const int32_t *order,
                         const double *rise, size_t n, double tolerance) {
  ptrdiff_t crossing = 0; /* how many delicate masses span the gap below this level */
  size_t top = 0;
  layers->floors[0] = levels[order[0]];
  for (size_t rank = 0; rank <= n; rank++) {
    const size_t k = (size_t)order[rank];
    const size_t previous = (size_t)order[rank > 0 ? rank - 1 : 0];
    if (nm_thickness(layers->floors[top], levels[k]) > tolerance ||
        (crossing > 0 && nm_thickness(levels[previous], levels[k]) > 0)) {
      layers->floors[++top] = levels[k];
    }
    layers->visit[k] = (int32_t)top;
    crossing +=
        (k < n ? delicate(rise[k], tolerance) : 0) - (k > 0 ? delicate(rise[k - 1], tolerance) : 0);
  }
  layers->count = top;
}

bool nm_layers_cut(nm_layers *layers, const double *rise, size_t n, double tolerance) {
  layers->floors = nm_allocate(n + 1, sizeof *layers->floors);
  layers->visit = nm_allocate(n + 1, sizeof *layers->visit);
  nm_sum *levels = nm_allocate(n + 1, sizeof *levels);
  int32_t *order = nm_allocate(n + 1, sizeof *order);
  bool done = layers->floors && layers->visit && levels && order;
  if (done) {
    walk(rise, n, levels);
    done = sort_levels(levels, n + 1, order);
  }
  if (done) {
    merge_levels(layers, levels, order, rise, n, tolerance);
  }
  free(levels);
  free(order);
  return done;
}

void nm_layers_free(nm_layers *layers) {
  free(layers->floors);
  free(layers->visit);
}
