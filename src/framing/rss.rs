//! The frames of the RSS reader.
