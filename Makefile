CARGO ?= cargo

.PHONY: all bless

all:
	$(CARGO) build --release

# Rewrites the generated headers, bindings and reference from src/ffi/api.
bless:
	SPROX_BLESS=1 $(CARGO) test --test c-tests generated_files_are_current

-include packaging/windows.mk
