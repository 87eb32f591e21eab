/* The masses of a transport problem: checked, and brought to equal totals. */
#ifndef NM_MASSES_H
#define NM_MASSES_H

#include "points.h"

typedef struct {
  const nestmatch_measure *a;
  const nestmatch_measure *b;
  double b_scale;   /* brings b's total to a's */
  double tolerance; /* how far rounding can have moved a partial sum */
} nm_masses;

nestmatch_status nm_masses_check(nm_masses *masses, const nestmatch_measure *a,
                                 const nestmatch_measure *b, double precision,
                                 nestmatch_report *report);

/* A new array of the masses in sorted order, those of b negated, or NULL. */
double *nm_masses_signed(const nm_masses *masses, const nm_points *points);

#endif
