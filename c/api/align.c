/* Two sets, paired in order within a window. Each set is sorted and grouped by itself, so one that
 * is already in order is not sorted at all. */
#include "../base/memory.h"
#include "../bipartite/candidates.h"
#include "api.h"

/* A set, and how far its groups have been read. They ascend by label. */
typedef struct {
  nm_points points;
  const int32_t *labels; /* by index, or NULL */
  size_t group;
  int32_t *candidates; /* by index, or NULL if they are not wanted */
} grouped_set;

static nestmatch_status prepare_set(grouped_set *set, nm_input input, size_t first_index,
                                    const int32_t *labels, nestmatch_report *report) {
  const nestmatch_status status = nm_points_prepare(&set->points, input, 0, report);
  if (status == NESTMATCH_BAD_POSITION) {
    report->index += first_index;
  }
  if (status != NESTMATCH_OK || !labels) {
    return status;
  }
  set->labels = labels + first_index;
  return nm_points_group(&set->points, set->labels) ? NESTMATCH_OK : NESTMATCH_NO_MEMORY;
}

static size_t current_start(const grouped_set *set) {
  return nm_group_start(&set->points, set->group);
}

static int32_t current_label(const grouped_set *set) {
  return set->labels ? set->labels[nm_index_at(&set->points, current_start(set))] : 0;
}

static nm_sorted_set current_group(const grouped_set *set) {
  const size_t start = current_start(set);
  return (nm_sorted_set){set->points.x + start,
                         nm_group_start(&set->points, set->group + 1) - start};
}

static void count_group(const grouped_set *own, const grouped_set *other, nm_window window) {
  const size_t start = current_start(own);
  const int32_t *order = own->points.order ? own->points.order + start : NULL;
  int32_t *counts = order ? own->candidates : own->candidates + start;
  nm_count_candidates(current_group(own), current_group(other), window, order, counts);
}

/* Pairs the current groups, and adds their gaps to the total. */
static nm_sum align_group(const nm_aligner *aligner, const grouped_set *a, const grouped_set *b,
                          int32_t *mate, nm_sum total) {
  const size_t pairs = nm_align_sorted(aligner, current_group(a), current_group(b));
  const size_t a_start = current_start(a);
  const size_t b_start = current_start(b);
  for (size_t k = 0; k < pairs; k++) {
    const size_t i = a_start + (size_t)aligner->paired[0][k];
    const size_t j = b_start + (size_t)aligner->paired[1][k];
    mate[nm_index_at(&a->points, i)] = nm_index_at(&b->points, j);
    total = nm_add(total, fabs(b->points.x[j] - a->points.x[i]));
  }
  if (a->candidates) {
    const nm_window window = aligner->window;
    count_group(a, b, window);
    count_group(b, a, (nm_window){-window.most, -window.least});
  }
  return total;
}

static nestmatch_status align_groups(grouped_set *a, grouped_set *b, nm_window window,
                                     int32_t *mate, nestmatch_report *report) {
  nm_aligner aligner;
  if (!nm_aligner_open(&aligner, window, nm_largest_group(&a->points),
                       nm_largest_group(&b->points))) {
    return NESTMATCH_NO_MEMORY;
  }
  for (size_t index = 0; index < a->points.n; index++) {
    mate[index] = -1;
  }
  nm_sum total = {0, 0};
  while (current_start(a) < a->points.n && current_start(b) < b->points.n) {
    const int32_t a_label = current_label(a);
    const int32_t b_label = current_label(b);
    if (a_label == b_label) {
      total = align_group(&aligner, a, b, mate, total);
    }
    a->group += a_label <= b_label;
    b->group += b_label <= a_label;
  }
  free(aligner.storage);
  report->cost = nm_total(total);
  return nm_is_finite(report->cost) ? NESTMATCH_OK : NESTMATCH_COST_OVERFLOW;
}

nestmatch_status nm_align(nm_input a_input, nm_input b_input, nm_window window,
                          const int32_t *groups, int32_t *mate, int32_t *candidates,
                          nestmatch_report *report) {
  *report = (nestmatch_report){0};
  if (a_input.n > NESTMATCH_MAX_POINTS || b_input.n > NESTMATCH_MAX_POINTS - a_input.n) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  if (!(window.least <= window.most)) {
    return nm_fail(report, NESTMATCH_BAD_OPTION, 0, window.least, window.most);
  }
  grouped_set a = {0};
  grouped_set b = {0};
  if (candidates) {
    /* A group that only one set has is never visited. */
    memset(candidates, 0, (a_input.n + b_input.n) * sizeof *candidates);
    a.candidates = candidates;
    b.candidates = candidates + a_input.n;
  }
  nestmatch_status status = prepare_set(&a, a_input, 0, groups, report);
  if (status == NESTMATCH_OK) {
    status = prepare_set(&b, b_input, a_input.n, groups, report);
  }
  if (status == NESTMATCH_OK) {
    status = align_groups(&a, &b, window, mate, report);
  }
  nm_points_free(&a.points);
  nm_points_free(&b.points);
  return status;
}

nestmatch_status nestmatch_align_candidates(const double *a, size_t a_count, const double *b,
                                            size_t b_count, double least, double most,
                                            const int32_t *groups, int32_t *mate,
                                            int32_t *candidates, nestmatch_report *report) {
  return nm_align((nm_input){a, a_count, NULL}, (nm_input){b, b_count, NULL},
                  (nm_window){least, most}, groups, mate, candidates, report);
}

nestmatch_status nestmatch_align(const double *a, size_t a_count, const double *b, size_t b_count,
                                 double least, double most, const int32_t *groups, int32_t *mate,
                                 nestmatch_report *report) {
  return nestmatch_align_candidates(a, a_count, b, b_count, least, most, groups, mate, NULL,
                                    report);
}
