"""Blocks, counters, APDUs, NDEF and dumps."""

import pytest
import springprox as sp

KEY = b"\xff" * 6
SELECT_NDEF = bytes.fromhex("00A4040007D276000085010100")


def on(*devices):
    return pytest.mark.parametrize("emulated_reader", devices, indirect=True)


@pytest.fixture
def card(emulated_reader):
    return emulated_reader.wait_for_card(timeout=5)


@pytest.mark.springprox("sim:ntag213")
def test_a_card_says_what_it_is(card):
    assert (card.uid.hex(), card.chip, card.maker) == ("04021300015080", "NTAG213", "NXP")
    assert (card.protocol, card.memory_size) == (sp.Protocol.ISO_14443_A, 180)
    assert sp.Ability.NDEF in card.abilities and sp.Ability.APDU not in card.abilities


@on("sim:classic-1k", "sim:classic-4k,uid=04010203040506", "rss:sim:classic-1k")
def test_a_block_goes_both_ways_after_a_wrong_key(emulated_reader, card):
    with pytest.raises(sp.AuthenticationError):
        card.read(4, key=bytes(6))
    card.write(4, b"Hello from afar!", key=KEY)
    assert card.read(4, key=KEY) == emulated_reader.emulator.memory()[64:80] == b"Hello from afar!"


@on("sim:ntag213", "sim:ultralight", "sim:ultralight-c", "sim:icode-slix")
def test_a_page_goes_both_ways(emulated_reader, card):
    card.write(5, b"page")
    assert card.read(5) == emulated_reader.emulator.memory()[20:24] == b"page"


@on("sim:sri512", "sim:desfire")
def test_other_cards_say_that_they_have_no_such_blocks(card):
    with pytest.raises(sp.NotAvailableError, match="has no blocks"):
        card.read(4)


def test_counters(card):
    card.write_counter(5, 100, key=KEY)
    card.debit(5, 130, key=KEY)
    card.credit(5, 7, key=KEY)
    card.copy_counter(5, 6, key=KEY)
    assert card.read_counter(6, key=KEY) == -23


def test_a_wrong_argument_reaches_no_card(emulated_reader, card):
    card.write_counter(5, 100, key=KEY)
    before = emulated_reader.emulator.activity()
    for mistake in [
        lambda: card.read(260, key=KEY),
        lambda: card.read(64, key=KEY),
        lambda: card.read(-1, key=KEY),
        lambda: card.read(4, key=KEY + b"\xff"),
        lambda: card.write(4, bytes(17), key=KEY),
        lambda: card.debit(5, -50, key=KEY),
        lambda: card.debit(5, 2**32 - 50, key=KEY),
        lambda: card.credit(5, 2**31, key=KEY),
        lambda: card.write_counter(5, 2**31, key=KEY),
        lambda: card.write_ndef(),
        lambda: card.write_ndef(uri="a\0b"),
        lambda: card.write_ndef(text="x" * 70_000),
        lambda: card.transmit(bytes(262)),
    ]:
        with pytest.raises(ValueError):
            mistake()
    for mistake in [lambda: card.write(4, 16, key=KEY), lambda: card.debit(5, 1.5, key=KEY)]:
        with pytest.raises(TypeError):
            mistake()
    assert emulated_reader.emulator.activity() == before


@pytest.mark.parametrize(("moment", "left"), [("before", 100), ("after", 70)])
def test_a_torn_debit_may_have_executed(emulated_reader, card, moment, left):
    card.write_counter(5, 100, key=KEY)
    emulated_reader.emulator.fault(f"tear {moment}-write")
    with pytest.raises(sp.MayHaveExecutedError):
        card.debit(5, 30, key=KEY)
    emulated_reader.emulator.present()
    assert card.read_counter(5, key=KEY) == left


@on("sim:classic-1k", "rss:sim:classic-1k")
def test_another_card_is_never_taken_for_this_one(emulated_reader, card):
    emulated_reader.emulator.remove()
    emulated_reader.emulator.present("classic-1k,uid=01020304")
    other = emulated_reader.wait_for_card(timeout=5)
    with pytest.raises(sp.NoCardError):
        card.write(4, bytes(range(16)), key=KEY)
    assert other.read(4, key=KEY) == bytes(16)


@on("sim:type4-a", "sim:type4-b", "rss:sim:type4-a")
def test_apdus_share_a_session(card):
    for _ in range(2):
        assert card.transmit(SELECT_NDEF) == (b"", 0x9000)
        assert card.transmit(bytes.fromhex("00A4000C02E103")).sw == 0x9000
        assert card.transmit(bytes.fromhex("00B0000002")) == (b"\x00\x0f", 0x9000)
        assert card.transmit(bytes.fromhex("00A4000C021234")).sw == 0x6A82
        assert card.read_ndef()[0].uri == "https://example.com"


@on("sim:innovatron")
def test_an_apdu_over_innovatron(card):
    assert card.transmit(bytes.fromhex("00B2010C1D")) == (b"", 0x6A82)


def test_a_classic_takes_no_apdus(card):
    with pytest.raises(sp.NotAvailableError, match="takes no APDUs"):
        card.transmit(SELECT_NDEF)


@on("sim:empty")
def test_a_card_that_python_answers_for(emulated_reader):
    def handler(command):
        if command[:2] == b"\x80\xee":
            raise KeyError("from the handler")
        return command[::-1] + b"\x90\x00" if command[0] == 0x80 else b"\x6d\x00"

    emulated_reader.emulator.present_handler(handler, uid=b"\x01\x02\x03\x04")
    card = emulated_reader.wait_for_card(timeout=5)
    with pytest.raises(KeyError, match="from the handler"):
        card.transmit(b"\x80\xee\x00\x00")
    assert card.transmit(b"\x80\x01\x02\x03") == (b"\x03\x02\x01\x80", 0x9000)


@on("sim:ntag213", "sim:classic-1k", "sim:type4-a", "sim:type4-b", "sim:iso15693")
def test_ndef_goes_both_ways(card):
    media = sp.Record(sp.SPROX_NDEF_TNF_MEDIA, b"a/b", b"\0\1")
    card.write_ndef([media], uri="https://example.org/é", text="日本", language="ja", format=True)
    first, link, text = card.read_ndef()
    assert (first, first.uri, link.uri) == (media, None, "https://example.org/é")
    assert (text.text, text.language) == ("日本", "ja")
    card.write_ndef([])
    assert card.read_ndef() == []


def test_records_have_the_standard_s_bytes():
    link = sp.ndef.encode([sp.Record.from_uri("https://a.b")])
    assert link == bytes.fromhex("D101045504") + b"a.b"
    [poster] = sp.ndef.decode(b"\xd1\x02\x08Sp" + link)
    assert (poster.type, poster.uri, poster.text) == (b"Sp", "https://a.b", None)
    with pytest.raises(ValueError):
        sp.ndef.decode(link[:-1])


def test_a_dump_is_whole_or_says_so(card, tmp_path):
    secret, path = b"secret", tmp_path / "card.json"
    card.write(7, secret + bytes.fromhex("FF078069") + secret, key=KEY)
    with pytest.raises(sp.PartialDumpError, match="key") as caught:
        card.dump(path)
    assert caught.value.path.exists()
    assert card.dump(path, keys=[secret], replace=True) == path
    with sp.Reader(f"sim:{path}") as copy:
        assert copy.wait_for_card(timeout=5).read(4, key=secret) == bytes(16)
