// A part of springprox.hpp: the records of an NDEF message.
#ifndef SPRINGPROX_NDEF_HPP
#define SPRINGPROX_NDEF_HPP

#include "springprox_errors.hpp"

namespace springprox {

/// One record of an NDEF message. It does not keep a record's ID.
class NdefRecord {
public:
    /// Makes any record. `tnf` is one of the SPROX_NDEF_TNF_ constants.
    NdefRecord(int tnf, const std::string &type, const Bytes &payload)
        : tnf_(detail::to_byte(tnf, "tnf")), type_(type), payload_(payload) {
        *this = decode(encode({*this})).front();
    }

    static NdefRecord from_uri(const std::string &uri) {
        Bytes message(SPROX_NDEF_MAX_MESSAGE);
        DWORD length = 0;
        check(SPROX_NdefAddUriA(message.data(), SPROX_NDEF_MAX_MESSAGE, &length, detail::c_text(uri, "uri")));
        return NdefRecord(message.data(), length, 0);
    }

    static NdefRecord from_text(const std::string &text, const std::string &language = "en") {
        Bytes message(SPROX_NDEF_MAX_MESSAGE);
        DWORD length = 0;
        check(SPROX_NdefAddTextA(message.data(), SPROX_NDEF_MAX_MESSAGE, &length,
                                 detail::c_text(language, "language"), detail::c_text(text, "text")));
        return NdefRecord(message.data(), length, 0);
    }

    /// Joins records into a message.
    static Bytes encode(const std::vector<NdefRecord> &records) {
        Bytes message(SPROX_NDEF_MAX_MESSAGE);
        DWORD length = 0;
        for (const NdefRecord &record : records) {
            const Bytes type(record.type_.begin(), record.type_.end());
            check(SPROX_NdefAddRecord(
                message.data(), SPROX_NDEF_MAX_MESSAGE, &length, record.tnf_, type.data(),
                static_cast<BYTE>(detail::length_of(type, 255, "type")), record.payload_.data(),
                detail::length_of(record.payload_, SPROX_NDEF_MAX_MESSAGE, "payload")));
        }
        message.resize(length);
        return message;
    }

    /// Takes a message apart, or the payload of a smart poster.
    static std::vector<NdefRecord> decode(const Bytes &message) {
        const DWORD length = detail::length_of(message, SPROX_NDEF_MAX_MESSAGE, "message");
        WORD count = 0;
        check(SPROX_NdefCountRecords(message.data(), length, &count));
        std::vector<NdefRecord> records;
        for (WORD index = 0; index < count; index++) records.push_back(NdefRecord(message.data(), length, index));
        return records;
    }

    int tnf() const { return tnf_; }
    const std::string &type() const { return type_; }
    const Bytes &payload() const { return payload_; }

    bool is_uri() const { return content_ == SPROX_NDEF_CONTENT_URI; }
    bool is_text() const { return content_ == SPROX_NDEF_CONTENT_TEXT; }
    /// Each of these is empty in a record of another kind.
    const std::string &uri() const { return uri_; }
    const std::string &text() const { return text_; }
    const std::string &language() const { return language_; }

private:
    NdefRecord(const BYTE *message, DWORD length, WORD index) {
        BYTE name[255], name_length = 0;
        check(SPROX_NdefGetRecordType(message, length, index, &content_, &tnf_, name, &name_length));
        type_.assign(name, name + name_length);

        DWORD size = 0;
        Bytes stored(length);
        check(SPROX_NdefGetPayload(message, length, index, stored.data(), length, &size));
        payload_.assign(stored.data(), stored.data() + size);

        const DWORD room = 3 * (size + name_length) + 64;
        std::vector<char> words(room);
        if (is_uri()) {
            check(SPROX_NdefGetUriA(message, length, index, words.data(), room));
            uri_ = words.data();
        } else if (is_text()) {
            char code[192];
            check(SPROX_NdefGetTextA(message, length, index, code, sizeof code, words.data(), room));
            text_ = words.data();
            language_ = code;
        }
    }

    BYTE content_ = SPROX_NDEF_CONTENT_OTHER, tnf_ = SPROX_NDEF_TNF_EMPTY;
    std::string type_, uri_, text_, language_;
    Bytes payload_;
};

}  // namespace springprox

#endif
