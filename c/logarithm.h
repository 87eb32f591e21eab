/* ln(1 + x), faster than nm_log1p and within a few units in the last place.
 *
 * Write 1 + x = 2^e * c * (1 + r), where c is the nearest of 256 tabulated mantissas, the first of
 * which is 1. Then |r| <= 2^-9, and six terms of the series for ln(1 + r) are enough. */
#ifndef NM_LOGARITHM_H
#define NM_LOGARITHM_H

#include "elementary.h"
#include "support.h"

enum { NM_LOG_STEPS = 256 };

static inline void nm_log_tabulate(double *table) {
  for (int k = 0; k < NM_LOG_STEPS; k++) {
    table[k] = nm_log1p((double)k / NM_LOG_STEPS);
  }
}

/* For 0 <= x <= 1e300. A NULL table leaves every x to nm_log1p. */
NM_SPECIALISED double nm_log1p_by(const double *table, double x) {
  if (NM_SELDOM(!table)) {
    return nm_log1p(x);
  }
  const uint64_t leading = ((nm_bits){1 + x}.bits + (UINT64_C(1) << 43)) >> 44;
  const double near = (nm_bits){.bits = leading << 44}.value;
  const double r = (x - (near - 1)) / near;
  const double r2 = r * r;
  const double rest = (1.0 / 3 * r - 0.5) + r2 * ((0.2 * r - 0.25) - 1.0 / 6 * r2);
  const int32_t e = (int32_t)(leading / NM_LOG_STEPS) - 1023;
  return (e * NM_LN2 + table[leading % NM_LOG_STEPS]) + (r + r2 * rest);
}

#endif
