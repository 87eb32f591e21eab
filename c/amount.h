/* A given amount at the least cost, from a solver that takes a price for staying. */
#ifndef NM_AMOUNT_H
#define NM_AMOUNT_H

#include "problem.h"

/* Solves the problem at its present skip_cost, and writes the answer to `solution`, in a form of
 * its own choosing. Returns false when memory runs out. */
typedef bool nm_solver(nm_problem *problem, const void *context, void *solution, nm_tally *tally);

/* An optimum at some price for each unit paired, which is twice the skip_cost. */
typedef struct {
  double price;
  nm_tally tally;
  void *solution;
} nm_optimum;

/* Two optima, with the problem's amount between theirs, such that any mix of them is optimal too.
 * The caller supplies room for three solutions, and in `low` the one that pairs nothing. */
typedef struct {
  nm_optimum low, high, spare;
} nm_bracket;

nestmatch_status nm_bracket_amount(nm_problem *problem, nm_solver *solve, const void *context,
                                   nm_bracket *bracket);

/* For a solver whose solution is each place's mate, or -1: makes exactly the problem's amount of
 * pairs, of which `most` are possible. */
nestmatch_status nm_pair_amount(nm_problem *problem, nm_solver *solve, const void *context,
                                size_t most, int32_t *mate, nestmatch_report *report);

#endif
