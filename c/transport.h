/* The parts of nestmatch_transport that work on a problem that is already open. */
#ifndef NM_TRANSPORT_H
#define NM_TRANSPORT_H

#include "masses.h"
#include "problem.h"

/* Either of `flows` and `potentials` may be NULL. The report's cost is set with the flows. */
nestmatch_status nm_transport(nm_problem *problem, const nm_masses *masses, nestmatch_flows *flows,
                              double *potentials, nestmatch_report *report);

/* Moves exactly the problem's amount. */
nestmatch_status nm_move_amount(nm_problem *problem, const nm_masses *masses,
                                nestmatch_flows *flows, nestmatch_report *report);

#endif
