/* Masses. walk.c ranks the levels of their walk, faces.c pairs it off, and plan.c and potentials.c
 * read the result. */
#include "transport.h"

#include "plan.h"

#include <stdlib.h>

nestmatch_status nm_transport(nm_problem *problem, const nm_masses *masses, nestmatch_flows *flows,
                              double *potentials, nestmatch_report *report) {
  nm_plan plan;
  const bool done = nm_plan_solve(&plan, problem, masses, potentials) &&
                    (!potentials || nm_plan_potentials(&plan, potentials)) &&
                    (!flows || nm_plan_flows(&plan, flows, &report->cost));
  nm_plan_free(&plan);
  return done ? NESTMATCH_OK : NESTMATCH_NO_MEMORY;
}

nestmatch_status nestmatch_transport_certified(const nestmatch_measure *a,
                                               const nestmatch_measure *b, double precision,
                                               const nestmatch_options *options,
                                               nestmatch_flows *flows, double *potentials,
                                               nestmatch_report *report) {
  *report = (nestmatch_report){0};
  *flows = (nestmatch_flows){0};
  const nestmatch_options chosen = nm_options(options);
  const size_t limit = NESTMATCH_MAX_TRANSPORT_POINTS;
  if (a->count > limit || b->count > limit - a->count) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  if (chosen.method != NESTMATCH_SWEEP || (chosen.skip_excess && isfinite(chosen.skip_cost)) ||
      (chosen.fix_amount && (chosen.skip_excess || potentials)) ||
      !(precision >= 0 && precision < 0.01)) {
    return NESTMATCH_BAD_OPTION;
  }
  nm_masses masses;
  nestmatch_status status = nm_masses_check(&masses, a, b, precision, &chosen, report);
  if (status != NESTMATCH_OK) {
    return status;
  }
  nm_problem problem;
  status = nm_problem_open_two(&problem, a->positions, a->count, b->positions, b->count, &chosen,
                               report);
  if (status == NESTMATCH_OK) {
    status = chosen.fix_amount ? nm_move_amount(&problem, &masses, flows, report)
                               : nm_transport(&problem, &masses, flows, potentials, report);
  }
  status = nm_problem_close(&problem, status, report);
  if (status != NESTMATCH_OK) {
    nestmatch_flows_free(flows);
  }
  return status;
}

nestmatch_status nestmatch_transport(const nestmatch_measure *a, const nestmatch_measure *b,
                                     double precision, const nestmatch_options *options,
                                     nestmatch_flows *flows, nestmatch_report *report) {
  return nestmatch_transport_certified(a, b, precision, options, flows, NULL, report);
}

void nestmatch_flows_free(nestmatch_flows *flows) {
  free(flows->mass);
  *flows = (nestmatch_flows){0};
}
