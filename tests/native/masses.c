/* Transport under the sanitizers, with each result proved by its potentials. */
#include "harness.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static double mass_of(int kind) {
  switch (kind) {
  case 0:
    return uniform();
  case 1:
    return floor(4 * uniform()) / 10;
  default:
    return pow(10, -40 * uniform());
  }
}

/* Returns how much mass moves. */
static double check_proof(const nestmatch_measure *a, const nestmatch_measure *b,
                          const nestmatch_options *options) {
  const nestmatch_measure *sides[] = {a, b};
  double *u = buffer(a->count + b->count, sizeof *u);
  nestmatch_flows flows;
  nestmatch_report proved;
  nestmatch_report plain;
  CHECK(nestmatch_transport_certified(a, b, DBL_EPSILON, options, &flows, u, &proved) ==
        NESTMATCH_OK);
  nestmatch_flows_free(&flows);
  CHECK(nestmatch_transport(a, b, DBL_EPSILON, options, &flows, &plain) == NESTMATCH_OK);
  double moved = 0;
  for (size_t k = 0; k < flows.count; k++) {
    moved += flows.mass[k];
  }
  nestmatch_flows_free(&flows);
  double dual = 0;
  double total = 0;
  for (size_t side = 0; side < 2; side++) {
    for (size_t k = 0; k < sides[side]->count; k++) {
      const double mass = sides[side]->masses ? sides[side]->masses[k] : 1;
      dual += u[side * a->count + k] * mass;
      total += mass;
    }
  }
  if (options->fix_amount) {
    dual -= proved.price * (total - 2 * options->amount);
  }
  CHECK(fabs(dual - proved.cost) < 1e-9 && fabs(plain.cost - proved.cost) < 1e-9);
  for (size_t i = 0; i < a->count; i++) {
    for (size_t j = 0; j < b->count; j++) {
      const double d = fabs(a->positions[i] - b->positions[j]);
      const bool same_group =
          !options->groups || options->groups[i] == options->groups[a->count + j];
      CHECK(!same_group ||
            u[i] + u[a->count + j] <=
                pow(options->period > 0 ? fmin(d, 20 - d) : d, options->cost.alpha) + 1e-12);
    }
  }
  free(u);
  return moved;
}

static void check_distances(const nestmatch_measure *a, const nestmatch_measure *b,
                            const nestmatch_options *options) {
  const nestmatch_measure list[] = {*a, *b};
  double *square = buffer(4, sizeof *square);
  double *row = buffer(2, sizeof *row);
  nestmatch_flows flows;
  nestmatch_report plain;
  nestmatch_report report;
  CHECK(nestmatch_transport(a, b, DBL_EPSILON, options, &flows, &plain) == NESTMATCH_OK);
  CHECK(nestmatch_distances(list, 2, DBL_EPSILON, options, square, &report) == NESTMATCH_OK);
  CHECK(nestmatch_distances_between(a, 1, list, 2, DBL_EPSILON, options, row, &report) ==
        NESTMATCH_OK);
  CHECK(square[0] == 0 && square[3] == 0 && square[1] == square[2] && row[1] == square[1]);
  CHECK(fabs(square[1] - plain.cost) < 1e-9 && row[0] < 1e-9);
  nestmatch_flows_free(&flows);
  free(square);
  free(row);
}

/* Equal totals at alpha 1: the same masses, in the opposite order. */
static void check_linear(const double *x, const double *masses, size_t n) {
  double *reversed = buffer(n, sizeof *reversed);
  for (size_t k = 0; k < n; k++) {
    reversed[k] = masses[n - 1 - k];
  }
  const nestmatch_measure a = {x, masses, n};
  const nestmatch_measure b = {x, reversed, n};
  nestmatch_options options = nestmatch_defaults();
  options.cost.alpha = 1;
  check_proof(&a, &b, &options);
  free(reversed);
}

void check_masses(void) {
  for (int round = 0; round < 3000; round++) {
    const size_t n = (size_t)(uniform() * (round % 50 == 0 ? 500 : 30));
    const size_t split = (size_t)(uniform() * (double)(n + 1));
    double *x = buffer(n, sizeof *x);
    double *masses = buffer(n, sizeof *masses);
    int32_t *labels = buffer(n, sizeof *labels);
    for (size_t k = 0; k < n; k++) {
      labels[k] = (int32_t)(4 * uniform()) - 1;
      x[k] = round % 2 == 0 ? 20 * uniform() : floor(20 * uniform());
      masses[k] = mass_of(round % 3);
    }
    const nestmatch_measure a = {x, round % 7 == 0 ? NULL : masses, split};
    const nestmatch_measure b = {x + split, masses + split, n - split};
    nestmatch_options options = nestmatch_defaults();
    options.skip_excess = round % 5 < 3;
    options.skip_cost = options.skip_excess ? INFINITY : 2 * uniform();
    options.period = uniform() < 0.5 ? 20 : 0;
    options.cost.alpha = uniform() < 0.3 ? 1 : 0.5;
    check_distances(&a, &b, &options);
    options.groups = uniform() < 0.3 ? labels : NULL;
    options.amount = uniform() * check_proof(&a, &b, &options);
    options.fix_amount = true;
    options.skip_excess = false;
    options.skip_cost = INFINITY;
    CHECK(fabs(check_proof(&a, &b, &options) - options.amount) < 1e-9);
    check_linear(x, masses, n);
    free(labels);
    free(x);
    free(masses);
  }
}
