// Tests of springprox.hpp on the emulator.

#include "check.h"

#include <springprox.hpp>

#include <atomic>
#include <thread>

using namespace springprox;
using std::chrono::milliseconds;
using std::chrono::seconds;

#define CHECK_THROWS(Type, call)                   \
    do {                                           \
        try {                                      \
            call;                                  \
            CHECK(!"it throws " #Type ": " #call); \
        } catch (const Type &) {                   \
        }                                          \
    } while (0)

namespace {

const Bytes key(6, 0xFF), success = {0x90, 0};
const Bytes select_application = {0, 0xA4, 4, 0, 7, 0xD2, 0x76, 0, 0, 0x85, 1, 1, 0};
const Bytes select_file = {0, 0xA4, 0, 0x0C, 2, 0xE1, 0x03};

void blocks_and_counters_keep_their_values(Reader &reader, Card card) {
    card.write(5, Bytes(16, 0x5A), key);
    CHECK_THROWS(AuthenticationError, card.read(5, Bytes(6)));
    CHECK(card.read(5, key) == Bytes(16, 0x5A) && reader.emulator().memory()[80] == 0x5A);
    card.write_counter(4, -10, key);
    card.credit(4, 100, key);
    card.debit(4, 15, key);
    CHECK_EQUAL(card.read_counter(4, key), 75);
}

void apdus_share_a_session_until_another_job(Reader &reader, Card card) {
    CHECK(card.transmit(select_file) != success);
    CHECK(card.transmit(select_application) == success);
    CHECK(Card(card).transmit(select_file) == success);
    reader.emulator().remove();
    CHECK_THROWS(Error, card.transmit(select_file));
    CHECK_THROWS(NoCard, card.transmit(select_file));
    reader.emulator().present();
    CHECK(card.transmit(select_application) == success);
    CHECK(card.identify().abilities & SPROX_CARD_CAN_APDU);
    CHECK(card.transmit(select_application) == success);
}

void a_card_answers_apdus_again_after_a_search(Reader &reader, Card card) {
    CHECK(card.transmit(select_file).size() >= 2);
    CHECK(reader.find().protocol() == card.protocol());
    CHECK(card.transmit(select_file).size() >= 2);
}

void records_come_back_as_they_were_written(Reader &, Card card) {
    const NdefRecord media(SPROX_NDEF_TNF_MEDIA, "a/b", key);
    card.write_ndef({NdefRecord::from_uri("https://example.org/"), NdefRecord::from_text("Grüße", "de"), media},
                    SPROX_NDEF_FORMAT);
    const std::vector<NdefRecord> records = card.read_ndef();
    CHECK(records.size() == 3 && records[0].uri() == "https://example.org/" && !records[0].is_text());
    CHECK(records[1].text() == "Grüße" && records[1].language() == "de");
    CHECK(records[2].type() == "a/b" && records[2].payload() == key);
    card.write_ndef({});
    CHECK(card.read_ndef().empty());
}

void no_argument_wraps(Reader &reader, Card card) {
    CHECK_THROWS(std::invalid_argument, card.read(260, key));
    CHECK_THROWS(std::invalid_argument, card.read(0x100000004, key));
    CHECK_THROWS(std::invalid_argument, card.read(4, Bytes(5)));
    CHECK_THROWS(std::invalid_argument, card.write(4, Bytes(15), key));
    CHECK_THROWS(std::invalid_argument, card.write_counter(4, 0x80000000, key));
    CHECK_THROWS(std::invalid_argument, card.debit(4, -50, key));
    CHECK_THROWS(std::invalid_argument, card.transmit(Bytes(65540)));
    CHECK_THROWS(std::invalid_argument, card.read_ndef(Bytes(260)));
    CHECK_THROWS(std::invalid_argument, card.dump(std::string("a\0.json", 7)));
    CHECK_THROWS(std::invalid_argument, reader.wait_for_card(seconds(65535)));
    CHECK_THROWS(std::invalid_argument, reader.next_event(milliseconds(-1)));
    CHECK_EQUAL(reader.emulator().activity().writes, 0);
}

void a_torn_debit_may_have_executed(Reader &reader, Card card) {
    card.write_counter(4, 100, key);
    reader.emulator().fault("tear after-write");
    CHECK_THROWS(MayHaveExecuted, card.debit(4, 30, key));
    reader.emulator().present("classic-1k,uid=DEADBEEF");
    CHECK(reader.find().uid_hex() == "DEADBEEF");
    CHECK_THROWS(NoCard, card.debit(4, 30, key));
    reader.emulator().set_present(0, true);
    CHECK_EQUAL(card.read_counter(4, key), 70);
}

void a_dump_says_whether_it_is_complete(Reader &, Card card) {
    card.write(7, {9, 8, 7, 6, 5, 4, 0xFF, 0x07, 0x80, 0x69, 9, 8, 7, 6, 5, 4}, key);
    DumpOptions options;
    options.keys = {{9, 8, 7, 6, 5, 4}};
    const DumpResult whole = card.dump("whole.mfd", options), part = card.dump("part.json");
    CHECK(whole.complete && whole.path == "whole.mfd" && whole.shortfall.empty());
    CHECK(!part.complete && part.shortfall.find("key") != std::string::npos);
    CHECK(Reader("sim:whole.mfd").find().uid() == card.uid());
}

void a_wait_ends_by_an_event_the_time_or_a_cancel(Reader &reader, Card card) {
    CHECK(reader.next_event().arrived && !reader.next_event(milliseconds(0)));
    reader.emulator().remove();
    const CardEvent left = reader.next_event();
    CHECK(!left.arrived && left.card.uid() == card.uid());
    CHECK(!reader.find() && !reader.wait_for_card(milliseconds(1)));

    std::atomic<bool> has_ended(false);
    std::thread waiter([&] {
        CHECK_THROWS(Cancelled, reader.wait_for_card());
        CHECK_THROWS(Cancelled, reader.next_event());
        has_ended = true;
    });
    for (; !has_ended; std::this_thread::sleep_for(milliseconds(20))) reader.cancel();
    waiter.join();
}

void a_card_may_outlive_its_reader(Reader &reader, Card card) {
    {
        Reader moved = std::move(reader);
        CHECK(card.identify().chip == "NTAG213");
        CHECK_THROWS(NotAvailable, card.transmit(select_file));
        card.write_page(9, {1, 2, 3, 4});
        CHECK_EQUAL(card.read_pages(8)[7], 4);
        moved.set_leds(LED_OFF, LED_ON);
        CHECK_EQUAL(moved.emulator().leds()[1], LED_ON);
        moved.close();
        CHECK_THROWS(PortError, moved.find());
    }
    CHECK_THROWS(Error, card.identify());
    CHECK_THROWS(Error, reader.firmware());
    CHECK_THROWS(std::logic_error, reader.find());
    CHECK_THROWS(NoCard, Card().read(4));
    CHECK_THROWS(PortError, Reader("/nonexistent/port"));
}

void run(void (*test)(Reader &, Card), std::initializer_list<const char *> devices) {
    for (const char *device : devices) {
        fprintf(stderr, "on %s\n", device);
        Reader reader(device);
        test(reader, reader.wait_for_card(seconds(60)));
    }
}

}  // namespace

int main() {
    run(blocks_and_counters_keep_their_values, {"sim:", "rss:sim:", "sim:classic-4k,uid=04112233445566"});
    run(apdus_share_a_session_until_another_job, {"sim:type4-a", "sim:type4-b", "rss:sim:type4-a"});
    run(a_card_answers_apdus_again_after_a_search, {"sim:desfire", "sim:type4-a,uid=08123456", "sim:innovatron"});
    run(records_come_back_as_they_were_written, {"sim:ntag213", "sim:type4-a", "sim:classic-1k"});
    run(no_argument_wraps, {"sim:"});
    run(a_torn_debit_may_have_executed, {"sim:"});
    run(a_dump_says_whether_it_is_complete, {"sim:"});
    run(a_wait_ends_by_an_event_the_time_or_a_cancel, {"sim:"});
    run(a_card_may_outlive_its_reader, {"sim:ntag213"});
}
