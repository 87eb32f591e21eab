# `make` builds the C library natively, as build/libnestmatch.a. Link it with -lm.
# Do not add -ffast-math: the compensated sums and the checks for NaN depend on IEEE arithmetic.
CFLAGS ?= -O2
OUT ?= build
OBJECTS := $(patsubst c/%.c,$(OUT)/native/%.o,$(wildcard c/*.c))

$(OUT)/libnestmatch.a: $(OBJECTS)
	$(AR) rcs $@ $^

$(OUT)/native/%.o: c/%.c $(wildcard c/*.h)
	@mkdir -p $(@D)
	$(CC) -std=c11 -fPIC -ffp-contract=off $(CFLAGS) -c $< -o $@
