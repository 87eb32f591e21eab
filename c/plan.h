/* A solved transport problem, and what can be read from it. */
#ifndef NM_PLAN_H
#define NM_PLAN_H

#include "faces.h"

typedef struct {
  nm_problem *problem;
  size_t a_count;
  nm_walk walk;
  nm_bands bands;
} nm_plan;

/* Each function that returns a bool returns false when memory runs out. */

/* Call nm_plan_free afterwards, either way. */
bool nm_plan_solve(nm_plan *plan, nm_problem *problem, const nm_masses *masses, bool certify);
void nm_plan_free(nm_plan *plan);

/* The flows, in the caller's indices, and their cost with that of the mass that stays. */
bool nm_plan_flows(const nm_plan *plan, nestmatch_flows *flows, double *cost);

/* A value for each point of a and then of b. The plan must have been solved with `certify`. */
bool nm_plan_potentials(const nm_plan *plan, double *potentials);

/* What a unit of the band's mass costs. `moves` is false if it is cheaper to let both ends stay, or
 * if one end is at infinity. */
double nm_band_cost(const nm_plan *plan, nm_band band, bool *moves);

#endif
