//! Follows the opens and closes of a pseudo-terminal, where the system reports them.

use std::fs::File;
use std::io::Read;
use std::os::fd::{AsRawFd, RawFd};

/// The size of an inotify event without its name, and the bits of its mask.
const HEADER: usize = 16;
const CLOSED: u32 = 0x18;
const OPENED: u32 = 0x20;
const OVERFLOWED: u32 = 0x4000;

pub struct Clients {
    events: File,
    /// The watch on the terminal itself.
    watch: u32,
    /// The first is the device's own.
    opens: usize,
}

impl Clients {
    #[cfg(target_os = "linux")]
    pub fn watch(path: &str) -> Option<Self> {
        use std::ffi::CString;
        use std::os::fd::FromRawFd;

        // SAFETY: a descriptor that the call gives is new, so nothing else owns it.
        let events = unsafe {
            let fd = libc::inotify_init1(libc::IN_NONBLOCK | libc::IN_CLOEXEC);
            (fd >= 0).then(|| File::from_raw_fd(fd))?
        };
        let events = crate::host::above_stdio(events).ok()?;
        let add = |path: &str| {
            let (fd, path) = (events.as_raw_fd(), CString::new(path).ok()?);
            // SAFETY: the descriptor is open, and the path outlives the call.
            u32::try_from(unsafe { libc::inotify_add_watch(fd, path.as_ptr(), OPENED | CLOSED) })
                .ok()
        };
        // Equal events in a row are merged. With the folder's between them, they can be counted.
        add(path.rsplit_once('/')?.0)?;
        let watch = add(path)?;
        Some(Self { events, watch, opens: 0 })
    }

    #[cfg(not(target_os = "linux"))]
    pub fn watch(_: &str) -> Option<Self> {
        None
    }

    /// Readable when there is news.
    pub fn descriptor(&self) -> RawFd {
        self.events.as_raw_fd()
    }

    pub fn any(&self) -> bool {
        self.opens > 1
    }

    /// Takes in the news. Gives whether the last client has left meanwhile, even if another has
    /// come since; or `None` if the count is lost.
    pub fn update(&mut self) -> Option<bool> {
        let (mut buffer, mut deserted) = ([0; 1024], false);
        while let Ok(length @ 1..) = self.events.read(&mut buffer) {
            let mut rest = &buffer[..length];
            while let Some(header) = rest.first_chunk::<HEADER>() {
                let word = |index: usize| u32::from_ne_bytes(header.as_chunks().0[index]);
                match word(1) {
                    OVERFLOWED => return None,
                    _ if word(0) != self.watch => {}
                    OPENED => self.opens += 1,
                    mask if mask & CLOSED != 0 => {
                        self.opens = self.opens.checked_sub(1)?;
                        deserted |= !self.any();
                    }
                    _ => {}
                }
                rest = rest.get(HEADER + word(3) as usize..)?;
            }
        }
        // Not even the device's own open is reported in some sandboxes.
        (self.opens > 0).then_some(deserted)
    }
}
