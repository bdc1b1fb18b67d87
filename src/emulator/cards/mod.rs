//! Cards in software. They know nothing of readers.
