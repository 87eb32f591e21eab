/* The nesting of a matching's arcs, for drawing. */
#include "points.h"

#include <stdlib.h>

static nestmatch_status check_mates(const int32_t *mate, size_t n, nestmatch_report *report) {
  for (size_t k = 0; k < n; k++) {
    const size_t other = (size_t)mate[k];
    if (mate[k] != -1 && (other >= n || other == k || mate[other] != (int32_t)k)) {
      return nm_fail(report, NESTMATCH_BAD_MATE, k, mate[k], 0);
    }
  }
  return NESTMATCH_OK;
}

static void list_arcs(const nm_points *points, const int32_t *mate, int32_t *place,
                      nestmatch_arc_list *arcs) {
  for (size_t k = 0; k < points->n; k++) {
    place[nm_index_at(points, k)] = (int32_t)k;
  }
  int32_t count = 0;
  for (size_t k = 0; k < points->n; k++) {
    const int32_t left = nm_index_at(points, k);
    const int32_t right = mate[left];
    if (right < 0 || place[right] < place[left]) {
      continue;
    }
    /* The last arc and its ancestors are a stack of the only arcs that can cover this one. */
    int32_t parent = count - 1;
    while (parent >= 0 && place[arcs->right[parent]] < place[right]) {
      parent = arcs->parent[parent];
    }
    arcs->left[count] = left;
    arcs->right[count] = right;
    arcs->parent[count] = parent;
    arcs->depth[count] = parent < 0 ? 0 : arcs->depth[parent] + 1;
    arcs->height[count++] = 0;
  }
  arcs->count = (size_t)count;
  while (count-- > 0) {
    const int32_t parent = arcs->parent[count];
    if (parent >= 0 && arcs->height[parent] <= arcs->height[count]) {
      arcs->height[parent] = arcs->height[count] + 1;
    }
  }
}

nestmatch_status nestmatch_arcs(const double *positions, const int32_t *mate, size_t n,
                                nestmatch_arc_list *arcs, nestmatch_report *report) {
  *report = (nestmatch_report){0};
  arcs->count = 0;
  if (n > NESTMATCH_MAX_POINTS) {
    return NESTMATCH_TOO_MANY_POINTS;
  }
  nm_points points;
  nestmatch_status status = nm_points_prepare(&points, positions, n, 0, report);
  if (status == NESTMATCH_OK) {
    status = check_mates(mate, n, report);
  }
  if (status == NESTMATCH_OK) {
    int32_t *place = nm_allocate(n, sizeof *place);
    if (place) {
      list_arcs(&points, mate, place, arcs);
    } else {
      status = NESTMATCH_NO_MEMORY;
    }
    free(place);
  }
  nm_points_free(&points);
  return status;
}
