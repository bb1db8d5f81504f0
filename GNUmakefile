# `make` builds build/gpcl6. The README lists the other targets.

VERSION := $(shell sed -n 's/.*define PLATEN_VERSION "\(.*\)"/\1/p' pl/platen.h)
BUILD ?= build
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

ifeq ($(filter -j%,$(MAKEFLAGS))$(filter-out 0,$(MAKELEVEL)),)
MAKEFLAGS += -j$(shell nproc)
endif

PACKAGES := freetype2 libjpeg lcms2 libtiff-4 libdeflate harfbuzz-subset fontconfig
TEST_PACKAGES := cmocka libpng zlib
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
    -Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings -Wpointer-arith
PACKAGE_FLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(PACKAGES) 2>/dev/null))
SOURCE_FLAGS := -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. $(PACKAGE_FLAGS) $(CPPFLAGS)
# Without contraction, pixels are the same on every processor.
CODE_FLAGS := -pthread -fPIC -fno-semantic-interposition -ffp-contract=off -fno-math-errno $(CFLAGS)
LIBRARIES := -Wl,--as-needed $(shell $(PKG_CONFIG) --libs $(PACKAGES) 2>/dev/null) -lm -ldl
TEST_LIBRARIES = $(shell $(PKG_CONFIG) --libs $(TEST_PACKAGES)) -lcups

sources_in = $(sort $(shell find $(1) -name '*.c' 2>/dev/null))
objects_of = $(patsubst %.c,$(BUILD)/objects/%.o,$(1))

# These folders make programs and loadable modules; all other source is the library.
OUTSIDE_LIBRARY := pl/programs/% pl/gsapi/% devices/gs/% fonts/tesseract/%
LIBRARY_SOURCES := $(filter-out $(OUTSIDE_LIBRARY),$(call sources_in,pl fonts pxl pcl devices))
LIBRARY_OBJECTS := $(call objects_of,$(LIBRARY_SOURCES))
MODULES := $(if $(call sources_in,devices/gs),$(BUILD)/modules/gs.so) \
    $(if $(call sources_in,fonts/tesseract),$(BUILD)/modules/tesseract.so)

.PHONY: all check clean
.SECONDARY:
.DELETE_ON_ERROR:

all: $(BUILD)/gpcl6 $(MODULES)

$(BUILD)/objects/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) $(CODE_FLAGS) -MMD -MP -c $< -o $@

# Modules and plug-ins take the library's functions from the program that loads them.
$(BUILD)/gpcl6: $(call objects_of,pl/programs/gpcl6.c pl/programs/signals.c) $(LIBRARY_OBJECTS)
	$(CC) $(CODE_FLAGS) $(LDFLAGS) -rdynamic $^ $(LIBRARIES) -o $@

$(BUILD)/modules/gs.so: $(call objects_of,$(call sources_in,devices/gs))
	@mkdir -p $(@D)
	$(CC) $(CODE_FLAGS) $(LDFLAGS) -shared $^ -lgs -lm -o $@

$(BUILD)/modules/tesseract.so: $(call objects_of,$(call sources_in,fonts/tesseract))
	@mkdir -p $(@D)
	$(CC) $(CODE_FLAGS) $(LDFLAGS) -shared $^ -ltesseract -o $@

# Each tests/FOLDER/NAME_test.c is a program. The other sources in tests/support and in
# tests/*/support are shared by all of them.
TEST_SOURCES := $(filter %_test.c,$(call sources_in,tests))
TESTS := $(patsubst %.c,$(BUILD)/%,$(filter tests/$(ONLY)%,$(TEST_SOURCES)))
SUPPORT_OBJECTS := $(call objects_of,$(wildcard tests/support/*.c tests/*/support/*.c))

$(BUILD)/objects/tests/%.o: WARNINGS += -Wno-overlength-strings

$(BUILD)/tests/support.a: $(SUPPORT_OBJECTS)
	@mkdir -p $(@D)
	$(RM) $@ && $(AR) rcs $@ $^

$(BUILD)/tests/libplaten-test.so: $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CODE_FLAGS) $(LDFLAGS) -shared -Wl,-soname,$(@F) $^ $(LIBRARIES) -o $@

$(BUILD)/tests/%_test: $(BUILD)/objects/tests/%_test.o $(BUILD)/tests/support.a \
    | $(BUILD)/tests/libplaten-test.so
	@mkdir -p $(@D)
	$(CC) $(CODE_FLAGS) $(LDFLAGS) $^ $| -Wl,-rpath,$(abspath $(BUILD)/tests) $(LIBRARIES) \
	    $(TEST_LIBRARIES) -o $@

# `make check ONLY=pxl/text` runs the tests whose path under tests/ starts so.
check: all $(TESTS)
	@tests/tools/run-tests $(BUILD) $(TESTS)

clean:
	$(RM) -r $(BUILD)

-include $(shell find $(BUILD)/objects -name '*.d' 2>/dev/null)
