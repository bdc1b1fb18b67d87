using System.Linq;

namespace SpringProx
{
    public sealed partial class Card
    {
        const byte NoCid = 0xFF;
        const int LongestApdu = 261;
        const ushort ResponseRoom = 1024;

        bool IsInnovatron => Protocol == Native.PROTO_INNOVATRON;

        /// <summary>
        /// Sends an APDU, at most once, and returns the response with its status word. The first opens
        /// a session, which lasts until a failure, a search for cards or any other job on a card.
        /// </summary>
        /// <exception cref="MayHaveExecutedException">The APDU left, and no response came.</exception>
        public byte[] Transmit(byte[] apdu)
        {
            var length = (ushort)Argument.AtMost(apdu, LongestApdu, nameof(apdu)).Length;
            var response = new byte[ResponseRoom];
            ushort received = ResponseRoom;
            lock (FoundBy().Turn)
            {
                if (Owner.InSession != this) Run(Activate);
                Owner.InSession = null;
                Reader.Check(IsInnovatron
                    ? Native.SPROXx_Bi_Exchange(Owner.Handle, apdu, length, response, ref received)
                    : Native.SPROXx_Tcl_Exchange(Owner.Handle, NoCid, apdu, length, response, ref received));
                Owner.InSession = this;
            }
            return response.Take(received).ToArray();
        }

        short Activate(InstanceHandle reader)
        {
            if (Protocol != Native.PROTO_14443_A && Protocol != Native.PROTO_14443_B && !IsInnovatron) throw NoApdus();
            Select();
            Owner.HasActivated = true;
            if (IsInnovatron) return Native.SPROXx_Bi_Attrib(reader, null);
            if (Protocol == Native.PROTO_14443_B) return Native.SPROXx_TclB_Attrib(reader, null, NoCid);
            byte room = byte.MaxValue;
            short status = Native.SPROXx_TclA_GetAts(reader, NoCid, new byte[room], ref room);
            if (status != Native.MI_NOTAGERR) return status;
            // A card that takes no APDUs is as silent as one that has left.
            if (!Identify().Abilities.HasFlag(CardAbilities.Apdu)) throw NoApdus();
            throw new NoCardException(status, "the card did not answer its activation");
        }

        static NotAvailableException NoApdus()
        {
            return new NotAvailableException(Native.MI_FUNCTION_NOT_AVAILABLE, "this card takes no APDUs");
        }
    }
}
