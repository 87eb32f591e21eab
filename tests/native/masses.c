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

static void check_proof(const nestmatch_measure *a, const nestmatch_measure *b,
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
  nestmatch_flows_free(&flows);
  double dual = 0;
  for (size_t side = 0; side < 2; side++) {
    for (size_t k = 0; k < sides[side]->count; k++) {
      dual += u[side * a->count + k] * (sides[side]->masses ? sides[side]->masses[k] : 1);
    }
  }
  CHECK(fabs(dual - proved.cost) < 1e-9 && fabs(plain.cost - proved.cost) < 1e-9);
  for (size_t i = 0; i < a->count; i++) {
    for (size_t j = 0; j < b->count; j++) {
      CHECK(u[i] + u[a->count + j] <= sqrt(fabs(a->positions[i] - b->positions[j])) + 1e-12);
    }
  }
  free(u);
}

void check_masses(void) {
  for (int round = 0; round < 3000; round++) {
    const size_t n = (size_t)(uniform() * (round % 50 == 0 ? 500 : 30));
    const size_t split = (size_t)(uniform() * (double)(n + 1));
    double *x = buffer(n, sizeof *x);
    double *masses = buffer(n, sizeof *masses);
    for (size_t k = 0; k < n; k++) {
      x[k] = round % 2 == 0 ? 20 * uniform() : floor(20 * uniform());
      masses[k] = mass_of(round % 3);
    }
    const nestmatch_measure a = {x, round % 7 == 0 ? NULL : masses, split};
    const nestmatch_measure b = {x + split, masses + split, n - split};
    nestmatch_options options = nestmatch_defaults();
    options.skip_excess = round % 5 < 3;
    options.skip_cost = options.skip_excess ? INFINITY : 2 * uniform();
    check_proof(&a, &b, &options);
    free(x);
    free(masses);
  }
}
