// A part of springprox.hpp: the controls of an emulated reader.
#ifndef SPRINGPROX_SIM_HPP
#define SPRINGPROX_SIM_HPP

#include "springprox_errors.hpp"

namespace springprox {

/// What an emulated card has really executed.
struct Activity {
    DWORD writes, transfers, apdus;
};

/// Steers a `sim:` device, even while another thread waits for a card. Cards are numbered from 0, in
/// the order in which they first came.
class Emulator {
public:
    explicit Emulator(SPROX_INSTANCE handle) : handle_(handle) {}

    /// Adds a card by its name or its dump's path. With neither, puts back the cards that last left.
    void present(const std::string &card = "") { check(SPROXx_Sim_PresentA(handle_, detail::c_text(card, "card"))); }

    /// Takes every card away. They keep their memory and their numbers.
    void remove() { check(SPROXx_Sim_Remove(handle_)); }

    void set_present(long long card, bool there) { check(SPROXx_Sim_SetPresent(handle_, number(card), there)); }

    /// Injects a fault, such as "lose" or "tear after-write". "none" withdraws them all.
    void fault(const std::string &name) { check(SPROXx_Sim_FaultA(handle_, detail::c_text(name, "fault"))); }

    void reboot() { check(SPROXx_Sim_Reboot(handle_)); }

    /// A card's whole memory, keys included, wherever the card is.
    Bytes memory(long long card = 0) const {
        DWORD size = 0;
        check(SPROXx_Sim_GetCard(handle_, number(card), nullptr, &size));
        Bytes bytes(size);
        if (size > 0) check(SPROXx_Sim_ReadMemory(handle_, number(card), 0, bytes.data(), size));
        return bytes;
    }

    Activity activity(long long card = 0) const {
        Activity counts = Activity();
        check(SPROXx_Sim_GetActivity(handle_, number(card), &counts.writes, &counts.transfers, &counts.apdus));
        return counts;
    }

    /// Saves a card over any file there, in the format that the path's extension names.
    void save(const std::string &path, long long card = 0) const {
        check(SPROXx_Sim_SaveCardA(handle_, number(card), detail::c_text(path, "path")));
    }

    /// What the red, green, yellow and blue LEDs show, as LED_ constants.
    Bytes leds() const {
        Bytes states(4);
        check(SPROXx_Sim_GetLeds(handle_, states.data()));
        return states;
    }

private:
    static BYTE number(long long card) { return detail::to_byte(card, "card"); }

    SPROX_INSTANCE handle_;
};

}  // namespace springprox

#endif
