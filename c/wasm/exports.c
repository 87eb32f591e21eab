/* What the WebAssembly module exports, and the only file that is not portable C. It turns flat
 * arguments into the structs of nestmatch.h, so that the binding depends on no struct layout but
 * that of `exchange`. Two sets lie end to end, and the binding has checked their counts. */
#include "../api/api.h"
#include "../base/memory.h"

#define EXPORT(name) __attribute__((used, export_name(name)))

__attribute__((import_module("env"), import_name("cost"))) double caller_cost(double distance);
__attribute__((import_module("env"), import_name("cell"))) nm_cell_writer caller_cell;

/* Options in and results out, all as doubles. web/lib/exchange.js lists the same fields in order.
 */
typedef struct {
  double type, parameter, knot_count, method, skip_odd, skip_cost, period, normalize, skip_excess;
  double fix_amount, amount, groups;
  double cost, index, figures[3], count, from, to, mass, price;
  double knots[];
} exchange;

static double call_out(double distance, void *context) {
  (void)context;
  return caller_cost(distance);
}

static nestmatch_options read_options(const exchange *io) {
  return (nestmatch_options){
      .cost = {.type = (nestmatch_cost_type)io->type,
               .alpha = io->parameter,
               .scale = io->parameter,
               .knots = io->knots,
               .knot_count = (size_t)io->knot_count,
               .callback = call_out},
      .method = (nestmatch_method)io->method,
      .skip_odd = io->skip_odd != 0,
      .skip_cost = io->skip_cost,
      .period = io->period,
      .fix_amount = io->fix_amount != 0,
      .amount = io->amount,
      .groups = (const int32_t *)(uintptr_t)io->groups, /* NOLINT(performance-no-int-to-ptr) */

      .normalize = io->normalize != 0,
      .skip_excess = io->skip_excess != 0};
}

static nestmatch_status answer(exchange *io, nestmatch_status status,
                               const nestmatch_report *report) {
  io->cost = report->cost;
  io->price = report->price;
  io->index = (double)report->index;
  for (int k = 0; k < 3; k++) {
    io->figures[k] = report->figures[k];
  }
  return status;
}

EXPORT("allocate") void *wasm_allocate(size_t bytes) {
  return malloc(bytes);
}

EXPORT("release") void wasm_release(void *block) {
  free(block);
}

/* match, where a_count is -1, and assign. The positions are sorted where they lie, and the mates
 * are then written over them. */
EXPORT("pair")
nestmatch_status wasm_pair(exchange *io, double *positions, size_t n, size_t a_count,
                           double *potentials) {
  const nestmatch_options options = read_options(io);
  nestmatch_report report;
  const nm_input input = {positions, n, positions};
  /* Memory grows by the whole of a request that does not fit, whatever is free at its end. Growing
   * it once, for the order, the links and the sweep's stacks, keeps the peak down. */
  if (n > NM_BLOCK) {
    free(nm_allocate(n + NM_BLOCK, 2 * sizeof(int32_t) + NM_SWEEP_SCRATCH_BYTES));
  }
  return answer(io, nm_pair(input, a_count, &options, (int32_t *)positions, potentials, &report),
                &report);
}

EXPORT("align")
nestmatch_status wasm_align(exchange *io, double *positions, size_t a_count, size_t b_count,
                            double least, double most, int32_t *mate, int32_t *candidates) {
  const nm_input a = {positions, a_count, positions};
  const nm_input b = {positions + a_count, b_count, positions + a_count};
  const nm_window window = {least, most};
  nestmatch_report report;
  const nestmatch_status status =
      nm_align(a, b, window, read_options(io).groups, mate, candidates, &report);
  return answer(io, status, &report);
}

static nestmatch_arc_list arc_list(int32_t *columns, size_t room) {
  return (nestmatch_arc_list){
      columns, columns + room, columns + 2 * room, columns + 3 * room, columns + 4 * room, 0};
}

/* `columns` holds left, right, parent, depth and height, n / 2 values each. */
EXPORT("arcs")
nestmatch_status wasm_arcs(exchange *io, const double *positions, const int32_t *mate, size_t n,
                           int32_t *columns) {
  nestmatch_arc_list arcs = arc_list(columns, n / 2);
  nestmatch_report report;
  const nestmatch_status status = nestmatch_arcs(positions, mate, n, &arcs, &report);
  io->count = (double)arcs.count;
  return answer(io, status, &report);
}

/* The same columns, and then the entries, `count` values each. */
EXPORT("arcs_between")
nestmatch_status wasm_arcs_between(exchange *io, double *positions, size_t n, size_t a_count,
                                   const int32_t *from, const int32_t *to, size_t count,
                                   int32_t *columns) {
  const nestmatch_pairs pairs = {from, to, count};
  nestmatch_arc_list arcs = arc_list(columns, count);
  nestmatch_report report;
  const nestmatch_status status = nm_arcs_between((nm_input){positions, n, positions}, a_count,
                                                  &pairs, &arcs, columns + 5 * count, &report);
  io->count = (double)arcs.count;
  return answer(io, status, &report);
}

/* `cells` holds first and then second; `columns` holds order, steps, hidden_by and mate. */
EXPORT("pyramid")
nestmatch_status wasm_pyramid(exchange *io, const double *positions, size_t n, double *cells,
                              int32_t *columns) {
  const nestmatch_options options = read_options(io);
  nestmatch_table table = {cells, cells + n * n / 4, columns, columns + n, columns + 2 * n, 0};
  nestmatch_report report;
  const nestmatch_status status =
      nestmatch_pyramid(positions, n, &options, &table, columns + 3 * n, &report);
  io->count = (double)table.step_count;
  return answer(io, status, &report);
}

/* The caller must release the three arrays of the flows. */
EXPORT("transport")
nestmatch_status wasm_transport(exchange *io, double *positions, size_t n, size_t a_count,
                                const double *a_masses, const double *b_masses, double precision,
                                double *potentials) {
  const nestmatch_options options = read_options(io);
  const nm_input input = {positions, n, positions};
  const nm_given_masses given = {{a_masses, b_masses}, a_count, precision};
  nestmatch_flows flows;
  nestmatch_report report;
  const nestmatch_status status =
      nm_transport(input, &given, &options, &flows, potentials, &report);
  io->count = (double)flows.count;
  io->from = (double)(uintptr_t)flows.from;
  io->to = (double)(uintptr_t)flows.to;
  io->mass = (double)(uintptr_t)flows.mass;
  return answer(io, status, &report);
}

EXPORT("distances")
nestmatch_status wasm_distances(exchange *io, double *positions, const double *masses,
                                const uint32_t *starts, size_t count, size_t rows, bool square,
                                double precision) {
  const nestmatch_options options = read_options(io);
  const nm_input input = {positions, starts[count], positions};
  const nm_measure_list list = {count, starts, masses, precision};
  const nm_matrix matrix = {rows, square, caller_cell, NULL};
  nestmatch_report report;
  return answer(io, nm_distances(input, &list, &options, &matrix, &report), &report);
}
