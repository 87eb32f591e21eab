#include "support.h"

#include <stdlib.h>

void *nm_allocate(size_t count, size_t size) {
  if (count > PTRDIFF_MAX / size) {
    return NULL;
  }
  return malloc(count > 0 ? count * size : 1);
}
