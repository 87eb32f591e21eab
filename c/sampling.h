/* Looks for evidence that a callback cost falls or is not concave. Finding none is no proof. */
#ifndef NM_SAMPLING_H
#define NM_SAMPLING_H

#include "cost.h"

/* Samples g across the distances between the n sorted points x. */
nestmatch_status nm_sample_cost(nm_cost *cost, const double *x, size_t n, nestmatch_report *report);

#endif
