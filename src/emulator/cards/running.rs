//! Making a card around an application.

use std::any::Any;

use super::chips::{layer4_a, layer4_b};
use super::{ApduApplication, CardError, TypeAIdentity, TypeBIdentity, VirtualCard};

impl VirtualCard {
    /// A type A card that runs `application`. `name` stands for its type in events and lists.
    pub fn running_a(
        name: &'static str,
        identity: TypeAIdentity,
        application: impl ApduApplication,
    ) -> Result<Self, CardError> {
        identity.check(name)?;
        Ok(Self::new(name, layer4_a::card(identity, application)))
    }

    /// A type B card that runs `application`. `name` stands for its type in events and lists.
    pub fn running_b(
        name: &'static str,
        identity: TypeBIdentity,
        application: impl ApduApplication,
    ) -> Self {
        Self::new(name, layer4_b::card(identity, application))
    }

    /// The application that it runs, if that is an `A`.
    pub fn application<A: ApduApplication>(&self) -> Option<&A> {
        let application: &dyn Any = self.chip.application()?;
        application.downcast_ref()
    }
}
