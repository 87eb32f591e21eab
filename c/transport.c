/* Masses. The points that cross one layer alternate between the sets, so each layer is a chain of
 * the plain problem, and its arcs carry the layer's thickness. */
#include "layers.h"
#include "ledger.h"
#include "masses.h"
#include "solve.h"

#include <stdlib.h>

/* A point of a mostly keeps its partner from layer to layer, so a flow is booked only when it ends.
 */
typedef struct {
  int32_t partner; /* a place in sorted order, or -1 */
  int32_t since;   /* the floor at which this flow began */
} open_flow;

typedef struct {
  nm_problem *problem;
  size_t a_count;
  nm_layers layers;
  int32_t *first_entrant; /* by layer: the points whose bottom it is, as an ascending list */
  int32_t *next_entrant;
  int32_t *members; /* the chain of the current layer */
  int32_t *spare;
  size_t member_count;
  open_flow *open;
  nm_workspace work;
  nm_ledger ledger;
} climber;

static double count_work(const nm_layers *layers, size_t n) {
  double work = 0;
  for (size_t k = 0; k < n; k++) {
    work += nm_top(layers, k) - nm_bottom(layers, k);
  }
  return work;
}

static bool prepare(climber *c, size_t n) {
  c->first_entrant = nm_allocate(4 * n, sizeof *c->first_entrant);
  c->open = nm_allocate(n, sizeof *c->open);
  if (!c->first_entrant || !c->open || !nm_workspace_open(&c->work, c->problem, n)) {
    return false;
  }
  c->next_entrant = c->first_entrant + n;
  c->members = c->next_entrant + n;
  c->spare = c->members + n;
  for (size_t k = 0; k < n; k++) {
    c->first_entrant[k] = -1;
    c->open[k] = (open_flow){-1, 0};
  }
  for (size_t k = n; k-- > 0;) {
    const int32_t bottom = nm_bottom(&c->layers, k);
    if (bottom < nm_top(&c->layers, k)) {
      c->next_entrant[k] = c->first_entrant[bottom];
      c->first_entrant[bottom] = (int32_t)k;
    }
  }
  return true;
}

/* Merges the points that begin at this layer with those that go on into it. */
static void enter_layer(climber *c, int32_t layer) {
  int32_t *merged = c->spare;
  size_t count = 0;
  int32_t entrant = c->first_entrant[layer];
  for (size_t k = 0; k <= c->member_count; k++) {
    const int32_t member = k < c->member_count ? c->members[k] : INT32_MAX;
    for (; entrant >= 0 && entrant < member; entrant = c->next_entrant[entrant]) {
      merged[count++] = entrant;
    }
    if (k < c->member_count && nm_top(&c->layers, (size_t)member) > layer) {
      merged[count++] = member;
    }
  }
  c->spare = c->members;
  c->members = merged;
  c->member_count = count;
}

/* Books the flow from the point at `place` up to a floor, and opens one to `partner` from there. */
static bool switch_partner(climber *c, size_t place, int32_t partner, int32_t level) {
  const nm_points *points = &c->problem->points;
  const open_flow ended = c->open[place];
  c->open[place] = (open_flow){partner, level};
  return ended.partner < 0 ||
         nm_ledger_add(&c->ledger, nm_index_at(points, place),
                       nm_index_at(points, (size_t)ended.partner) - (int32_t)c->a_count,
                       nm_thickness(c->layers.floors[ended.since], c->layers.floors[level]));
}

static bool follow_partners(climber *c, int32_t layer) {
  const bool a_first = (size_t)nm_index_at(&c->problem->points, (size_t)c->members[0]) < c->a_count;
  for (size_t k = a_first ? 0 : 1; k < c->member_count; k += 2) {
    const size_t place = (size_t)c->members[k];
    const int32_t partner = c->members[c->work.mate[k]];
    if (c->open[place].partner != partner && !switch_partner(c, place, partner, layer)) {
      return false;
    }
  }
  return true;
}

static bool climb_layers(climber *c, size_t n, double *cost) {
  const nm_sum *floors = c->layers.floors;
  nm_sum total = {0, 0};
  for (int32_t layer = 0; (size_t)layer < c->layers.count && !c->problem->cost.failed; layer++) {
    enter_layer(c, layer);
    const double unit_cost = nm_solve_members(c->problem, c->members, c->member_count, &c->work);
    total = nm_add(total, unit_cost * nm_thickness(floors[layer], floors[layer + 1]));
    if (!follow_partners(c, layer)) {
      return false;
    }
  }
  for (size_t k = 0; k < n; k++) {
    if (!switch_partner(c, k, -1, nm_top(&c->layers, k))) {
      return false;
    }
  }
  *cost = nm_total(total);
  return true;
}

static nestmatch_status transport(nm_problem *problem, const nm_masses *masses,
                                  nestmatch_flows *flows, nestmatch_report *report) {
  const size_t n = problem->points.n;
  climber c = {.problem = problem, .a_count = masses->a->count};
  nestmatch_status status = NESTMATCH_NO_MEMORY;
  double *rise = nm_masses_signed(masses, &problem->points);
  const bool cut = rise && nm_layers_cut(&c.layers, rise, n, masses->tolerance);
  free(rise);
  const double work = cut ? count_work(&c.layers, n) : 0;
  if (work > NESTMATCH_MAX_TRANSPORT_WORK) {
    status = nm_fail(report, NESTMATCH_TOO_MUCH_WORK, 0, work, 0);
  } else if (cut && prepare(&c, n) && climb_layers(&c, n, &report->cost) &&
             nm_ledger_export(&c.ledger, flows)) {
    status = NESTMATCH_OK;
  }
  nm_layers_free(&c.layers);
  free(c.first_entrant);
  free(c.open);
  nm_workspace_close(&c.work);
  nm_ledger_free(&c.ledger);
  return status;
}

nestmatch_status nestmatch_transport(const nestmatch_measure *a, const nestmatch_measure *b,
                                     double precision, const nestmatch_options *options,
                                     nestmatch_flows *flows, nestmatch_report *report) {
  *report = (nestmatch_report){0};
  *flows = (nestmatch_flows){0};
  const nestmatch_options chosen = nm_options(options);
  const size_t limit = NESTMATCH_MAX_TRANSPORT_POINTS;
  if (a->count > limit || b->count > limit - a->count) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  if (chosen.method != NESTMATCH_SWEEP || chosen.skip_cost != INFINITY ||
      !(precision >= 0 && precision < 0.01)) {
    return NESTMATCH_BAD_OPTION;
  }
  nm_masses masses;
  nestmatch_status status = nm_masses_check(&masses, a, b, precision, report);
  if (status != NESTMATCH_OK) {
    return status;
  }
  double *joined = nm_join(a->positions, a->count, b->positions, b->count);
  if (!joined) {
    return NESTMATCH_NO_MEMORY;
  }
  nm_problem problem;
  status = nm_problem_open(&problem, joined, a->count + b->count, &chosen, report);
  if (status == NESTMATCH_OK) {
    status = transport(&problem, &masses, flows, report);
  }
  status = nm_problem_close(&problem, status, report);
  free(joined);
  if (status != NESTMATCH_OK) {
    nestmatch_flows_free(flows);
  }
  return status;
}
