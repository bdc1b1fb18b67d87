//! What only a SpringProx coupler can do.

use super::Coupler;
use crate::Result;
use crate::driver::springprox::SpringProx;
use crate::link::springprox::LineHandle;
use crate::port::Port;
use crate::settings::Settings;

impl Coupler {
    /// The commands that only a SpringProx coupler has.
    pub fn springprox(&mut self) -> Result<&mut SpringProx> {
        self.driver_or(|coupler| {
            coupler.driver.lacks("this call, which needs a SpringProx coupler")
        })
    }

    /// Takes over a port that is already at `speed`, and probes it once for a SpringProx coupler
    /// in the Fast framing. Everything remembered of an earlier reader is cleared.
    pub fn attach(&mut self, port: Box<dyn Port>, speed: u32) -> Result<()> {
        self.close();
        let settings = Settings::load()?;
        self.prepare(settings.clone());
        self.device.clear();
        self.address = None;
        self.springprox()?.attach(LineHandle::private(port), speed, &settings)
    }
}
