// This file and Native.cs also compile without the others, which fill in its partial methods.

using System;
using System.Linq;
using System.Text;
using System.Threading;

namespace SpringProx
{
    /// <summary>A call failed. The message gives the cause.</summary>
    public partial class SpringProxException : Exception
    {
        /// <summary>One of the MI_ constants of <see cref="Native"/>.</summary>
        public short Status { get; private set; }

        internal SpringProxException(short status, string detail) : base(detail)
        {
            Status = status;
        }
    }

    /// <summary>A card in the field.</summary>
    public sealed partial class Card
    {
        /// <summary>One of the PROTO_ constants of <see cref="Native"/>.</summary>
        public ushort Protocol { get; internal set; }

        /// <summary>Its UID or PUPI.</summary>
        public byte[] Uid { get; internal set; }
    }

    /// <summary>An open reader. Any thread may use it, and disposing of it ends a wait.</summary>
    public sealed partial class Reader : IDisposable
    {
        const int BlockSize = 16, KeySize = 6, UidRoom = 32;
        const ushort Forever = 0xFFFF, IntervalMs = 100;

        /// <summary>For the SPROXx_ functions of <see cref="Native"/> that have no method here.</summary>
        public InstanceHandle Handle { get; private set; }

        /// <summary>Opens a device, such as "COM3", "/dev/ttyUSB0" or "sim:".</summary>
        public Reader(string device)
        {
            if (device != null && device.IndexOf('\0') >= 0) throw new ArgumentException("It has a NUL.", "device");
            Handle = Native.SPROXx_CreateInstance();
            try
            {
                Check(Native.SPROXx_ReaderOpen(Handle, device));
            }
            catch
            {
                Handle.Dispose();
                throw;
            }
        }

        /// <summary>Throws for a failure. Call it on the thread that made the call.</summary>
        public static void Check(short status)
        {
            if (status == Native.MI_OK) return;
            var error = new SpringProxException(status, LastDetail());
            Classify(ref error);
            throw error;
        }

        /// <summary>Asks for the reader's product name and version.</summary>
        public string GetFirmware()
        {
            var text = new StringBuilder(128);
            Check(Native.SPROXx_ReaderGetFirmware(Handle, text, (ushort)text.Capacity));
            return text.ToString();
        }

        /// <summary>Looks once. Returns null if there is no card.</summary>
        public Card Find(ushort protocols = Native.PROTO_ANY)
        {
            ushort protocol = 0;
            var uid = new byte[UidRoom];
            byte length = UidRoom;
            BeforeSearch();
            short status = Native.SPROXx_Find(Handle, protocols, ref protocol, uid, ref length);
            return status == Native.MI_NOTAGERR ? null : Found(status, protocol, uid, length);
        }

        /// <summary>Waits for a card. Returns null if the time runs out, or the reader is disposed of.</summary>
        /// <param name="timeout">Rounded up to seconds; under 18 hours, or Timeout.InfiniteTimeSpan.</param>
        /// <param name="cancel">Ends the wait with an OperationCanceledException.</param>
        /// <param name="protocols">What to look for.</param>
        public Card WaitForCard(TimeSpan timeout, CancellationToken cancel = default(CancellationToken),
                                ushort protocols = Native.PROTO_ANY)
        {
            ushort seconds = Seconds(timeout), protocol = 0;
            var uid = new byte[UidRoom];
            byte length = UidRoom;
            short status = Cancellable(cancel, () => Native.SPROXx_FindWait(
                Handle, protocols, ref protocol, uid, ref length, seconds, IntervalMs));
            if (status != Native.MI_QUIT) return Found(status, protocol, uid, length);
            cancel.ThrowIfCancellationRequested();
            return null;
        }

        /// <summary>Reads a block of the Mifare Classic card that was last found.</summary>
        public byte[] ReadBlock(byte block, byte[] key)
        {
            var data = new byte[BlockSize];
            Check(Native.SPROXx_MifStReadBlock(Handle, null, block, data, Sized(key, KeySize, "key")));
            return data;
        }

        /// <summary>Writes a block of the Mifare Classic card that was last found.</summary>
        public void WriteBlock(byte block, byte[] data, byte[] key)
        {
            Check(Native.SPROXx_MifStWriteBlock(
                Handle, null, block, Sized(data, BlockSize, "data"), Sized(key, KeySize, "key")));
        }

        /// <summary>Closes the reader.</summary>
        public void Dispose()
        {
            // A SafeHandle outlives the calls in progress, so a wait has to be ended first.
            try { Native.SPROXx_ReaderClose(Handle); } catch (ObjectDisposedException) { }
            Handle.Dispose();
        }

        static partial void Classify(ref SpringProxException error);
        partial void BeforeSearch();
        partial void Adopt(Card card);

        internal static string LastDetail()
        {
            var detail = new StringBuilder(512);
            Native.SPROX_GetLastErrorDetail(detail, (ushort)detail.Capacity);
            return detail.ToString();
        }

        internal short Cancellable(CancellationToken cancel, Func<short> wait)
        {
            Thread waiter = Thread.CurrentThread;
            using (var ended = new ManualResetEventSlim())
            // A token that is already cancelled calls back on this thread.
            using (cancel.Register(() => { if (Thread.CurrentThread != waiter) CancelUntil(ended); }))
            {
                try
                {
                    cancel.ThrowIfCancellationRequested();
                    BeforeSearch();
                    return wait();
                }
                finally
                {
                    ended.Set();
                }
            }
        }

        // A cancel that comes just before the wait begins does not count, so it is repeated.
        void CancelUntil(ManualResetEventSlim ended)
        {
            try
            {
                do Native.SPROXx_FindWaitCancel(Handle); while (!ended.Wait(50));
            }
            catch (ObjectDisposedException) { }
        }

        static ushort Seconds(TimeSpan timeout)
        {
            if (timeout == Timeout.InfiniteTimeSpan) return Forever;
            double seconds = Math.Ceiling(timeout.TotalSeconds);
            if (timeout < TimeSpan.Zero || seconds >= Forever) throw new ArgumentOutOfRangeException("timeout");
            return (ushort)seconds;
        }

        Card Found(short status, ushort protocol, byte[] uid, byte length)
        {
            Check(status);
            var card = new Card { Protocol = protocol, Uid = uid.Take(length).ToArray() };
            Adopt(card);
            return card;
        }

        internal static byte[] Sized(byte[] bytes, int size, string name)
        {
            if (bytes == null) throw new ArgumentNullException(name);
            if (bytes.Length != size) throw new ArgumentException("It must have " + size + " bytes.", name);
            return bytes;
        }
    }
}
