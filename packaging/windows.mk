DLLS = dll-win32 dll-win32-stdcall dll-win64

.PHONY: dll sprox-exe $(DLLS)

# Cross-builds dist/win32, dist/win32-stdcall, dist/win64 and dist/sprox.exe.
# One at a time even under -j, because the builds share cargo's output files.
dll:
	$(MAKE) -j1 $(DLLS) sprox-exe

$(DLLS): dll-%:
	packaging/windows.sh $*

# The 32-bit tool runs on every Windows.
sprox-exe:
	packaging/cross.sh i686-win7-windows-gnu build --locked --release --bin sprox
	mkdir -p dist
	cp $(or $(CARGO_TARGET_DIR),target)/i686-win7-windows-gnu/release/sprox.exe dist
