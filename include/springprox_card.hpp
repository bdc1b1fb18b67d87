// A part of springprox.hpp: the jobs on a card.
#ifndef SPRINGPROX_CARD_HPP
#define SPRINGPROX_CARD_HPP

#include <memory>
#include <utility>

#include "springprox_ndef.hpp"

namespace springprox {

/// What a card says that it is. A name that it does not show is "unknown", and such a size is 0.
struct Identity {
    std::string chip, maker;
    DWORD memory_size;
    /// The SPROX_CARD_CAN_ bits that hold on this reader.
    DWORD abilities;
};

struct DumpOptions {
    /// Whether a complete dump may replace a file.
    bool replace = false;
    /// Mifare Classic keys, which are tried before the published ones and those of `key_file`.
    std::vector<Bytes> keys;
    std::string key_file;
    /// The 4 bytes of an NTAG's password, or the 16 of an Ultralight C's key.
    Bytes password;
};

struct DumpResult {
    bool complete;
    /// The file that was written. A partial dump replaces none, so its name may differ.
    std::string path;
    /// Why the dump is partial.
    std::string shortfall;
};

namespace detail {

// What a reader shares with its cards. The library recognises a handle that has been destroyed, so a
// card may outlive its reader.
struct Connection {
    SPROX_INSTANCE handle = nullptr;
    // The card whose APDU session is open, and whether one is open or has failed.
    std::weak_ptr<const Bytes> in_session;
    bool has_activated = false;

    // Ends any session, and gives the handle for the next job.
    SPROX_INSTANCE idle() {
        if (has_activated) {
            has_activated = false;
            in_session.reset();
            // An active card answers no search until it has lost power. A reader that cannot cut
            // its field finds it even so, whereas a deselect would hide it from an RSS reader.
            SPROXx_ControlRF(handle, 0);
            SPROXx_ControlRF(handle, 1);
        }
        return handle;
    }
};

}  // namespace detail

/// A card that a Reader has found, or no card, which converts to false. Each job selects the card by
/// its UID, so that it never reaches another. Copies stand for the same card.
class Card {
public:
    Card() = default;

    explicit operator bool() const noexcept { return connection_ != nullptr; }

    /// One of the PROTO_ constants.
    WORD protocol() const noexcept { return protocol_; }

    /// Its UID or PUPI.
    Bytes uid() const { return uid_ ? *uid_ : Bytes(); }

    /// The same, as capital hexadecimal digits.
    std::string uid_hex() const {
        std::string text;
        for (BYTE value : uid()) text += {"0123456789ABCDEF"[value >> 4], "0123456789ABCDEF"[value & 15]};
        return text;
    }

    /// Asks the card what it is. Nothing is written to it.
    Identity identify() const {
        const SPROX_INSTANCE reader = connection().idle();
        char chip[64], maker[64];
        DWORD size = 0, abilities = 0;
        check(SPROXx_CardIdentifyA(reader, uid_->data(), wanted_length(), nullptr, nullptr, nullptr, chip,
                                   sizeof chip, maker, sizeof maker, &size, &abilities));
        return Identity{chip, maker, size, abilities};
    }

    /// Reads the 16 bytes of a Mifare Classic block. The key's 6 bytes are tried as key A and as key
    /// B; with no key, the reader's own are tried.
    Bytes read(long long block, const Bytes &key = Bytes()) const {
        Bytes data(16);
        on_block(SPROXx_MifStReadBlock, block, data.data(), key);
        return data;
    }

    void write(long long block, const Bytes &data, const Bytes &key = Bytes()) const {
        on_block(SPROXx_MifStWriteBlock, block, detail::sized(data, 16, "data"), key);
    }

    std::int32_t read_counter(long long block, const Bytes &key = Bytes()) const {
        SDWORD value = 0;
        on_block(SPROXx_MifStReadCounter, block, &value, key);
        return value;
    }

    /// Makes a block a counter that holds `value`.
    void write_counter(long long block, long long value, const Bytes &key = Bytes()) const {
        const auto checked = static_cast<SDWORD>(detail::in_range(value, -most - 1, most, "value"));
        on_block(SPROXx_MifStWriteCounter, block, checked, key);
    }

    /// Subtracts from a counter, at most once. After MayHaveExecuted, read it before trying again.
    void debit(long long block, long long amount, const Bytes &key = Bytes()) const {
        on_block(SPROXx_MifStDecrementCounter, block, step(amount), key);
    }

    /// Adds to a counter, as debit() subtracts.
    void credit(long long block, long long amount, const Bytes &key = Bytes()) const {
        on_block(SPROXx_MifStIncrementCounter, block, step(amount), key);
    }

    /// Reads four pages of an Ultralight or an NTAG, which make 16 bytes.
    Bytes read_pages(long long page) const {
        const BYTE number = detail::to_byte(page, "page");
        Bytes data(16);
        check(SPROXx_MifRead(select_mifare(), nullptr, number, data.data()));
        return data;
    }

    void write_page(long long page, const Bytes &data) const {
        const BYTE number = detail::to_byte(page, "page"), *bytes = detail::sized(data, 4, "data");
        check(SPROXx_MifWrite4(select_mifare(), nullptr, number, bytes));
    }

    /// Sends an APDU, at most once, and returns the response with its status word. The first opens a
    /// session, which lasts until a failure, a search for cards or any other job on a card.
    Bytes transmit(const Bytes &apdu) const {
        const auto length = static_cast<WORD>(detail::length_of(apdu, 261, "apdu"));
        detail::Connection &shared = connection();
        if (shared.in_session.lock() != uid_) activate();
        shared.in_session.reset();
        WORD received = 1024;
        Bytes response(received);
        check(protocol_ == PROTO_INNOVATRON
                  ? SPROXx_Bi_Exchange(shared.handle, apdu.data(), length, response.data(), &received)
                  : SPROXx_Tcl_Exchange(shared.handle, no_cid, apdu.data(), length, response.data(), &received));
        shared.in_session = uid_;
        response.resize(received);
        return response;
    }

    /// Reads the card's NDEF message. `key` is an NTAG's password (4 bytes), or the key of a Mifare
    /// Classic (6) or an Ultralight C (16).
    std::vector<NdefRecord> read_ndef(const Bytes &key = Bytes()) const {
        const SPROX_INSTANCE reader = connection().idle();
        Bytes message(SPROX_NDEF_MAX_MESSAGE);
        DWORD length = 0;
        check(SPROXx_NdefReadCard(reader, uid_->data(), wanted_length(), key.data(), secret_length(key),
                                  message.data(), SPROX_NDEF_MAX_MESSAGE, &length));
        message.resize(length);
        return NdefRecord::decode(message);
    }

    /// Replaces the card's NDEF message, and reads it back. `flags` are those of SPROX_NdefWrite.
    void write_ndef(const std::vector<NdefRecord> &records, DWORD flags = 0, const Bytes &key = Bytes()) const {
        const Bytes message = NdefRecord::encode(records);
        const SPROX_INSTANCE reader = connection().idle();
        check(SPROXx_NdefWriteCard(reader, uid_->data(), wanted_length(), key.data(), secret_length(key),
                                   message.data(), static_cast<DWORD>(message.size()), flags));
    }

    /// Saves the whole card, in the format that the path's extension names. If only a part can be
    /// read, it saves that, and says why.
    DumpResult dump(const std::string &path, const DumpOptions &options = DumpOptions()) const {
        Bytes keys;
        for (const Bytes &key : options.keys) {
            const BYTE *bytes = detail::sized(key, 6, "a key");
            keys.insert(keys.end(), bytes, bytes + 6);
        }
        const auto keys_length = static_cast<WORD>(detail::length_of(keys, 0xFFFF, "keys"));
        const SPROX_INSTANCE reader = connection().idle();
        BOOL complete = FALSE;
        char saved_as[4096];
        check(SPROXx_CardDumpA(reader, uid_->data(), wanted_length(), detail::c_text(path, "path"),
                               options.replace ? SPROX_DUMP_REPLACE : 0, keys.data(), keys_length,
                               detail::c_text(options.key_file, "key_file"), options.password.data(),
                               secret_length(options.password), &complete, saved_as, sizeof saved_as));
        return DumpResult{complete != FALSE, saved_as, complete ? "" : detail::last_cause()};
    }

private:
    friend class Reader;

    static constexpr long long most = 0x7FFFFFFF;
    static constexpr BYTE no_cid = 0xFF;

    Card(std::shared_ptr<detail::Connection> shared, WORD bit, const BYTE *bytes, BYTE length)
        : connection_(std::move(shared)), protocol_(bit), uid_(std::make_shared<Bytes>(bytes, bytes + length)) {}

    static DWORD step(long long amount) { return static_cast<DWORD>(detail::in_range(amount, 0, most, "amount")); }

    static BYTE secret_length(const Bytes &key) {
        const std::size_t size = key.size();
        if (size == 0 || size == 4 || size == 6 || size == 16) return static_cast<BYTE>(size);
        throw std::invalid_argument("a key or a password must have 4, 6 or 16 bytes");
    }

    detail::Connection &connection() const {
        if (!connection_) throw NoCard(MI_NOTAGERR, "no card was found");
        return *connection_;
    }

    // Such a UID changes whenever the field is cut, so it cannot name the card.
    bool has_random_uid() const { return protocol_ == PROTO_14443_A && uid_->size() == 4 && uid_->front() == 0x08; }

    BYTE wanted_length() const { return static_cast<BYTE>(has_random_uid() ? 0 : uid_->size()); }

    SPROX_INSTANCE select() const {
        const SPROX_INSTANCE reader = connection().idle();
        if (protocol_ == PROTO_14443_A && !has_random_uid()) {
            check(SPROXx_A_SelectAgain(reader, uid_->data(), wanted_length()));
            return reader;
        }
        BYTE bytes[32], length = sizeof bytes;
        check(SPROXx_Find(reader, protocol_, nullptr, bytes, &length));
        const Card found(connection_, protocol_, bytes, length);
        if (has_random_uid() ? found.has_random_uid() : *found.uid_ == *uid_) return reader;
        throw NoCard(MI_NOTAGERR, "another card is on the reader");
    }

    SPROX_INSTANCE select_mifare() const {
        if (*this && protocol_ != PROTO_14443_A) throw NotAvailable(MI_FUNCTION_NOT_AVAILABLE, "this card is no Mifare");
        return select();
    }

    template <typename Call, typename Argument>
    void on_block(Call call, long long block, Argument argument, const Bytes &key) const {
        const BYTE number = detail::to_byte(block, "block");
        const BYTE *given = key.empty() ? nullptr : detail::sized(key, 6, "key");
        check(call(select_mifare(), nullptr, number, argument, given));
    }

    static NotAvailable no_apdus() { return NotAvailable(MI_FUNCTION_NOT_AVAILABLE, "this card takes no APDUs"); }

    void activate() const {
        if (!(protocol_ & (PROTO_14443_A | PROTO_14443_B | PROTO_INNOVATRON))) throw no_apdus();
        const SPROX_INSTANCE reader = select();
        connection_->has_activated = true;
        if (protocol_ == PROTO_14443_B) return check(SPROXx_TclB_Attrib(reader, nullptr, no_cid));
        if (protocol_ == PROTO_INNOVATRON) return check(SPROXx_Bi_Attrib(reader, nullptr));
        BYTE ats[255], room = sizeof ats;
        const SWORD status = SPROXx_TclA_GetAts(reader, no_cid, ats, &room);
        if (status != MI_NOTAGERR) return check(status);
        // A card that takes no APDUs is as silent as one that has left.
        if (!(identify().abilities & SPROX_CARD_CAN_APDU)) throw no_apdus();
        throw NoCard(status, "the card did not answer its activation");
    }

    std::shared_ptr<detail::Connection> connection_;
    WORD protocol_ = 0;
    // Copies share it, and so a session can name them all.
    std::shared_ptr<const Bytes> uid_;
};

}  // namespace springprox

#endif
