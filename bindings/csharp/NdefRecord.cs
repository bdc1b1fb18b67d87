using System.Collections.Generic;
using System.Linq;

namespace SpringProx
{
    /// <summary>One record of an NDEF message. It does not keep a record's ID.</summary>
    public sealed partial class NdefRecord
    {
        const uint Room = Native.SPROX_NDEF_MAX_MESSAGE, LanguageRoom = 192;

        /// <summary>How to read the type: one of the SPROX_NDEF_TNF_ constants of <see cref="Native"/>.</summary>
        public byte Tnf { get; }

        /// <summary>Its type, such as the bytes of "U" or "text/vcard".</summary>
        public byte[] Type { get; }

        /// <summary>Its content as it is stored.</summary>
        public byte[] Payload { get; }

        /// <summary>Its link, or null if it is no link.</summary>
        public string Uri { get; }

        /// <summary>Its text, or null if it is no text.</summary>
        public string Text { get; }

        /// <summary>The language of its text, or null if it is no text.</summary>
        public string Language { get; }

        NdefRecord(byte[] message, uint length, ushort index)
        {
            byte content = 0, tnf = 0, typeLength = 0;
            var type = new byte[byte.MaxValue];
            Reader.Check(Native.SPROX_NdefGetRecordType(
                message, length, index, ref content, ref tnf, type, ref typeLength));
            Tnf = tnf;
            Type = type.Take(typeLength).ToArray();

            uint size = 0;
            var payload = new byte[length];
            Reader.Check(Native.SPROX_NdefGetPayload(message, length, index, payload, length, ref size));
            Payload = payload.Take((int)size).ToArray();

            uint room = 3 * (size + typeLength) + 64;
            byte[] words = Native.WideBuffer(room), language = Native.WideBuffer(LanguageRoom);
            if (content == Native.SPROX_NDEF_CONTENT_URI)
            {
                Reader.Check(Native.SPROX_NdefGetUriW(message, length, index, words, room));
                Uri = Native.FromWide(words);
            }
            else if (content == Native.SPROX_NDEF_CONTENT_TEXT)
            {
                Reader.Check(Native.SPROX_NdefGetTextW(message, length, index, language, LanguageRoom, words, room));
                Text = Native.FromWide(words);
                Language = Native.FromWide(language);
            }
        }

        /// <summary>Makes a link.</summary>
        public static NdefRecord FromUri(string uri)
        {
            var message = new byte[Room];
            uint length = 0;
            Reader.Check(Native.SPROX_NdefAddUriW(message, Room, ref length, Native.Wide(uri, nameof(uri))));
            return new NdefRecord(message, length, 0);
        }

        /// <summary>Makes a text, in a language such as "fr-CA".</summary>
        public static NdefRecord FromText(string text, string language = "en")
        {
            var message = new byte[Room];
            uint length = 0;
            Reader.Check(Native.SPROX_NdefAddTextW(
                message, Room, ref length, Native.Wide(language, nameof(language)), Native.Wide(text, nameof(text))));
            return new NdefRecord(message, length, 0);
        }

        /// <summary>Makes any record.</summary>
        public static NdefRecord Create(byte tnf, byte[] type, byte[] payload)
        {
            var message = new byte[Room];
            uint length = 0;
            Argument.AtMost(type, byte.MaxValue, nameof(type));
            Add(message, ref length, tnf, type, Argument.AtMost(payload, (int)Room, nameof(payload)));
            return new NdefRecord(message, length, 0);
        }

        /// <summary>Joins records into a message.</summary>
        public static byte[] Encode(IEnumerable<NdefRecord> records)
        {
            var message = new byte[Room];
            uint length = 0;
            foreach (NdefRecord record in Argument.NotNull(records, nameof(records)))
                Add(message, ref length, Argument.NotNull(record, nameof(records)).Tnf, record.Type, record.Payload);
            return message.Take((int)length).ToArray();
        }

        /// <summary>Takes a message apart, or the payload of a smart poster.</summary>
        public static IReadOnlyList<NdefRecord> Decode(byte[] message)
        {
            var length = (uint)Argument.AtMost(message, (int)Room, nameof(message)).Length;
            ushort count = 0;
            Reader.Check(Native.SPROX_NdefCountRecords(message, length, ref count));
            return Enumerable.Range(0, count).Select(index => new NdefRecord(message, length, (ushort)index)).ToList();
        }

        static void Add(byte[] message, ref uint length, byte tnf, byte[] type, byte[] payload)
        {
            Reader.Check(Native.SPROX_NdefAddRecord(
                message, Room, ref length, tnf, type, (byte)type.Length, payload, (uint)payload.Length));
        }
    }
}
