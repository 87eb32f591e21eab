#include "plan.h"

#include "../base/memory.h"

bool nm_plan_reserve(nm_plan *plan, size_t more) {
  if (plan->count + more <= plan->capacity) {
    return true;
  }
  const size_t capacity = 2 * plan->count + more;
  nm_flow *flows = nm_allocate(capacity, sizeof *flows);
  if (!flows) {
    return false;
  }
  if (plan->count > 0) {
    memcpy(flows, plan->flows, plan->count * sizeof *flows);
  }
  free(plan->flows);
  plan->flows = flows;
  plan->capacity = capacity;
  return true;
}

static bool read_flows(nm_plan *plan, const nm_bands *bands) {
  if (!nm_plan_reserve(plan, bands->count)) {
    return false;
  }
  /* Levels lie all over memory. In a loop of their own, many loads can be under way at once. */
  const size_t first = plan->count;
  for (size_t k = 0; k < bands->count; k++) {
    const nm_band band = bands->list[k];
    plan->flows[first + k] = (nm_flow){band.up, band.down, nm_band_mass(bands, band)};
  }
  for (size_t k = 0; k < bands->count; k++) {
    const nm_flow flow = plan->flows[first + k];
    if (flow.mass > 0) {
      int ends_that_stay = 0;
      const double cost = nm_band_cost(bands, bands->list[k], &ends_that_stay);
      if (ends_that_stay > 0) {
        plan->stays = nm_add(plan->stays, ends_that_stay * flow.mass);
      } else {
        nm_plan_append(plan, flow, cost);
      }
    }
  }
  return true;
}

bool nm_plan_by_faces(nm_plan *plan, nm_problem *problem, const nm_signed_measure *measure,
                      double skip_cost, double *f) {
  nm_bands bands;
  const bool done = nm_bands_find(&bands, problem, measure, skip_cost, f) &&
                    (!f || nm_bands_potentials(&bands, f)) && read_flows(plan, &bands);
  nm_bands_free(&bands);
  return done;
}
