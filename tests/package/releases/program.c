/* Each function uses what one release added to the header. */
#include "nestmatch.h"

#include <float.h>
#include <stdio.h>

static const double A[] = {0, 8};
static const double B[] = {8, 16};
static const nestmatch_measure MEASURES[] = {{A, NULL, 2}, {B, NULL, 2}};
static nestmatch_report report;
static int32_t mate[2];

static void at_44e146a(void) {
  nestmatch_options options = nestmatch_defaults();
  options.cost.alpha = 1;
  const nestmatch_status status = nestmatch_match(A, 2, &options, mate, NULL, &report);
  printf("%d %g\n", status == NESTMATCH_TOO_MUCH_WORK, report.cost); // → 0 8
  nestmatch_assign(A, 2, B, 2, NULL, mate, &report);
  printf("%g %d\n", report.cost, (int)mate[0]); // → 4 1
  nestmatch_flows flows;
  nestmatch_transport(MEASURES, MEASURES + 1, DBL_EPSILON, NULL, &flows, &report);
  printf("%g %zu\n", report.cost, flows.count); // → 4 2
  nestmatch_flows_free(&flows);
}

static void at_ae4ba02(void) {
  double potentials[4];
  nestmatch_assign_certified(A, 2, B, 2, NULL, mate, potentials, &report);
  printf("%g\n", potentials[0] + potentials[1] + potentials[2] + potentials[3]); // → 4
}

static void at_044d3f2(void) {
  double matrix[4];
  nestmatch_distances(MEASURES, 2, DBL_EPSILON, NULL, matrix, &report);
  printf("%g %g\n", matrix[0], matrix[1]); // → 0 4
}

static void at_8bd4e25(void) {
  nestmatch_align(A, 2, B, 2, 0, 8, NULL, mate, &report);
  printf("%g %d\n", report.cost, (int)mate[0]); // → 16 0
}

int main(void) {
  at_44e146a();
  at_ae4ba02();
  at_044d3f2();
  at_8bd4e25();
  return 0;
}
