# `make` builds build/gpcl6 and what is installed with it. doc/building.md lists the other targets.

VERSION := $(shell sed -n 's/.*define PLATEN_VERSION "\(.*\)"/\1/p' pl/platen.h)
BUILD ?= build
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

prefix ?= /usr/local
bindir ?= $(prefix)/bin
libdir ?= $(prefix)/lib
includedir ?= $(prefix)/include
datadir ?= $(prefix)/share
filterdir ?= $(prefix)/lib/cups/filter
mimedir ?= $(datadir)/cups/mime

ifeq ($(filter -j%,$(MAKEFLAGS))$(filter-out 0,$(MAKELEVEL)),)
MAKEFLAGS += -j$(shell nproc)
endif

.PHONY: all check clean conformance bench demo dist format fuzz fuzzers install lint setup
.SECONDARY:
.DELETE_ON_ERROR:

# These change what the other goals find, so each goal then gets a make of its own, in turn.
ifneq ($(and $(filter setup clean,$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)
$(firstword $(MAKECMDGOALS)):
	@for goal in $(MAKECMDGOALS); do $(MAKE) --no-print-directory $$goal || exit; done
$(wordlist 2,99,$(MAKECMDGOALS)):
	@:
else

PACKAGES := freetype2 libjpeg lcms2 libtiff-4 libdeflate harfbuzz-subset fontconfig
ifeq ($(filter setup clean dist,$(MAKECMDGOALS))$(shell $(PKG_CONFIG) $(PACKAGES) && echo found),)
$(error a library is missing (pkg-config: $(PACKAGES)); on Debian, `make setup` installs them)
endif

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
    -Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wwrite-strings -Wpointer-arith \
    -Wno-overlength-strings $(if $(WERROR),-Werror)
PACKAGE_FLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(PACKAGES) 2>/dev/null))
SOURCE_FLAGS := -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. $(PACKAGE_FLAGS) $(CPPFLAGS)
# Without contraction, pixels are the same on every processor.
CODE_FLAGS := -pthread -fPIC -fno-semantic-interposition -ffp-contract=off -fno-math-errno $(CFLAGS)
LIBRARIES := -Wl,--as-needed $(shell $(PKG_CONFIG) --libs $(PACKAGES) 2>/dev/null) -lm -ldl
TEST_LIBRARIES = $(shell $(PKG_CONFIG) --libs cmocka libpng zlib) -lcups
LINK = $(CC) $(CODE_FLAGS) $(LDFLAGS)

sources_in = $(sort $(shell find $(1) -name '*.c'))
objects_of = $(patsubst %.c,$(BUILD)/objects/%.o,$(1))
if_header = $(if $(shell $(CC) $(CPPFLAGS) -E -include $(1) - </dev/null >/dev/null 2>&1 && echo y),$(2))
path_between = $(shell realpath -ms --relative-to=$(1) $(2))

# These folders make programs and loadable modules; all other source is the library.
OUTSIDE_LIBRARY := pl/programs/% pl/gsapi/% devices/gs/% fonts/tesseract/%
LIBRARY_SOURCES := $(filter-out $(OUTSIDE_LIBRARY),$(call sources_in,pl fonts pxl pcl devices))
LIBRARY_OBJECTS := $(call objects_of,$(LIBRARY_SOURCES))
LIBRARY := $(BUILD)/libplaten.so.1

# Each of these is left out where its library is not installed.
MODULES := $(call if_header,ghostscript/iapi.h,$(BUILD)/modules/gs.so) \
    $(call if_header,tesseract/capi.h,$(BUILD)/modules/tesseract.so)
FILTERS := $(call if_header,cups/cups.h,$(BUILD)/pcltopdf $(BUILD)/pcltopwg)

all: $(BUILD)/gpcl6 $(BUILD)/pcl2pdf $(LIBRARY) $(BUILD)/libgpcl6.so.10 $(MODULES) $(FILTERS)

$(BUILD)/objects/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(PLACES) $(WARNINGS) $(CODE_FLAGS) -MMD -MP -c $< -o $@

# The installed programs find the module folder by these relative paths.
MODULE_PLACES := -DPL_MODULES_FROM_PROGRAM='"$(call path_between,$(bindir),$(libdir)/platen)"' \
    -DPL_MODULES_FROM_FILTER='"$(call path_between,$(filterdir),$(libdir)/platen)"'
$(BUILD)/objects/pl/base/shared_object.o: PLACES := $(MODULE_PLACES)
$(BUILD)/objects/pl/base/shared_object.o: $(BUILD)/places
$(BUILD)/places: FORCE
	@mkdir -p $(@D)
	@echo $(MODULE_PLACES) | cmp -s - $@ || echo $(MODULE_PLACES) >$@
.PHONY: FORCE

# The programs hold their own copy of the library, which starts faster. Modules and plug-ins take
# its functions from the program that loads them.
$(BUILD)/gpcl6: $(call objects_of,pl/programs/gpcl6.c pl/programs/signals.c) $(LIBRARY_OBJECTS)
	$(LINK) -rdynamic $^ $(LIBRARIES) -o $@

$(BUILD)/pclto%: $(call objects_of,pl/programs/pclto%.c $(wildcard pl/programs/cups_*.c) \
    pl/programs/signals.c) $(LIBRARY_OBJECTS)
	$(LINK) -rdynamic $^ $(LIBRARIES) -lcups -o $@

$(BUILD)/pcl2pdf: pl/programs/pcl2pdf
	install -D $< $@

$(LIBRARY): $(LIBRARY_OBJECTS) pl/programs/data/libplaten.map
	$(LINK) -shared -Wl,-soname,$(@F),-Bsymbolic-functions,--version-script=$(lastword $^) \
	    $(LIBRARY_OBJECTS) $(LIBRARIES) -o $@

RPATH ?= -Wl,-rpath,'$$ORIGIN'
$(BUILD)/libgpcl6.so.10: $(call objects_of,pl/gsapi/gsapi.c) $(LIBRARY)
	$(LINK) -shared -Wl,-soname,$(@F) $(RPATH) $^ -o $@

$(BUILD)/modules/gs.so: $(call objects_of,$(call sources_in,devices/gs))
	@mkdir -p $(@D)
	$(LINK) -shared $^ -Wl,--as-needed -lm -ldl -Wl,--no-as-needed -lgs -o $@

$(BUILD)/modules/tesseract.so: $(call objects_of,$(call sources_in,fonts/tesseract))
	@mkdir -p $(@D)
	$(LINK) -shared $^ -ltesseract -o $@

clean:
	$(RM) -r $(BUILD)

# Installing

# The headers for plug-ins: pl/plugin.h and these, with all that they include.
PLUGIN_ROOTS := pl/plugin.h pl/guest.h pl/base/diagnostics.h pl/base/limits.h pl/base/map.h \
    pl/base/text.h pl/page/media.h devices/raster/raster.h
PLUGIN_HEADERS = $(sort $(filter %.h,$(shell $(CC) $(SOURCE_FLAGS) -MM $(PLUGIN_ROOTS))))

install: all
	install -D -t $(DESTDIR)$(bindir) $(BUILD)/gpcl6 $(BUILD)/pcl2pdf
	ln -sf gpcl6 $(DESTDIR)$(bindir)/pcl6
	install -D -m644 -t $(DESTDIR)$(libdir) $(LIBRARY) $(BUILD)/libgpcl6.so.10
	ln -sf libplaten.so.1 $(DESTDIR)$(libdir)/libplaten.so
	ln -sf libgpcl6.so.10 $(DESTDIR)$(libdir)/libgpcl6.so
	install -d $(DESTDIR)$(libdir)/platen/plugins $(DESTDIR)$(libdir)/pkgconfig
	$(if $(strip $(MODULES)),install -m644 $(MODULES) $(DESTDIR)$(libdir)/platen)
	sed 's|@VERSION@|$(VERSION)|; s|@INCLUDE_FROM_LIBDIR@|$(call path_between,$(libdir),$(includedir))|' \
	    pl/programs/data/platen.pc.in >$(DESTDIR)$(libdir)/pkgconfig/platen.pc
	install -D -m644 -t $(DESTDIR)$(includedir) pl/platen.h
	install -D -m644 -t $(DESTDIR)$(includedir)/platen pl/gsapi/gsapi.h
	for header in $(PLUGIN_HEADERS); do \
	    install -D -m644 $$header $(DESTDIR)$(includedir)/platen/$$header || exit; done
	install -D -m644 -t $(DESTDIR)$(datadir)/man/man1 doc/man/gpcl6.1 doc/man/pcl2pdf.1
	ln -sf gpcl6.1 $(DESTDIR)$(datadir)/man/man1/pcl6.1
	install -D -m644 pl/programs/data/gpcl6.bash $(DESTDIR)$(datadir)/bash-completion/completions/gpcl6
	ln -sf gpcl6 $(DESTDIR)$(datadir)/bash-completion/completions/pcl6
	ln -sf gpcl6 $(DESTDIR)$(datadir)/bash-completion/completions/pcl2pdf
ifneq ($(FILTERS),)
	install -D -t $(DESTDIR)$(filterdir) $(FILTERS)
	install -D -m644 -t $(DESTDIR)$(mimedir) pl/programs/data/platen.types pl/programs/data/platen.convs
endif

dist:
	@mkdir -p $(BUILD)
	git archive --prefix=platen-$(VERSION)/ -o $(BUILD)/platen-$(VERSION).tar.gz HEAD

setup:
	tests/tools/install-packages build test

demo: $(BUILD)/gpcl6
	tests/tools/sample_jobs.py sample >$(BUILD)/sample.pxl
	$(BUILD)/gpcl6 -sDEVICE=tiffg4 -r600 -o $(BUILD)/sample.tif $(BUILD)/sample.pxl
	@echo "The sample job $(BUILD)/sample.pxl is rendered in $(BUILD)/sample.tif"

# Testing

# Each tests/FOLDER/NAME_test.c is a program. The other sources in tests/support and in
# tests/*/support are shared by all of them.
TEST_SOURCES := $(filter %_test.c,$(call sources_in,tests))
TESTS := $(patsubst %.c,$(BUILD)/%,$(filter $(or $(ONLY:%=tests/%%),%),$(TEST_SOURCES)))
SUPPORT_OBJECTS := $(call objects_of,$(wildcard tests/support/*.c tests/*/support/*.c))

$(BUILD)/tests/support.a: $(SUPPORT_OBJECTS)
	@mkdir -p $(@D)
	$(RM) $@ && $(AR) rcs $@ $^

$(BUILD)/tests/%_test: $(BUILD)/objects/tests/%_test.o $(BUILD)/tests/support.a | $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) $^ $| -Wl,-rpath,$(abspath $(BUILD)) $(LIBRARIES) $(TEST_LIBRARIES) -o $@

# `make check ONLY="pxl/text fonts"` runs the tests whose paths under tests/ start so.
check: all $(TESTS)
	@tests/tools/run-tests $(BUILD) $(TESTS)

SUITE ?= tests/conformance
conformance: all $(BUILD)/pagediff
	tests/tools/conformance $(BUILD)/gpcl6 --suite $(SUITE) --pagediff $(BUILD)/pagediff \
	    --report $(BUILD)/conformance $(if $(RECORD),--record $(RECORD)) \
	    $(if $(EXPECT),--expect $(EXPECT)) $(ONLY)

$(BUILD)/pagediff: $(call objects_of,tests/tools/pagediff.c)
	$(LINK) $^ -lpng -ltiff -o $@

bench: all
	tests/tools/bench $(BUILD)/gpcl6 --jobs $(BUILD)/bench $(if $(PEER),--peer $(PEER)) \
	    $(BENCH_FLAGS) $(ONLY)

FUZZ_TARGETS ?= pjl xl pcl hpgl fonts pdf
FUZZ_SECONDS ?= 900
FUZZ_FLAGS := -O1 -g -fsanitize=address,undefined,float-cast-overflow,fuzzer-no-link \
    -fno-sanitize-recover=all

fuzzers:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(FUZZ_FLAGS)' \
	    PIXEL_FLAGS=-fno-sanitize-coverage=trace-cmp $(BUILD)/fuzz/fuzzer

# Tracing the comparisons in loops over pixels would take most of a fuzzer's time, for nothing.
$(BUILD)/objects/devices/%.o $(BUILD)/objects/fonts/recovery/%.o: CODE_FLAGS += $(PIXEL_FLAGS)

fuzz: fuzzers check
	tests/fuzz/run $(BUILD) $(FUZZ_SECONDS) $(FUZZ_TARGETS)

$(BUILD)/fuzzer: $(call objects_of,tests/fuzz/fuzzer.c $(wildcard tests/fuzz/support/*.c)) \
    $(LIBRARY_OBJECTS)
	$(LINK) -fsanitize=fuzzer $^ $(LIBRARIES) -o $@

# Style

C_FILES = $(shell find pl fonts pxl pcl devices tests doc -name '*.[ch]')
ALL_SOURCES := $(call sources_in,pl fonts pxl pcl devices tests doc)
scripts_in = $(shell grep -rlE '^\#!.*$(1)$$' .ci debian doc/examples fonts pl tests --exclude-dir=platen*)

format:
	clang-format -i $(C_FILES)

lint: $(patsubst %.c,$(BUILD)/lint/%.ok,$(ALL_SOURCES))
	@clang-format --dry-run --Werror $(C_FILES)
	tests/tools/check-layers
	shellcheck -x $(call scripts_in,sh) $(wildcard tests/install/*.bash)
	for script in $(call scripts_in,python3); do \
	    MYPYPATH=$$(dirname $$script) mypy --strict --cache-dir=$(BUILD)/mypy --no-error-summary \
	    $$script || exit; done

$(BUILD)/lint/%.ok: %.c .clang-tidy $(shell find pl fonts pxl pcl devices tests -name '*.h')
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(SOURCE_FLAGS) -Ipl >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

-include $(shell find $(BUILD)/objects -name '*.d' 2>/dev/null)

endif
