/* The parts of nestmatch_match that nestmatch_pyramid and the wasm's exports share. */
#ifndef NM_MATCH_H
#define NM_MATCH_H

#include "solve.h"

/* Whether a count of n can be matched under these options. */
nestmatch_status nm_check_parity(size_t n, const nestmatch_options *options);

/* Solves the problem as one chain. Mates and potentials are in the caller's order. */
nestmatch_status nm_match(nm_problem *problem, int32_t *mate, nm_extras extras,
                          nestmatch_report *report);

/* nestmatch_match itself. The mates are written last, so they may go in the input's room. */
nestmatch_status nm_match_input(nm_input input, const nestmatch_options *options, int32_t *mate,
                                double *potentials, nestmatch_report *report);

#endif
