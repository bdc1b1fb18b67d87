DLLS = dll-win32 dll-win32-stdcall dll-win64
DLL_FILES = $(addprefix dist/%/,springprox.dll springprox.lib springprox_ex.dll springprox_ex.lib)

.PHONY: dll sprox-exe $(DLLS)

dll: $(DLLS) sprox-exe
$(DLLS): dll-%: $(DLL_FILES)
sprox-exe: dist/sprox.exe

$(DLL_FILES): $(SOURCES) $(wildcard include/*.h packaging/windows*) packaging/cross.sh
	packaging/windows.sh $*

# The 32-bit tool runs on every Windows.
dist/sprox.exe: $(SOURCES) packaging/cross.sh
	packaging/cross.sh i686-win7-windows-gnu build --locked --release --bin sprox
	install -D $(TARGET_DIR)/i686-win7-windows-gnu/release/sprox.exe $@
