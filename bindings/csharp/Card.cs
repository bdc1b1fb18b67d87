using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Threading;

namespace SpringProx
{
    /// <summary>What can be done with a card on this reader.</summary>
    [Flags]
    public enum CardAbilities : uint
    {
        /// <summary>Nothing but finding it.</summary>
        None = 0,
        /// <summary>Its blocks can be read.</summary>
        Read = Native.SPROX_CARD_CAN_READ,
        /// <summary>Its blocks can be written.</summary>
        Write = Native.SPROX_CARD_CAN_WRITE,
        /// <summary>It can be saved to a file.</summary>
        Dump = Native.SPROX_CARD_CAN_DUMP,
        /// <summary>It has the counters of a Mifare Classic.</summary>
        Count = Native.SPROX_CARD_CAN_COUNT,
        /// <summary>It takes APDUs.</summary>
        Apdu = Native.SPROX_CARD_CAN_APDU,
        /// <summary>It can hold an NDEF message, though it may need formatting first.</summary>
        Ndef = Native.SPROX_CARD_CAN_NDEF,
    }

    /// <summary>What a card says that it is.</summary>
    public sealed class CardIdentity
    {
        internal CardIdentity() { }

        /// <summary>Such as "NTAG213", or "unknown".</summary>
        public string Chip { get; internal set; }

        /// <summary>Such as "NXP", or "unknown".</summary>
        public string Maker { get; internal set; }

        /// <summary>The whole memory in bytes, or 0 if that is unknown.</summary>
        public int MemorySize { get; internal set; }

        /// <summary>What can be done with it on this reader.</summary>
        public CardAbilities Abilities { get; internal set; }
    }

    /// <summary>How a dump ended.</summary>
    public sealed class DumpResult
    {
        internal DumpResult() { }

        /// <summary>The file that was written. A partial dump replaces none, so its name may differ.</summary>
        public string Path { get; internal set; }

        /// <summary>Whether the whole card was read.</summary>
        public bool IsComplete => Shortfall == null;

        /// <summary>Why the dump is partial, or null if it is complete.</summary>
        public string Shortfall { get; internal set; }
    }

    // Each job selects this card by its UID first, so that it never reaches another.
    public sealed partial class Card
    {
        const int KeySize = 6, MostKeys = ushort.MaxValue / KeySize;
        const ushort NameRoom = 64, PathRoom = 4096;

        internal Reader Owner;

        // Such a UID changes whenever the field is cut, so it cannot name the card.
        bool HasRandomUid => Protocol == Native.PROTO_14443_A && Uid.Length == 4 && Uid[0] == 0x08;
        byte[] WantedUid => HasRandomUid ? new byte[0] : Uid;
        byte WantedLength => (byte)WantedUid.Length;

        /// <summary>Asks the card what it is. Nothing is written to it.</summary>
        public CardIdentity Identify()
        {
            StringBuilder chip = new StringBuilder(NameRoom), maker = new StringBuilder(NameRoom);
            ushort protocol = 0;
            byte length = 0;
            uint size = 0, abilities = 0;
            Run(reader => Native.SPROXx_CardIdentify(
                reader, WantedUid, WantedLength, ref protocol, null, ref length, chip, NameRoom, maker, NameRoom,
                ref size, ref abilities));
            return new CardIdentity
            {
                Chip = chip.ToString(),
                Maker = maker.ToString(),
                MemorySize = (int)size,
                Abilities = (CardAbilities)abilities,
            };
        }

        /// <summary>Saves the whole card. If only a part can be read, it saves that, and says why.</summary>
        /// <param name="path">The file, whose extension names the format.</param>
        /// <param name="replace">Whether a complete dump may replace a file.</param>
        /// <param name="keys">Mifare Classic keys, which are tried before the published ones.</param>
        /// <param name="keyFile">A list of more keys.</param>
        /// <param name="password">The 4 bytes of an NTAG's password, or the 16 of an Ultralight C's key.</param>
        /// <param name="cancel">Stops the reading. It throws only if nothing was read.</param>
        public DumpResult Dump(string path, bool replace = false, IEnumerable<byte[]> keys = null,
                               string keyFile = null, byte[] password = null,
                               CancellationToken cancel = default(CancellationToken))
        {
            byte[] file = Native.Wide(path, nameof(path)), list = Native.Wide(keyFile ?? "", nameof(keyFile));
            byte[] secret = Argument.OptionalKey(password, nameof(password), 4, 16), ring = Joined(keys);
            byte[] savedAs = Native.WideBuffer(PathRoom);
            byte complete = 0;
            Run(reader =>
            {
                short status = Owner.Cancellable(cancel, () => Native.SPROXx_CardDumpW(
                    reader, WantedUid, WantedLength, file, replace ? Native.SPROX_DUMP_REPLACE : 0, ring,
                    (ushort)ring.Length, list, secret, (byte)secret.Length, ref complete, savedAs, PathRoom));
                if (status == Native.MI_QUIT) cancel.ThrowIfCancellationRequested();
                return status;
            });
            return new DumpResult
            {
                Path = Native.FromWide(savedAs),
                Shortfall = complete == 0 ? Reader.LastDetail() : null,
            };
        }

        static byte[] Joined(IEnumerable<byte[]> keys)
        {
            var given = (keys ?? new byte[0][]).Take(MostKeys + 1).ToList();
            if (given.Count > MostKeys)
                throw new ArgumentException($"It may have {MostKeys} keys; put more in a key file.", nameof(keys));
            return given.SelectMany(key => Reader.Sized(key, KeySize, nameof(keys))).ToArray();
        }

        Reader FoundBy()
        {
            if (Owner == null) throw new InvalidOperationException("No reader has found this card.");
            return Owner;
        }

        void Run(Func<InstanceHandle, short> job)
        {
            lock (FoundBy().Turn)
            {
                Owner.EndSession();
                Reader.Check(job(Owner.Handle));
            }
        }

        void Select()
        {
            if (Protocol == Native.PROTO_14443_A && !HasRandomUid)
            {
                Reader.Check(Native.SPROXx_A_SelectAgain(Owner.Handle, Uid, (byte)Uid.Length));
                return;
            }
            Card found = Owner.Find(Protocol);
            if (found == null || !found.WantedUid.SequenceEqual(WantedUid))
                throw new NoCardException(Native.MI_NOTAGERR, "the card is not on the reader");
        }
    }
}
