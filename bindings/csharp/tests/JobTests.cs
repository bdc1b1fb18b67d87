// Tests of the jobs on a card.

using System;
using System.IO;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using SpringProx;

static partial class Tests
{
    static readonly byte[] Key = { 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF };
    static readonly byte[] SelectApplication = { 0, 0xA4, 4, 0, 7, 0xD2, 0x76, 0, 0, 0x85, 1, 1, 0 };
    static readonly byte[] SelectFile = { 0, 0xA4, 0, 0x0C, 2, 0xE1, 0x03 };

    static partial void TestJobs()
    {
        foreach (string device in new[] { "sim:", "rss:sim:", "sim:classic-4k,uid=04112233445566" })
            On(device, BlocksAndCountersKeepTheirValues);
        foreach (string device in new[] { "sim:type4-a", "sim:type4-b", "rss:sim:type4-a" })
            On(device, ApdusShareASessionUntilAnotherJob);
        foreach (string device in new[] { "sim:ntag213", "sim:type4-a", "sim:classic-1k" })
            On(device, RecordsComeBackAsTheyWereWritten);
        foreach (string device in new[] { "sim:desfire", "sim:type4-a,uid=08123456", "sim:innovatron" })
            On(device, ACardAnswersApdusAgainAfterASearch);
        On("sim:", NoArgumentWraps);
        On("sim:", ATornDebitMayHaveExecuted);
        On("sim:", AJobNeverReachesAnotherCard);
        On("sim:", EachKindOfFailureHasItsClass);
        On("sim:", ADumpSaysWhetherItIsComplete);
        On("sim:", AWatchTellsArrivalsAndRemovals);
        On("sim:ntag213", ATagSaysWhatItIsAndKeepsItsPages);
    }

    static void On(string device, Action<Reader, Card> test)
    {
        try
        {
            using (var reader = new Reader(device)) test(reader, reader.WaitForCardAsync(Generous).Result);
        }
        catch (Exception failure)
        {
            throw new Exception(test.Method.Name + " failed on " + device, failure);
        }
    }

    static void BlocksAndCountersKeepTheirValues(Reader reader, Card card)
    {
        byte[] data = Enumerable.Range(1, 16).Select(it => (byte)it).ToArray();
        card.Write(5, data, Key);
        Throws<CardAuthenticationException>(() => card.Read(5, new byte[6]));
        Expect(card.Read(5, Key).SequenceEqual(data));
        Expect(reader.Emulator.GetMemory().Skip(80).Take(16).SequenceEqual(data));
        card.WriteCounter(4, 100, Key);
        card.Debit(4, 30, Key);
        card.Credit(4, 5, Key);
        Expect(card.ReadCounter(4, Key) == 75);
    }

    static void ApdusShareASessionUntilAnotherJob(Reader reader, Card card)
    {
        for (int round = 0; round < 2; round++)
        {
            Expect(card.Transmit(SelectFile)[0] != 0x90);
            Expect(card.Transmit(SelectApplication).SequenceEqual(new byte[] { 0x90, 0 }));
            Expect(card.Transmit(SelectFile).SequenceEqual(new byte[] { 0x90, 0 }));
            reader.Emulator.Remove();
            Throws<SpringProxException>(() => card.Transmit(SelectFile));
            Throws<NoCardException>(() => card.Transmit(SelectFile));
            reader.Emulator.Present();
        }
        card.Transmit(SelectApplication);
        Expect(card.Identify().Abilities.HasFlag(CardAbilities.Apdu));
        Expect(card.Transmit(SelectApplication)[0] == 0x90);
    }

    static void ACardAnswersApdusAgainAfterASearch(Reader reader, Card card)
    {
        Expect(card.Transmit(SelectFile).Length >= 2);
        Expect(reader.Find().Protocol == card.Protocol);
        Expect(card.Transmit(SelectFile).Length >= 2);
    }

    static void RecordsComeBackAsTheyWereWritten(Reader reader, Card card)
    {
        const string text = "Gr\u00FC\u00DFe \u65E5\u672C \U0001F600";
        NdefRecord media = NdefRecord.Create(Native.SPROX_NDEF_TNF_MEDIA, new byte[] { 0x61, 0x2F, 0x62 }, Key);
        card.WriteNdef(
            new[] { NdefRecord.FromUri("https://example.org/"), NdefRecord.FromText(text, "de"), media },
            NdefOptions.Format);
        var records = card.ReadNdef();
        Expect(records.Count == 3 && records[0].Uri == "https://example.org/" && records[0].Text == null);
        Expect(records[1].Text == text && records[1].Language == "de");
        Expect(records[2].Type.SequenceEqual(media.Type) && records[2].Payload.SequenceEqual(Key));
        card.WriteNdef(new NdefRecord[0]);
        Expect(card.ReadNdef().Count == 0);
    }

    static void NoArgumentWraps(Reader reader, Card card)
    {
        Action[] calls =
        {
            () => card.Read(260, Key),
            () => card.Read(-1, Key),
            () => card.Read(4, new byte[5]),
            () => card.Read(4, new byte[0]),
            () => card.Write(4, new byte[17], Key),
            () => card.Write(4, null, Key),
            () => card.Debit(4, -50, Key),
            () => card.Credit(4, -50, Key),
            () => card.WritePage(256, new byte[4]),
            () => card.Transmit(new byte[65540]),
            () => card.ReadNdef(new byte[260]),
            () => card.Dump("a.json", keys: Enumerable.Repeat(Key, int.MaxValue)),
            () => card.Dump("a\0.json"),
            () => NdefRecord.Create(2, new byte[257], Key),
            () => reader.Beep(TimeSpan.FromSeconds(66)),
            () => reader.NextEvent(TimeSpan.MaxValue),
            () => reader.Emulator.SetPresent(256, false),
        };
        foreach (Action call in calls) Throws<ArgumentException>(call);
        Expect(reader.Emulator.GetActivity().Writes == 0 && reader.Emulator.IsPresent());
    }

    static void ATornDebitMayHaveExecuted(Reader reader, Card card)
    {
        card.WriteCounter(4, 100, Key);
        reader.Emulator.Fault("tear after-write");
        Throws<MayHaveExecutedException>(() => card.Debit(4, 30, Key));
        Throws<NoCardException>(() => card.Debit(4, 30, Key));
        reader.Emulator.Present();
        Expect(card.ReadCounter(4, Key) == 70 && reader.Emulator.GetActivity().Transfers == 1);
    }

    static void AJobNeverReachesAnotherCard(Reader reader, Card card)
    {
        reader.Emulator.Remove();
        reader.Emulator.Present("classic-1k,uid=DEADBEEF");
        Expect(reader.Find().Uid[0] == 0xDE);
        Throws<NoCardException>(() => card.Write(4, new byte[16], Key));
        Throws<NoCardException>(() => card.WriteNdef(NdefRecord.FromText("a"), NdefOptions.Format));
        Expect(reader.Emulator.GetActivity(1).Writes == 0);
    }

    static void EachKindOfFailureHasItsClass(Reader reader, Card card)
    {
        Throws<PortException>(() => new Reader("/nonexistent/port"));
        Throws<CardRefusedException>(() => card.ReadCounter(4, Key));
        Throws<NotAvailableException>(() => card.Transmit(SelectFile));
        Throws<BadRequestException>(() => reader.Emulator.Fault("gremlins"));
        reader.Emulator.Fault("ignore 100%");
        Throws<LinkException>(() => reader.Find());
        reader.Emulator.Fault("none");
    }

    static void ADumpSaysWhetherItIsComplete(Reader reader, Card card)
    {
        string path = Path.Combine(Path.GetTempPath(), Guid.NewGuid() + ".mfd");
        byte[] secret = { 9, 8, 7, 6, 5, 4 };
        card.Write(7, secret.Concat(new byte[] { 0xFF, 0x07, 0x80, 0x69 }).Concat(secret).ToArray(), Key);
        DumpResult whole = card.Dump(path, keys: new[] { secret });
        Expect(whole.IsComplete && whole.Path == path);
        DumpResult part = card.Dump(path, replace: true);
        Expect(!part.IsComplete && part.Path != path && part.Shortfall.Contains("key"));
        Expect(File.ReadAllBytes(path).SequenceEqual(reader.Emulator.GetMemory()));
        File.Delete(path);
        File.Delete(part.Path);
    }

    static void AWatchTellsArrivalsAndRemovals(Reader reader, Card card)
    {
        using (var source = new CancellationTokenSource())
        using (var events = reader.Watch(source.Token).GetEnumerator())
        {
            Expect(events.MoveNext() && events.Current.Arrived && events.Current.Card.Read(4, Key).Length == 16);
            Expect(reader.NextEvent(TimeSpan.Zero) == null);
            reader.Emulator.Remove();
            Expect(events.MoveNext() && !events.Current.Arrived && events.Current.Card.Uid.SequenceEqual(card.Uid));
            source.CancelAfter(50);
            Finish(Task.Run(() => Throws<OperationCanceledException>(() => events.MoveNext())));
        }
    }

    static void ATagSaysWhatItIsAndKeepsItsPages(Reader reader, Card card)
    {
        CardIdentity identity = card.Identify();
        Expect(identity.Chip == "NTAG213" && identity.Maker == "NXP" && identity.MemorySize == 180);
        card.WritePage(9, new byte[] { 1, 2, 3, 4 });
        Expect(card.ReadPages(8)[7] == 4);
        reader.SetLeds(Native.LED_OFF, Native.LED_ON);
        Expect(reader.Emulator.GetLeds()[1] == Native.LED_ON);
    }
}
