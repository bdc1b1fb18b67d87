// Overwrites block 4 of a Mifare Classic card, and reads it back.
// Its argument is the device; the default is the emulator.

#include <springprox_plus.h>

#include <array>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

// An open reader, which is closed when it goes out of scope. Failures throw.
class Reader {
public:
    using Block = std::array<BYTE, 16>;
    using Key = std::array<BYTE, 6>;

    explicit Reader(const std::string &device) : instance_(SPROXx_CreateInstance()) {
        check(SPROXx_ReaderOpenA(instance_.get(), device.c_str()));
    }

    std::string firmware() {
        char text[128];
        check(SPROXx_ReaderGetFirmwareA(instance_.get(), text, sizeof text));
        return text;
    }

    std::vector<BYTE> find() {
        BYTE uid[10], length = sizeof uid;
        check(SPROXx_Find(instance_.get(), PROTO_14443_A, nullptr, uid, &length));
        return {uid, uid + length};
    }

    Block read(BYTE block, const Key &key) {
        Block data;
        check(SPROXx_MifStReadBlock(instance_.get(), nullptr, block, data.data(), key.data()));
        return data;
    }

    void write(BYTE block, const Block &data, const Key &key) {
        check(SPROXx_MifStWriteBlock(instance_.get(), nullptr, block, data.data(), key.data()));
    }

private:
    struct Destroy {
        void operator()(SPROX_INSTANCE instance) const { SPROXx_DestroyInstance(instance); }
    };

    static void check(SWORD status) {
        if (status == MI_OK) return;
        char detail[512];
        SPROX_GetLastErrorDetailA(detail, sizeof detail);
        throw std::runtime_error(detail);
    }

    std::unique_ptr<void, Destroy> instance_;
};

int main(int argc, char **argv) try {
    const Reader::Key transport_key = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    Reader reader(argc > 1 ? argv[1] : "sim:");
    std::printf("reader: %s\n", reader.firmware().c_str());

    const std::vector<BYTE> uid = reader.find();
    std::printf("card: ");
    for (BYTE byte : uid) std::printf("%02X", byte);
    std::printf("\n");

    Reader::Block block;
    std::string("Hello from afar!").copy(reinterpret_cast<char *>(block.data()), block.size());
    reader.write(4, block, transport_key);
    block = reader.read(4, transport_key);
    std::printf("read back: %s\n", std::string(block.begin(), block.end()).c_str());
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
