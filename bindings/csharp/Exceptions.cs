namespace SpringProx
{
    public partial class SpringProxException
    {
        // Timeouts and cancels have no class, since a wait gives null or OperationCanceledException.
        internal SpringProxException OfKind(ushort kind)
        {
            switch (kind)
            {
                case Native.SPROX_ERROR_KIND_MAY_HAVE_EXECUTED: return new MayHaveExecutedException(Status, Message);
                case Native.SPROX_ERROR_KIND_NO_CARD: return new NoCardException(Status, Message);
                case Native.SPROX_ERROR_KIND_RADIO: return new RadioException(Status, Message);
                case Native.SPROX_ERROR_KIND_AUTHENTICATION: return new CardAuthenticationException(Status, Message);
                case Native.SPROX_ERROR_KIND_CARD_REFUSED: return new CardRefusedException(Status, Message);
                case Native.SPROX_ERROR_KIND_READER: return new ReaderFaultException(Status, Message);
                case Native.SPROX_ERROR_KIND_LINK: return new LinkException(Status, Message);
                case Native.SPROX_ERROR_KIND_PORT: return new PortException(Status, Message);
                case Native.SPROX_ERROR_KIND_ARGUMENT: return new BadRequestException(Status, Message);
                case Native.SPROX_ERROR_KIND_NOT_AVAILABLE: return new NotAvailableException(Status, Message);
                case Native.SPROX_ERROR_KIND_BUSY: return new ReaderBusyException(Status, Message);
                default: return this;
            }
        }
    }

    /// <summary>The card may have executed the command. Read it back before trying again.</summary>
    public sealed class MayHaveExecutedException : SpringProxException
    {
        internal MayHaveExecutedException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The card is not on the reader.</summary>
    public sealed class NoCardException : SpringProxException
    {
        internal NoCardException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>A card's answer was garbled, or several cards answered at once.</summary>
    public sealed class RadioException : SpringProxException
    {
        internal RadioException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The card refused the key or the access.</summary>
    public sealed class CardAuthenticationException : SpringProxException
    {
        internal CardAuthenticationException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The card refused the command for another reason than its keys.</summary>
    public sealed class CardRefusedException : SpringProxException
    {
        internal CardRefusedException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The reader refused the command, has a fault, or gave a reply that makes no sense.</summary>
    public sealed class ReaderFaultException : SpringProxException
    {
        internal ReaderFaultException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The reader does not answer, or the line spoils its frames.</summary>
    public sealed class LinkException : SpringProxException
    {
        internal LinkException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The port is closed, missing, in use, forbidden or unplugged.</summary>
    public sealed class PortException : SpringProxException
    {
        internal PortException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The library refused an argument or a setting.</summary>
    public sealed class BadRequestException : SpringProxException
    {
        internal BadRequestException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>This reader or this card cannot do that.</summary>
    public sealed class NotAvailableException : SpringProxException
    {
        internal NotAvailableException(short status, string detail) : base(status, detail) { }
    }

    /// <summary>The reader is busy waiting for a card.</summary>
    public sealed class ReaderBusyException : SpringProxException
    {
        internal ReaderBusyException(short status, string detail) : base(status, detail) { }
    }
}
