// A part of springprox.hpp: its exceptions, and the checks of its arguments.
#ifndef SPRINGPROX_ERRORS_HPP
#define SPRINGPROX_ERRORS_HPP

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "springprox_plus.h"

namespace springprox {

using Bytes = std::vector<std::uint8_t>;

/// A call failed, and what() gives the cause. A wrong size or range is std::invalid_argument instead.
class Error : public std::runtime_error {
public:
    Error(SWORD status, WORD kind, const std::string &cause)
        : std::runtime_error(cause), status_(status), kind_(kind) {}

    /// One of the MI_ constants.
    SWORD status() const noexcept { return status_; }
    /// One of the SPROX_ERROR_KIND_ constants.
    WORD kind() const noexcept { return kind_; }

private:
    SWORD status_;
    WORD kind_;
};

/// The failures of one kind, so that they can be caught apart.
template <WORD Kind>
class ErrorOf : public Error {
public:
    ErrorOf(SWORD status, const std::string &cause) : Error(status, Kind, cause) {}
};

/// The card may have executed the command. Read it back before trying again.
using MayHaveExecuted = ErrorOf<SPROX_ERROR_KIND_MAY_HAVE_EXECUTED>;
using NoCard = ErrorOf<SPROX_ERROR_KIND_NO_CARD>;
using RadioError = ErrorOf<SPROX_ERROR_KIND_RADIO>;
using AuthenticationError = ErrorOf<SPROX_ERROR_KIND_AUTHENTICATION>;
using CardRefused = ErrorOf<SPROX_ERROR_KIND_CARD_REFUSED>;
using ReaderFault = ErrorOf<SPROX_ERROR_KIND_READER>;
using LinkError = ErrorOf<SPROX_ERROR_KIND_LINK>;
using PortError = ErrorOf<SPROX_ERROR_KIND_PORT>;
using BadRequest = ErrorOf<SPROX_ERROR_KIND_ARGUMENT>;
using NotAvailable = ErrorOf<SPROX_ERROR_KIND_NOT_AVAILABLE>;
using ReaderBusy = ErrorOf<SPROX_ERROR_KIND_BUSY>;
using Cancelled = ErrorOf<SPROX_ERROR_KIND_CANCELLED>;

namespace detail {

inline std::string last_cause() {
    char text[512];
    SPROX_GetLastErrorDetailA(text, sizeof text);
    return text;
}

inline long long in_range(long long value, long long least, long long most, const char *name) {
    if (least <= value && value <= most) return value;
    throw std::invalid_argument(std::string(name) + " must be from " + std::to_string(least) + " to " +
                                std::to_string(most) + ", not " + std::to_string(value));
}

inline BYTE to_byte(long long value, const char *name) {
    return static_cast<BYTE>(in_range(value, 0, 255, name));
}

inline DWORD length_of(const Bytes &bytes, DWORD most, const char *name) {
    if (bytes.size() <= most) return static_cast<DWORD>(bytes.size());
    throw std::invalid_argument(std::string(name) + " may have at most " + std::to_string(most) + " bytes");
}

inline const BYTE *sized(const Bytes &bytes, std::size_t size, const char *name) {
    if (bytes.size() == size) return bytes.data();
    throw std::invalid_argument(std::string(name) + " must have " + std::to_string(size) + " bytes");
}

inline const char *c_text(const std::string &text, const char *name) {
    if (text.find('\0') == std::string::npos) return text.c_str();
    throw std::invalid_argument(std::string(name) + " has a NUL");
}

}  // namespace detail

/// Throws for the failure of a C call. Call it on the thread that made that call.
inline void check(SWORD status) {
    if (status == MI_OK) return;
    const std::string cause = detail::last_cause();
    const WORD kind = SPROX_GetLastErrorKind();
    switch (kind) {
        case SPROX_ERROR_KIND_MAY_HAVE_EXECUTED: throw MayHaveExecuted(status, cause);
        case SPROX_ERROR_KIND_NO_CARD: throw NoCard(status, cause);
        case SPROX_ERROR_KIND_RADIO: throw RadioError(status, cause);
        case SPROX_ERROR_KIND_AUTHENTICATION: throw AuthenticationError(status, cause);
        case SPROX_ERROR_KIND_CARD_REFUSED: throw CardRefused(status, cause);
        case SPROX_ERROR_KIND_READER: throw ReaderFault(status, cause);
        case SPROX_ERROR_KIND_LINK: throw LinkError(status, cause);
        case SPROX_ERROR_KIND_PORT: throw PortError(status, cause);
        case SPROX_ERROR_KIND_ARGUMENT: throw BadRequest(status, cause);
        case SPROX_ERROR_KIND_NOT_AVAILABLE: throw NotAvailable(status, cause);
        case SPROX_ERROR_KIND_BUSY: throw ReaderBusy(status, cause);
        case SPROX_ERROR_KIND_CANCELLED: throw Cancelled(status, cause);
        default: throw Error(status, kind, cause);
    }
}

}  // namespace springprox

#endif
