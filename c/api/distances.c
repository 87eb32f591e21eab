/* A matrix of the costs of transport between many measures. */
#include "../base/memory.h"
#include "api.h"

static nestmatch_status fill_matrix(nm_pairwise *table, const nm_matrix *matrix,
                                    nestmatch_report *report) {
  const size_t count = table->list->count;
  const size_t first_column = matrix->square ? 0 : matrix->rows;
  const size_t columns = count - first_column;
  for (size_t a = 0; a < matrix->rows; a++) {
    for (size_t b = matrix->square ? a : first_column; b < count; b++) {
      double distance = 0;
      const nestmatch_status status =
          a == b ? NESTMATCH_OK : nm_pairwise_distance(table, a, b, &distance, report);
      if (status != NESTMATCH_OK || table->problem->cost.failed) {
        return status;
      }
      matrix->write(matrix->context, a * columns + b - first_column, distance);
      if (matrix->square) {
        matrix->write(matrix->context, b * columns + a, distance);
      }
    }
  }
  return NESTMATCH_OK;
}

nestmatch_status nm_distances(nm_input input, const nm_measure_list *list,
                              const nestmatch_options *options, const nm_matrix *matrix,
                              nestmatch_report *report) {
  *report = (nestmatch_report){0};
  if (!nm_serves_transport(options, list->precision) || options->fix_amount || options->groups) {
    return NESTMATCH_BAD_OPTION;
  }
  nm_problem problem;
  nm_pairwise table = {0};
  nestmatch_status status = nm_problem_open(&problem, input, options, report);
  if (status == NESTMATCH_OK) {
    status = nm_pairwise_open(&table, &problem, list, options, report);
  }
  if (status == NESTMATCH_OK) {
    status = fill_matrix(&table, matrix, report);
  }
  nm_pairwise_free(&table);
  return nm_problem_close(&problem, status, report);
}

static void write_cell(void *matrix, size_t cell, double distance) {
  ((double *)matrix)[cell] = distance;
}

static const nestmatch_measure *measure_at(const nestmatch_measure *a, size_t a_count,
                                           const nestmatch_measure *b, size_t m) {
  return m < a_count ? a + m : b + (m - a_count);
}

/* Joins the measures of a, and then those of b, end to end. */
static nestmatch_status join_and_solve(nm_measure_list list, const nestmatch_measure *a,
                                       const nestmatch_measure *b, const nestmatch_options *options,
                                       const nm_matrix *matrix, nestmatch_report *report) {
  size_t n = 0;
  for (size_t m = 0; m < list.count; m++) {
    const size_t count = measure_at(a, matrix->rows, b, m)->count;
    if (count > NESTMATCH_MAX_TRANSPORT_POINTS / 2 || count > NESTMATCH_MAX_POINTS - n) {
      return NESTMATCH_TOO_MANY_POINTS;
    }
    n += count;
  }
  double *x = NULL;
  double *masses = NULL;
  uint32_t *starts = NULL;
  void *storage =
      NM_ALLOCATE_ARRAYS(NM_ARRAY(x, n), NM_ARRAY(masses, n), NM_ARRAY(starts, list.count + 1));
  if (!storage) {
    return NESTMATCH_NO_MEMORY;
  }
  starts[0] = 0;
  for (size_t m = 0; m < list.count; m++) {
    const nestmatch_measure *measure = measure_at(a, matrix->rows, b, m);
    for (size_t k = 0; k < measure->count; k++) {
      x[starts[m] + k] = measure->positions[k];
      masses[starts[m] + k] = measure->masses ? measure->masses[k] : 1;
    }
    starts[m + 1] = starts[m] + (uint32_t)measure->count;
  }
  list.masses = masses;
  list.starts = starts;
  const nestmatch_options chosen = nm_options(options);
  const nestmatch_status status = nm_distances((nm_input){x, n, x}, &list, &chosen, matrix, report);
  free(storage);
  return status;
}

static bool matrix_fits(size_t rows, size_t columns) {
  return rows <= NESTMATCH_MAX_POINTS && columns <= NESTMATCH_MAX_POINTS &&
         (uint64_t)rows * columns <= NESTMATCH_MAX_DISTANCES;
}

nestmatch_status nestmatch_distances(const nestmatch_measure *measures, size_t count,
                                     double precision, const nestmatch_options *options,
                                     double *matrix, nestmatch_report *report) {
  *report = (nestmatch_report){0};
  const nm_measure_list list = {.count = count, .precision = precision};
  const nm_matrix cells = {.rows = count, .square = true, .write = write_cell, .context = matrix};
  return matrix_fits(count, count)
             ? join_and_solve(list, measures, measures, options, &cells, report)
             : NESTMATCH_TOO_MANY_POINTS;
}

nestmatch_status nestmatch_distances_between(const nestmatch_measure *a, size_t a_count,
                                             const nestmatch_measure *b, size_t b_count,
                                             double precision, const nestmatch_options *options,
                                             double *matrix, nestmatch_report *report) {
  *report = (nestmatch_report){0};
  const nm_measure_list list = {.count = a_count + b_count, .precision = precision};
  const nm_matrix cells = {.rows = a_count, .write = write_cell, .context = matrix};
  return matrix_fits(a_count, b_count) ? join_and_solve(list, a, b, options, &cells, report)
                                       : NESTMATCH_TOO_MANY_POINTS;
}
