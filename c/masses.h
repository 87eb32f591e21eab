/* The masses of a transport problem: checked, and brought to the units that the flows are in. */
#ifndef NM_MASSES_H
#define NM_MASSES_H

#include "points.h"

typedef struct {
  const double *given[2]; /* of a and of b; NULL for a mass of 1 at each point */
  double unit[2];         /* what a side's masses are divided by */
  size_t a_count;
  bool balanced; /* whether the totals count as equal; if not, the excess stays */
} nm_masses;

nestmatch_status nm_masses_check(nm_masses *masses, const nestmatch_measure *a,
                                 const nestmatch_measure *b, double precision,
                                 const nestmatch_options *options, nestmatch_report *report);

/* Writes all n masses: those of a, and then those of b, negated. */
void nm_masses_signed(const nm_masses *masses, size_t n, double *rise);

#endif
