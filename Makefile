# docs/install.md explains the targets.
CARGO ?= cargo
PYTHON ?= python3
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
# Only the command line sets it, so that a stray variable opens no port.
DEVICE = sim:

TARGET_DIR := $(or $(CARGO_TARGET_DIR),target)
# What is installed and packed. cargo's own copies are overwritten by its next build.
SHIP := $(TARGET_DIR)/ship
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -type f)

export PREFIX LIBDIR DESTDIR SHIP VERSION CARGO PYTHON

LINUX_MACHINES = x86_64 i686 aarch64 armv7
LINUX_BUILDS = $(addprefix linux-,$(LINUX_MACHINES))

.PHONY: all lib run check bless install uninstall dist dist-linux dist-windows $(LINUX_BUILDS)
# The builds share cargo's output files.
.NOTPARALLEL:
.DELETE_ON_ERROR:

# These are files, so that `sudo make install` after `make` does not run cargo as root.
all: lib $(SHIP)/sprox $(SHIP)/THIRD-PARTY-NOTICES.txt
lib: $(SHIP)/libspringprox.so

# Link-time optimisation is skipped in a build that also makes the rlib. Such a build writes the
# same files, and cargo would take them for this one's.
$(SHIP)/libspringprox.so: $(SOURCES)
	rm -f $(TARGET_DIR)/release/deps/libspringprox.so
	$(CARGO) rustc --locked --release --lib --crate-type cdylib,staticlib \
		--no-default-features --features emulator
	mkdir -p $(SHIP)
	cp $(TARGET_DIR)/release/libspringprox.a $(TARGET_DIR)/release/libspringprox.so $(SHIP)

$(SHIP)/sprox: $(SOURCES)
	$(CARGO) build --locked --release --bin sprox
	install -D $(TARGET_DIR)/release/sprox $@
	rm -rf $(SHIP)/man
	$@ man --folder $(SHIP)/man
	for shell in bash zsh fish; do $@ completions $$shell >$(SHIP)/sprox.$$shell || exit; done

$(SHIP)/THIRD-PARTY-NOTICES.txt: Cargo.lock packaging/notices.py
	mkdir -p $(SHIP)
	$(PYTHON) packaging/notices.py >$@

run:
	$(CARGO) build --lib
	$(CC) -Wall -Wextra -Iinclude examples-c/read_card.c -o $(TARGET_DIR)/debug/read_card \
		-L$(TARGET_DIR)/debug -lspringprox -Wl,-rpath,'$$ORIGIN'
	$(TARGET_DIR)/debug/read_card '$(DEVICE)'

# The quick tier, for every commit. `cargo test` and .ci/run go further.
check:
	$(CARGO) fmt --check
	$(CARGO) clippy -q --all-targets -- -D warnings
	$(CARGO) test -q --lib --bins $(addprefix --test ,architecture link emulator dumps)

# Rewrites the generated headers, bindings and reference from src/ffi/api.
bless:
	SPROX_BLESS=1 $(CARGO) test --test c-tests generated_files_are_current

install: all
	packaging/install.sh install

uninstall:
	packaging/install.sh uninstall

# The wheel of each library, and one NuGet package with all of them.
dist: dist-linux dist-windows
	SPROX_NOTICES=$(abspath $(SHIP))/THIRD-PARTY-NOTICES.txt packaging/wheels.sh
	$(if $(shell command -v dotnet),packaging/nuget.sh,@echo "No NuGet package: dotnet is not on PATH" >&2)
	cd dist && sha256sum $$(ls | grep -i '^springprox.$(VERSION)[-.]') >SHA256SUMS

$(LINUX_BUILDS): linux-%: dist/linux-%/libspringprox.so dist/linux-%/sprox

dist/linux-%/libspringprox.so: $(SOURCES) packaging/linux.sh packaging/cross.sh
	packaging/linux.sh $* library

dist/linux-%/sprox: $(SOURCES) packaging/linux.sh packaging/cross.sh
	packaging/linux.sh $* tool

dist-linux: all $(LINUX_BUILDS)
	for machine in $(LINUX_MACHINES); do packaging/dist.sh linux $$machine || exit; done

dist-windows: dll $(SHIP)/THIRD-PARTY-NOTICES.txt
	packaging/dist.sh windows

-include packaging/windows.mk
