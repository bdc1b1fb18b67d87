// Overwrites block 4 of a Mifare Classic card, and reads it back.
// Its argument is the device; the default is the emulator.

#include <springprox.hpp>

#include <iostream>

int main(int argc, char **argv) try {
    const springprox::Bytes transport_key(6, 0xFF);
    springprox::Reader reader(argc > 1 ? argv[1] : "sim:");
    std::cout << "reader: " << reader.firmware() << '\n';

    const springprox::Card card = reader.wait_for_card(std::chrono::seconds(10), PROTO_14443_A);
    if (!card) {
        std::cerr << "no card came\n";
        return 1;
    }
    std::cout << "card: " << card.uid_hex() << '\n';

    const std::string greeting = "Hello from afar!";
    card.write(4, springprox::Bytes(greeting.begin(), greeting.end()), transport_key);
    const springprox::Bytes block = card.read(4, transport_key);
    std::cout << "read back: " << std::string(block.begin(), block.end()) << '\n';
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
