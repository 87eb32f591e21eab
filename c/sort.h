#ifndef NM_SORT_H
#define NM_SORT_H

#include "support.h"

/* Stable sort of n finite values: sorted[k] = values[order[k]]. O(n) for any input. Returns false
 * when memory runs out. */
bool nm_sort(const double *values, size_t n, double *sorted, int32_t *order);

#endif
