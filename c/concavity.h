/* Looks for evidence that a callback cost falls or is not concave. Finding none is no proof. */
#ifndef NM_CONCAVITY_H
#define NM_CONCAVITY_H

#include "cost.h"

/* Samples g across the distances between the n sorted points x. */
nestmatch_status nm_check_concavity(nm_cost *cost, const double *x, size_t n,
                                    nestmatch_report *report);

#endif
