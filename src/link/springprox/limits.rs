//! The times and counts by which the link judges what it hears.

use std::time::Duration;

/// The silence that suggests that a frame has ended, on a normal line. USB adapters pause for 16 ms
/// inside one.
pub(super) const QUIET: Duration = Duration::from_millis(40);
/// The silence that proves it: the manual gives a whole frame 400 ms.
pub(super) const FRAME_TIME: Duration = Duration::from_millis(450);
/// How long after its deadline a frame that has begun may still end.
pub(super) const OVERRUN: Duration = Duration::from_secs(1);
/// How long an OSI or bus coupler may take to acknowledge.
pub(super) const HANDSHAKE: Duration = Duration::from_millis(500);
/// Fewer stray bytes than this cannot be the remains of a reply.
pub(super) const LEAST_REMAINS: usize = 3;
