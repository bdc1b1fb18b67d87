//! Tests of the library as C programs see it.
//!
//! Every `.c` file in this folder is a test, which passes by exiting with 0. It is linked against
//! the shared and the static library in turn, and runs in an empty folder, with `SPRINGPROX_SCAN=off`,
//! the path of `sprox` in `SPROX_TOOL` and that of the shared library in `SPROX_LIBRARY`. One whose
//! name starts with `unix_` needs Unix.
//!
//! `wrapper.cpp` tests the C++ headers.
//!
//! | Variable | Effect |
//! |---|---|
//! | `SPROX_C_TEST=text` | runs only the files with `text` in their name |
//! | `SPROX_VALGRIND=1` | runs the programs under valgrind |
//! | `SPROX_BLESS=1` | updates the generated files instead of comparing them |

mod harness;
