// Overwrites block 4 of a Mifare Classic card, and reads it back.
// Its argument is the device; the default is the emulator.

using System;
using System.Text;
using SpringProx;

static class Example
{
    static readonly byte[] TransportKey = { 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF };

    static int Main(string[] args)
    {
        try
        {
            using (var reader = new Reader(args.Length > 0 ? args[0] : "sim:"))
            {
                Console.WriteLine("reader: " + reader.GetFirmware());
                Card card = reader.WaitForCard(TimeSpan.FromSeconds(10), protocols: Native.PROTO_14443_A);
                if (card == null)
                {
                    Console.Error.WriteLine("no card came");
                    return 1;
                }
                Console.WriteLine("card: " + BitConverter.ToString(card.Uid).Replace("-", ""));
                reader.WriteBlock(4, Encoding.ASCII.GetBytes("Hello from afar!"), TransportKey);
                Console.WriteLine("read back: " + Encoding.ASCII.GetString(reader.ReadBlock(4, TransportKey)));
                return 0;
            }
        }
        catch (SpringProxException error)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }
}
