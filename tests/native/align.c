/* nestmatch_align under the sanitizers, against the quadratic recurrence over prefixes. */
#include "harness.h"

#include <math.h>
#include <stdlib.h>

enum { MOST = 40, GROUPS = 3 };

/* A pair earns this much less its gap, which is more than all the gaps together. */
static const double REWARD = 1e6;

typedef struct {
  const double *x;
  const int32_t *labels;
  size_t n;
} labelled;

static int ascending(const void *one, const void *other) {
  const double x = *(const double *)one;
  const double y = *(const double *)other;
  return (x > y) - (x < y);
}

static size_t sorted_group(labelled set, int32_t label, double *x) {
  size_t n = 0;
  for (size_t k = 0; k < set.n; k++) {
    if (set.labels[k] == label) {
      x[n++] = set.x[k];
    }
  }
  qsort(x, n, sizeof *x, ascending);
  return n;
}

static double best_reward(labelled a, labelled b, int32_t label, double least, double most) {
  static double best[MOST + 1][MOST + 1];
  double x[MOST];
  double y[MOST];
  const size_t n = sorted_group(a, label, x);
  const size_t m = sorted_group(b, label, y);
  for (size_t i = 0; i < n; i++) {
    for (size_t j = 0; j < m; j++) {
      const double gap = y[j] - x[i];
      const double paired = least <= gap && gap <= most ? best[i][j] + REWARD - fabs(gap) : 0;
      best[i + 1][j + 1] = fmax(paired, fmax(best[i][j + 1], best[i + 1][j]));
    }
  }
  return best[n][m];
}

static void check_candidates(labelled a, labelled b, double least, double most) {
  int32_t *mate = buffer(a.n, sizeof *mate);
  int32_t *counts = buffer(a.n + b.n, sizeof *counts);
  nestmatch_report report;
  CHECK(nestmatch_align_candidates(a.x, a.n, b.x, b.n, least, most, a.labels, mate, counts,
                                   &report) == NESTMATCH_OK);
  for (size_t i = 0; i < a.n; i++) {
    for (size_t j = 0; j < b.n; j++) {
      const double gap = b.x[j] - a.x[i];
      const bool fits = a.labels[i] == b.labels[j] && least <= gap && gap <= most;
      counts[i] -= fits;
      counts[a.n + j] -= fits;
    }
  }
  for (size_t k = 0; k < a.n + b.n; k++) {
    CHECK(counts[k] == 0);
  }
  free(mate);
  free(counts);
}

static void check_round(bool grouped, double least, double most) {
  const size_t n = (size_t)(uniform() * MOST);
  const size_t m = (size_t)(uniform() * MOST);
  double *x = buffer(n + m, sizeof *x);
  int32_t *labels = buffer(n + m, sizeof *labels);
  int32_t *mate = buffer(n, sizeof *mate);
  for (size_t k = 0; k < n + m; k++) {
    x[k] = floor(30 * uniform());
    labels[k] = grouped ? (int32_t)(GROUPS * uniform()) - 1 : 0;
  }
  nestmatch_report report;
  CHECK(nestmatch_align(x, n, x + n, m, least, most, grouped ? labels : NULL, mate, &report) ==
        NESTMATCH_OK);
  double reward = -report.cost;
  for (size_t i = 0; i < n; i++) {
    if (mate[i] >= 0) {
      const size_t j = n + (size_t)mate[i];
      CHECK(labels[i] == labels[j] && least <= x[j] - x[i] && x[j] - x[i] <= most);
      reward += REWARD;
    }
  }
  for (int32_t label = -1; label < GROUPS - 1; label++) {
    reward -=
        best_reward((labelled){x, labels, n}, (labelled){x + n, labels + n, m}, label, least, most);
  }
  CHECK(reward == 0);
  check_candidates((labelled){x, labels, n}, (labelled){x + n, labels + n, m}, least, most);
  free(x);
  free(labels);
  free(mate);
}

static void check_refusals(void) {
  const double a[] = {0.1};
  const double b[] = {0.4, NAN};
  int32_t mate[1];
  nestmatch_report report;
  CHECK(nestmatch_align(NULL, 0, NULL, 0, 0, 0, NULL, NULL, &report) == NESTMATCH_OK);
  CHECK(nestmatch_align(a, 1, b, 1, 1, 0, NULL, mate, &report) == NESTMATCH_BAD_OPTION);
  CHECK(nestmatch_align(a, 1, b, 1, 0, NAN, NULL, mate, &report) == NESTMATCH_BAD_OPTION);
  CHECK(nestmatch_align(a, 1, b, 2, 0, 1, NULL, mate, &report) == NESTMATCH_BAD_POSITION);
  CHECK(report.index == 2);
  CHECK(nestmatch_align(a, 1, b, SIZE_MAX, 0, 1, NULL, mate, &report) == NESTMATCH_TOO_MANY_POINTS);
  /* With more digits than a double has, this gap would miss the window. */
  const double gap = nm_round(b[0] - a[0]);
  CHECK(nestmatch_align(a, 1, b, 1, gap, gap, NULL, mate, &report) == NESTMATCH_OK && mate[0] == 0);
}

void check_align(void) {
  for (int round = 0; round < 3000; round++) {
    const double least = floor(12 * uniform()) - 8;
    const double most = least + floor(8 * uniform());
    check_round(round % 2 == 0, round % 5 == 0 ? -INFINITY : least,
                round % 7 == 0 ? INFINITY : most);
  }
  check_refusals();
}
