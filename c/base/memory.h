/* The only source of memory. Release a block with free(). NULL always means failure, even for a
 * size of 0. */
#ifndef NM_MEMORY_H
#define NM_MEMORY_H

#include "compiler.h"

#include <stdlib.h>
#include <string.h>

NM_PRIVATE void *nm_allocate(size_t count, size_t size);

/* Allocates one block for several arrays, points each pointer at its own, and returns the block.
 * Keep it under a name of its own, and free that, never an array. On failure every pointer is NULL.
 *
 *     void *storage = NM_ALLOCATE_ARRAYS(NM_ARRAY(x, n), NM_ARRAY(starts, n + 1));
 *
 * The limits on the number of points keep each array's size within 32 bits. */
#define NM_ALLOCATE_ARRAYS(...) nm_allocate_arrays((const nm_array[]){__VA_ARGS__, {NULL, 0}})
#define NM_ARRAY(pointer, count)                                                                   \
  { &(pointer), (count) * sizeof *(pointer) }

typedef struct {
  void *pointer; /* the address of the pointer to set */
  size_t bytes;
} nm_array;

NM_PRIVATE void *nm_allocate_arrays(const nm_array *arrays);

#endif
