using System;
using System.Collections.Generic;
using System.Threading;
using System.Threading.Tasks;

namespace SpringProx
{
    /// <summary>A card has come or gone.</summary>
    public sealed class CardEvent
    {
        internal CardEvent() { }

        /// <summary>True if the card has come, and false if it has gone.</summary>
        public bool Arrived { get; internal set; }

        /// <summary>Which card.</summary>
        public Card Card { get; internal set; }
    }

    public sealed partial class Reader
    {
        // Held through a job on a card, so that no other job selects another card meanwhile.
        internal readonly object Turn = new object();

        // The card whose APDU session is open, and whether one is open or has failed. Turn guards both.
        internal Card InSession;
        internal bool HasActivated;

        /// <summary>The controls of a "sim:" device. On any other, they throw NotAvailableException.</summary>
        public Emulator Emulator => new Emulator(Handle);

        /// <summary><see cref="WaitForCard"/> on a thread of its own.</summary>
        public Task<Card> WaitForCardAsync(TimeSpan timeout, CancellationToken cancel = default(CancellationToken),
                                           ushort protocols = Native.PROTO_ANY)
        {
            return Task.Factory.StartNew(
                () => WaitForCard(timeout, cancel, protocols), cancel, TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
        }

        /// <summary>
        /// Waits until a card arrives or leaves. One that is there at the first call has arrived.
        /// Returns null if the time runs out, or the reader is disposed of.
        /// </summary>
        /// <param name="timeout">Zero looks once, and Timeout.InfiniteTimeSpan never gives up.</param>
        /// <param name="cancel">Ends the wait with an OperationCanceledException.</param>
        public CardEvent NextEvent(TimeSpan timeout, CancellationToken cancel = default(CancellationToken))
        {
            uint milliseconds = timeout == Timeout.InfiniteTimeSpan
                ? Native.SPROX_WATCH_FOREVER
                : Argument.Milliseconds(timeout, Native.SPROX_WATCH_FOREVER - 1, nameof(timeout));
            ushort change = 0, protocol = 0;
            var uid = new byte[UidRoom];
            byte length = 0;
            short status = Cancellable(cancel, () => Native.SPROXx_CardWatch(
                Handle, milliseconds, ref change, ref protocol, uid, ref length));
            if (status != Native.MI_QUIT)
            {
                Card card = Found(status, protocol, uid, length);
                return new CardEvent { Arrived = change == Native.SPROX_CARD_ARRIVED, Card = card };
            }
            cancel.ThrowIfCancellationRequested();
            return null;
        }

        /// <summary>Each arrival and removal, until the reader is disposed of.</summary>
        /// <param name="cancel">Ends the sequence with an OperationCanceledException.</param>
        public IEnumerable<CardEvent> Watch(CancellationToken cancel = default(CancellationToken))
        {
            while (!Handle.IsClosed)
            {
                CardEvent next = NextEvent(Timeout.InfiniteTimeSpan, cancel);
                if (next == null) yield break;
                yield return next;
            }
        }

        /// <summary>Sets the red and the green LED to LED_ constants of <see cref="Native"/>.</summary>
        public void SetLeds(byte red, byte green) => Check(Native.SPROXx_ControlLed(Handle, red, green));

        /// <summary>Sounds the buzzer for up to 65 seconds, and returns at once.</summary>
        public void Beep(TimeSpan duration)
        {
            uint milliseconds = Argument.Milliseconds(duration, ushort.MaxValue, nameof(duration));
            Check(Native.SPROXx_ControlBuzzer(Handle, (ushort)milliseconds));
        }

        internal void EndSession()
        {
            lock (Turn)
            {
                if (!HasActivated) return;
                HasActivated = false;
                InSession = null;
                // An active card answers no search until it has lost power. A reader that cannot cut
                // its field finds it even so, whereas a deselect would hide it from an RSS reader.
                Native.SPROXx_ControlRF(Handle, 0);
                Native.SPROXx_ControlRF(Handle, 1);
            }
        }

        static partial void Classify(ref SpringProxException error)
        {
            error = error.OfKind(Native.SPROX_GetLastErrorKind());
        }

        partial void BeforeSearch()
        {
            EndSession();
        }

        partial void Adopt(Card card)
        {
            card.Owner = this;
        }
    }
}
