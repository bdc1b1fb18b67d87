//! Using a port that the program has opened.
