#ifndef NM_SORT_H
#define NM_SORT_H

#include "support.h"

/* Stable sort of n finite values: sorted[k] = values[order[k]]. O(n) for any input. `sorted` may be
 * `values` itself. Returns false when memory runs out. */
bool nm_sort(const double *values, size_t n, double *sorted, int32_t *order);

/* The same in two steps, for a caller that must first know whether the values are finite. */
typedef struct {
  const double *values;
  double least;
  double most;
  bool finite;
} nm_range;

nm_range nm_range_of(const double *values, size_t n);
bool nm_sort_within(nm_range range, size_t n, double *sorted, int32_t *order);

#endif
