/* The parts of nestmatch_match that nestmatch_pyramid shares. */
#ifndef NM_MATCH_H
#define NM_MATCH_H

#include "solve.h"

/* Whether a count of n can be matched under these options. */
nestmatch_status nm_check_parity(size_t n, const nestmatch_options *options);

/* Solves the problem as one chain. Mates and potentials are in the caller's order. */
nestmatch_status nm_match(nm_problem *problem, int32_t *mate, nm_extras extras,
                          nestmatch_report *report);

#endif
