using System;
using System.Collections.Generic;
using System.Linq;

namespace SpringProx
{
    /// <summary>What a write may do to a tag besides replacing its message.</summary>
    [Flags]
    public enum NdefOptions : uint
    {
        /// <summary>The tag must be formatted already.</summary>
        None = 0,
        /// <summary>Format it first, if it is blank.</summary>
        Format = Native.SPROX_NDEF_FORMAT,
        /// <summary>Format it first if it needs that, whatever data it holds.</summary>
        Overwrite = Native.SPROX_NDEF_OVERWRITE,
        /// <summary>Make it read-only afterwards. This cannot be undone.</summary>
        ReadOnly = Native.SPROX_NDEF_READ_ONLY,
    }

    public sealed partial class Card
    {
        /// <summary>Reads the records of the card's NDEF message. An empty tag has none.</summary>
        /// <param name="key">An NTAG's password (4 bytes), or the key of a Classic (6) or an Ultralight C (16).</param>
        public IReadOnlyList<NdefRecord> ReadNdef(byte[] key = null)
        {
            byte[] secret = NdefKey(key), message = new byte[Native.SPROX_NDEF_MAX_MESSAGE];
            uint length = 0;
            Run(reader => Native.SPROXx_NdefReadCard(
                reader, WantedUid, WantedLength, secret, (byte)secret.Length, message, (uint)message.Length,
                ref length));
            return NdefRecord.Decode(message.Take((int)length).ToArray());
        }

        /// <summary>Replaces the card's NDEF message by one record, and reads it back.</summary>
        public void WriteNdef(NdefRecord record, NdefOptions options = NdefOptions.None, byte[] key = null)
        {
            WriteNdef(new[] { Argument.NotNull(record, nameof(record)) }, options, key);
        }

        /// <summary>Replaces the card's NDEF message, and reads it back. No records make it empty.</summary>
        public void WriteNdef(IEnumerable<NdefRecord> records, NdefOptions options = NdefOptions.None,
                              byte[] key = null)
        {
            byte[] secret = NdefKey(key), message = NdefRecord.Encode(records);
            Run(reader => Native.SPROXx_NdefWriteCard(
                reader, WantedUid, WantedLength, secret, (byte)secret.Length, message, (uint)message.Length,
                (uint)options));
        }

        static byte[] NdefKey(byte[] key) => Argument.OptionalKey(key, nameof(key), 4, KeySize, 16);
    }
}
