// springprox.hpp: readers and cards for C++11 and later, over the C API. docs/cpp.md is its manual.
//
// Let one thread find cards and work on them. Other threads may call cancel(), close(), set_leds(),
// beep() and the emulator's controls. Text is UTF-8, or on Windows in the ANSI code page.
#ifndef SPRINGPROX_HPP
#define SPRINGPROX_HPP

#include <chrono>

#include "springprox_card.hpp"
#include "springprox_sim.hpp"

namespace springprox {

/// A card has come or gone. It converts to false if none did.
struct CardEvent {
    bool arrived;
    Card card;

    explicit operator bool() const noexcept { return static_cast<bool>(card); }
};

/// An open reader, which is closed when it goes out of scope. It can be moved, but not copied.
class Reader {
public:
    /// Opens a device, such as "COM3", "/dev/ttyUSB0" or "sim:".
    explicit Reader(const std::string &device)
        : connection_(std::make_shared<detail::Connection>()), instance_(SPROXx_CreateInstance()) {
        connection_->handle = handle();
        check(SPROXx_ReaderOpenA(handle(), detail::c_text(device, "device")));
    }

    /// For the SPROXx_ functions that have no method here. Pass their status to check().
    SPROX_INSTANCE handle() const noexcept { return instance_.get(); }

    /// Asks for the reader's product name and version.
    std::string firmware() const {
        char text[128];
        check(SPROXx_ReaderGetFirmwareA(handle(), text, sizeof text));
        return text;
    }

    /// Looks once. The card is false if there is none.
    Card find(WORD protocols = PROTO_ANY) {
        Found found;
        const SWORD status = SPROXx_Find(idle(), protocols, &found.protocol, found.uid, &found.length);
        return status == MI_NOTAGERR ? Card() : card_of(status, found);
    }

    /// Waits for a card, for up to 18 hours. The timeout is rounded up to seconds. The card is false
    /// if the time runs out; cancel() and close() make it throw Cancelled.
    Card wait_for_card(std::chrono::milliseconds timeout, WORD protocols = PROTO_ANY) {
        const long long milliseconds = detail::in_range(timeout.count(), 0, 0xFFFE * 1000LL, "the timeout in ms");
        return wait(static_cast<WORD>((milliseconds + 999) / 1000), protocols);
    }

    /// Waits for a card with no timeout.
    Card wait_for_card() { return wait(0xFFFF, PROTO_ANY); }

    /// Waits until a card arrives or leaves, and ends as wait_for_card() does. One that is there at
    /// the first call has arrived.
    CardEvent next_event(std::chrono::milliseconds timeout) {
        return watch(static_cast<DWORD>(
            detail::in_range(timeout.count(), 0, SPROX_WATCH_FOREVER - 1, "the timeout in ms")));
    }

    /// Waits for such an event with no timeout.
    CardEvent next_event() { return watch(SPROX_WATCH_FOREVER); }

    /// Ends the wait or the dump that another thread is in. One that starts later is not affected.
    void cancel() noexcept { SPROXx_FindWaitCancel(handle()); }

    /// Closes the port early. That ends another thread's wait, and later calls throw PortError.
    void close() noexcept { SPROXx_ReaderClose(handle()); }

    /// Sets two LEDs to LED_ constants.
    void set_leds(int red, int green) {
        check(SPROXx_ControlLed(handle(), detail::to_byte(red, "red"), detail::to_byte(green, "green")));
    }

    /// Sounds the buzzer, and returns at once.
    void beep(std::chrono::milliseconds duration) {
        const long long milliseconds = detail::in_range(duration.count(), 0, 0xFFFF, "the duration in ms");
        check(SPROXx_ControlBuzzer(handle(), static_cast<WORD>(milliseconds)));
    }

    /// The controls of a `sim:` device. On any other, they throw NotAvailable.
    Emulator emulator() const { return Emulator(handle()); }

private:
    struct Destroy {
        void operator()(SPROX_INSTANCE instance) const { SPROXx_DestroyInstance(instance); }
    };

    struct Found {
        WORD protocol = 0;
        BYTE uid[32] = {0}, length = 32;
    };

    SPROX_INSTANCE idle() {
        if (!connection_) throw std::logic_error("this reader has been moved from");
        return connection_->idle();
    }

    Card card_of(SWORD status, const Found &found) const {
        if (status == MI_QUIT && SPROX_GetLastErrorKind() == SPROX_ERROR_KIND_TIMED_OUT) return Card();
        check(status);
        return Card(connection_, found.protocol, found.uid, found.length);
    }

    Card wait(WORD seconds, WORD protocols) {
        const WORD interval_ms = 100;
        Found found;
        const SWORD status =
            SPROXx_FindWait(idle(), protocols, &found.protocol, found.uid, &found.length, seconds, interval_ms);
        return card_of(status, found);
    }

    CardEvent watch(DWORD milliseconds) {
        WORD change = 0;
        Found found;
        const SWORD status = SPROXx_CardWatch(idle(), milliseconds, &change, &found.protocol, found.uid, &found.length);
        return CardEvent{change == SPROX_CARD_ARRIVED, card_of(status, found)};
    }

    std::shared_ptr<detail::Connection> connection_;
    std::unique_ptr<void, Destroy> instance_;
};

}  // namespace springprox

#endif
