// Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.

using System;
using System.Runtime.InteropServices;
using System.Text;

namespace SpringProx
{
    /// <summary>An instance of the C API, which is destroyed with this object.</summary>
    public sealed class InstanceHandle : SafeHandle
    {
        /// <summary>For the marshaller; use <see cref="Native.SPROXx_CreateInstance"/>.</summary>
        public InstanceHandle() : base(IntPtr.Zero, true) { }

        /// <inheritdoc/>
        public override bool IsInvalid { get { return handle == IntPtr.Zero; } }

        /// <inheritdoc/>
        protected override bool ReleaseHandle()
        {
            Native.SPROXx_DestroyInstance(handle);
            return true;
        }
    }

    /// <summary>The C API as it is. An array must be as long as its function's comment says.</summary>
    public static class Native
    {
        // With no extension, it finds springprox.dll and libspringprox.so alike.
        const string Library = "springprox";
        const CallingConvention Cdecl = CallingConvention.Cdecl;

        #region Statuses.

        /// <summary>Success.</summary>
        public const short MI_OK = 0;

        /// <summary>No card answered.</summary>
        public const short MI_NOTAGERR = -1;

        /// <summary>The card's answer has a wrong CRC.</summary>
        public const short MI_CRCERR = -2;

        /// <summary>The card sent an empty frame.</summary>
        public const short MI_EMPTY = -3;

        /// <summary>The card refused the key, or the access.</summary>
        public const short MI_AUTHERR = -4;

        /// <summary>The card's answer has a wrong parity bit.</summary>
        public const short MI_PARITYERR = -5;

        /// <summary>The card refused the command.</summary>
        public const short MI_CODEERR = -6;

        /// <summary>Anticollision needs too many levels.</summary>
        public const short MI_CASCLEVEX = -7;

        /// <summary>The card's UID has a wrong check byte.</summary>
        public const short MI_SERNRERR = -8;

        /// <summary>The block or the card is locked.</summary>
        public const short MI_LOCKED = -9;

        /// <summary>The card needs an authentication first.</summary>
        public const short MI_NOTAUTHERR = -10;

        /// <summary>The card's answer has an unexpected number of bits.</summary>
        public const short MI_BITCOUNTERR = -11;

        /// <summary>The card's answer has an unexpected number of bytes.</summary>
        public const short MI_BYTECOUNTERR = -12;

        /// <summary>The block does not hold a counter.</summary>
        public const short MI_VALUEERR = -13;

        /// <summary>The card did not complete the transaction.</summary>
        public const short MI_TRANSERR = -14;

        /// <summary>The card could not be written.</summary>
        public const short MI_WRITEERR = -15;

        /// <summary>The counter could not be increased.</summary>
        public const short MI_INCRERR = -16;

        /// <summary>The counter could not be decreased.</summary>
        public const short MI_DECRERR = -17;

        /// <summary>The card could not be read.</summary>
        public const short MI_READERR = -18;

        /// <summary>The RF chip's buffer overflowed.</summary>
        public const short MI_OVFLERR = -19;

        /// <summary>The reader is busy waiting for a card.</summary>
        public const short MI_POLLING = -20;

        /// <summary>The card's answer is badly framed.</summary>
        public const short MI_FRAMINGERR = -21;

        /// <summary>The card has no such address, or denies access to it.</summary>
        public const short MI_ACCESSERR = -22;

        /// <summary>The RF chip does not know the command.</summary>
        public const short MI_UNKNOWN_COMMAND = -23;

        /// <summary>Several cards answered at once.</summary>
        public const short MI_COLLERR = -24;

        /// <summary>The reader could not carry out the command.</summary>
        public const short MI_COMMAND_FAILED = -25;

        /// <summary>The reader has a hardware fault.</summary>
        public const short MI_INTERFACEERR = -26;

        /// <summary>The RF chip timed out.</summary>
        public const short MI_ACCESSTIMEOUT = -27;

        /// <summary>One of several cards cannot do anticollision.</summary>
        public const short MI_NOBITWISEANTICOLL = -28;

        /// <summary>Another device's RF field is present.</summary>
        public const short MI_EXTERNAL_FIELD = -29;

        /// <summary>The wait ended without a card.</summary>
        public const short MI_QUIT = -30;

        /// <summary>The card's answer has a meaningless status.</summary>
        public const short MI_CODINGERR = -31;

        /// <summary>The card reported an error of its maker's own.</summary>
        public const short MI_CUSTERR = -32;

        /// <summary>The card does not support the command.</summary>
        public const short MI_CMDSUPERR = -33;

        /// <summary>The card did not understand the command.</summary>
        public const short MI_CMDFMTERR = -34;

        /// <summary>The card does not support the command's option.</summary>
        public const short MI_CMDOPTERR = -35;

        /// <summary>The card reported an unspecified error.</summary>
        public const short MI_OTHERERR = -36;

        /// <summary>The NFC target is not active.</summary>
        public const short MI_TARGET_NOT_ACTIVE = -38;

        /// <summary>The RF field has gone.</summary>
        public const short MI_FIELD_DOWN = -39;

        /// <summary>The reader's present mode does not allow the command.</summary>
        public const short MI_WRONG_MODE = -59;

        /// <summary>A parameter is out of range.</summary>
        public const short MI_WRONG_PARAMETER = -60;

        /// <summary>No card is active under that CID.</summary>
        public const short MI_CID_NOT_ACTIVE = -71;

        /// <summary>The card's ATS has a wrong length.</summary>
        public const short MI_BAD_ATS_LENGTH = -75;

        /// <summary>The card answered ATTRIB wrongly.</summary>
        public const short MI_ATTRIB_ERROR = -76;

        /// <summary>The card's ATS is malformed.</summary>
        public const short MI_BAD_ATS_FORMAT = -77;

        /// <summary>The card broke the T=CL protocol.</summary>
        public const short MI_TCL_PROTOCOL = -78;

        /// <summary>The T=CL exchange failed too many times.</summary>
        public const short MI_TCL_TOO_MANY_RETRIES = -79;

        /// <summary>The card's answer to PPS is malformed.</summary>
        public const short MI_BAD_PPS_FORMAT = -87;

        /// <summary>The card did not accept PPS.</summary>
        public const short MI_PPS_ERROR = -88;

        /// <summary>The card cannot take a CID.</summary>
        public const short MI_CID_NOT_SUPPORTED = -92;

        /// <summary>Another card already has that CID.</summary>
        public const short MI_CID_ALREADY_ACTIVE = -93;

        /// <summary>The reader does not know the command.</summary>
        public const short MI_UNKNOWN_FUNCTION = -100;

        /// <summary>The reader's firmware failed.</summary>
        public const short MI_INTERNAL_ERROR = -111;

        /// <summary>The data does not fit the reader's buffer.</summary>
        public const short MI_BUFFER_OVERFLOW = -112;

        /// <summary>The data has a wrong length for the command.</summary>
        public const short MI_WRONG_LENGTH = -125;

        /// <summary>The reader needs more time.</summary>
        public const short MI_TIME_EXTENSION = -128;

        /// <summary>The card does not speak ISO 14443-4.</summary>
        public const short MI_CARD_NOT_TCL = -131;

        /// <summary>The reply is longer than the room for it.</summary>
        public const short MI_RESPONSE_OVERFLOW = -132;

        /// <summary>The reply does not have the expected layout.</summary>
        public const short MI_RESPONSE_INVALID = -133;

        /// <summary>The command is too long to send.</summary>
        public const short MI_COMMAND_OVERFLOW = -134;

        /// <summary>This reader cannot do that.</summary>
        public const short MI_FUNCTION_NOT_AVAILABLE = -240;

        /// <summary>A frame on the line has a wrong length.</summary>
        public const short MI_SER_LENGTH_ERR = -241;

        /// <summary>A frame on the line has a wrong checksum.</summary>
        public const short MI_SER_CHECKSUM_ERR = -242;

        /// <summary>The bytes on the line do not form the expected frame.</summary>
        public const short MI_SER_PROTO_ERR = -243;

        /// <summary>The reader rejected the frame.</summary>
        public const short MI_SER_PROTO_NAK = -244;

        /// <summary>The port is closed, missing or unusable.</summary>
        public const short MI_SER_ACCESS_ERR = -245;

        /// <summary>The reader fell silent in mid-exchange.</summary>
        public const short MI_SER_TIMEOUT_ERR = -246;

        /// <summary>The reader does not answer.</summary>
        public const short MI_SER_NORESP_ERR = -247;

        /// <summary>An argument or a setting is invalid.</summary>
        public const short MI_LIB_CALL_ERROR = -248;

        /// <summary>Out of memory.</summary>
        public const short MI_OUT_OF_MEMORY_ERROR = -249;

        /// <summary>The device name is invalid.</summary>
        public const short MI_READER_NAME_INVALID = -250;

        /// <summary>The network connection to the reader failed.</summary>
        public const short MI_READER_CONNECT_FAILED = -251;

        /// <summary>The instance handle is not valid.</summary>
        public const short MI_INVALID_READER_CONTEXT = -252;

        /// <summary>The library failed internally.</summary>
        public const short MI_LIB_INTERNAL_ERROR = -253;

        #endregion

        #region The bits of `SPROX_ReaderGetFeatures`.

        /// <summary>ISO 14443 cards.</summary>
        public const uint SPROX_WITH_ISO_14443 = 0x00000001;

        /// <summary>ISO 15693 cards.</summary>
        public const uint SPROX_WITH_ISO_15693 = 0x00000002;

        /// <summary>FeliCa cards.</summary>
        public const uint SPROX_WITH_FELICA = 0x00000004;

        /// <summary>NFC initiator mode.</summary>
        public const uint SPROX_WITH_ISO_18092 = 0x00000008;

        /// <summary>NFC target mode.</summary>
        public const uint SPROX_WITH_TARGET = 0x00000010;

        /// <summary>Contact card slots.</summary>
        public const uint SPROX_WITH_ISO_7816 = 0x00000020;

        /// <summary>125 kHz tags; before firmware 1.72, a fingerprint module.</summary>
        public const uint SPROX_WITH_125_KHZ = 0x00000040;

        /// <summary>Card emulation.</summary>
        public const uint SPROX_WITH_EMUL = 0x00000080;

        /// <summary>The ASCII framing.</summary>
        public const uint SPROX_WITH_ASCII_PROTOCOL = 0x00000100;

        /// <summary>The Fast framing.</summary>
        public const uint SPROX_WITH_BIN_PROTOCOL = 0x00000200;

        /// <summary>RS-485 line control.</summary>
        public const uint SPROX_WITH_RS485_SERIAL = 0x00000400;

        /// <summary>The Bus framing.</summary>
        public const uint SPROX_WITH_BIN_BUS_PROTOCOL = 0x00000800;

        /// <summary>An RS-485 line driver.</summary>
        public const uint SPROX_WITH_RS485_DRIVER = 0x00001000;

        /// <summary>The last reply is kept, and can be asked for again.</summary>
        public const uint SPROX_WITH_DUAL_BUFFERS = 0x00002000;

        /// <summary>115200 bit/s.</summary>
        public const uint SPROX_WITH_BAUDRATE_115200 = 0x00004000;

        /// <summary>Frames of 1024 bytes.</summary>
        public const uint SPROX_WITH_XXL_BUFFERS = 0x00008000;

        /// <summary>USB, as a serial port.</summary>
        public const uint SPROX_WITH_USB_VCP = 0x00010000;

        /// <summary>USB, as a smart card reader.</summary>
        public const uint SPROX_WITH_USB_CCID = 0x00020000;

        /// <summary>USB, as a HID device.</summary>
        public const uint SPROX_WITH_USB_HID = 0x00040000;

        /// <summary>Several antennas.</summary>
        public const uint SPROX_WITH_MANY_ANTENNAS = 0x00100000;

        /// <summary>An I2C bus.</summary>
        public const uint SPROX_WITH_I2C_BUS = 0x00200000;

        /// <summary>Configuration registers.</summary>
        public const uint SPROX_WITH_FEED = 0x00400000;

        /// <summary>Memory for the user's data.</summary>
        public const uint SPROX_WITH_STORAGE = 0x00800000;

        /// <summary>A text console.</summary>
        public const uint SPROX_WITH_HUMAN_CONSOLE = 0x01000000;

        /// <summary>One customer's variant of the firmware.</summary>
        public const uint SPROX_WITH_NORALSY_SPECIFIC = 0x02000000;

        #endregion

        #region Constants.

        /// <summary>The framing's bits in the device settings.</summary>
        public const uint SPROX_SETTINGS_PROTOCOL_MASK = 0x00000003;

        /// <summary>The OSI3964R framing.</summary>
        public const uint SPROX_SETTINGS_PROTOCOL_OSI = 0x00000000;

        /// <summary>The ASCII framing.</summary>
        public const uint SPROX_SETTINGS_PROTOCOL_ASCII = 0x00000001;

        /// <summary>The Fast framing.</summary>
        public const uint SPROX_SETTINGS_PROTOCOL_BIN = 0x00000002;

        /// <summary>The Bus framing.</summary>
        public const uint SPROX_SETTINGS_PROTOCOL_BUS = 0x00000003;

        /// <summary>Never reported. When set, the bit means SPROX_SETTINGS_FORCE_PROTOCOL.</summary>
        public const uint SPROX_SETTINGS_HARDWARE_CTRL = 0x00000004;

        /// <summary>The speed's bit in the device settings.</summary>
        public const uint SPROX_SETTINGS_BAUDRATE_MASK = 0x00000008;

        /// <summary>38400 bit/s.</summary>
        public const uint SPROX_SETTINGS_BAUDRATE_38400 = 0x00000000;

        /// <summary>115200 bit/s.</summary>
        public const uint SPROX_SETTINGS_BAUDRATE_115200 = 0x00000008;

        /// <summary>The channel's bits in the device settings.</summary>
        public const uint SPROX_SETTINGS_CHANNEL_MASK = 0x00000060;

        /// <summary>A plain serial line.</summary>
        public const uint SPROX_SETTINGS_CHANNEL_RS232 = 0x00000000;

        /// <summary>An RS-485 line.</summary>
        public const uint SPROX_SETTINGS_CHANNEL_RS485 = 0x00000020;

        /// <summary>USB. Never reported.</summary>
        public const uint SPROX_SETTINGS_CHANNEL_USB = 0x00000040;

        /// <summary>TCP. Never reported.</summary>
        public const uint SPROX_SETTINGS_CHANNEL_TCP = 0x00000060;

        /// <summary>Use RS-485 line control.</summary>
        public const uint SPROX_SETTINGS_FORCE_CHANNEL_RS485 = 0x00000020;

        /// <summary>Allow only the given speed.</summary>
        public const uint SPROX_SETTINGS_FORCE_BAUDRATE = 0x00000010;

        /// <summary>Allow only the given framing.</summary>
        public const uint SPROX_SETTINGS_FORCE_PROTOCOL = 0x00000004;

        /// <summary>The LED is off.</summary>
        public const byte LED_OFF = 0x00;

        /// <summary>The LED is on.</summary>
        public const byte LED_ON = 0x01;

        /// <summary>The LED blinks slowly.</summary>
        public const byte LED_BLINK_SLOW = 0x02;

        /// <summary>The coupler uses the LED as it sees fit.</summary>
        public const byte LED_AUTO = 0x03;

        /// <summary>The LED blinks fast.</summary>
        public const byte LED_BLINK_FAST = 0x04;

        /// <summary>The LED beats like a heart.</summary>
        public const byte LED_HEART_BEAT = 0x05;

        /// <summary>The inverse of LED_BLINK_SLOW.</summary>
        public const byte LED_BLINK_SLOW_INV = 0x06;

        /// <summary>The inverse of LED_BLINK_FAST.</summary>
        public const byte LED_BLINK_FAST_INV = 0x07;

        /// <summary>The inverse of LED_HEART_BEAT.</summary>
        public const byte LED_BLINK_HEART_INV = 0x08;

        /// <summary>The RF mode for ISO 14443-A.</summary>
        public const byte CFG_MODE_ISO_14443_A = 0x01;

        /// <summary>The RF mode for ISO 14443-B.</summary>
        public const byte CFG_MODE_ISO_14443_B = 0x02;

        /// <summary>The RF mode for Innovatron.</summary>
        public const byte CFG_MODE_ISO_14443_Bi = 0x03;

        /// <summary>The RF mode for ISO 15693.</summary>
        public const byte CFG_MODE_ISO_15693 = 0x04;

        /// <summary>The RF mode for ICODE1.</summary>
        public const byte CFG_MODE_ICODE1 = 0x05;

        /// <summary>The RF mode for PicoPass over ISO 14443-B.</summary>
        public const byte CFG_MODE_INSIDE_PICO_14443 = 0x10;

        /// <summary>The RF mode for PicoPass over ISO 15693.</summary>
        public const byte CFG_MODE_INSIDE_PICO_15693 = 0x13;

        /// <summary>The usual RF mode for PicoPass.</summary>
        public const byte CFG_MODE_INSIDE_PICO = CFG_MODE_INSIDE_PICO_14443;

        /// <summary>ISO 14443-A cards, Mifare and NTAG included.</summary>
        public const ushort PROTO_14443_A = 0x0001;

        /// <summary>ISO 14443-B cards.</summary>
        public const ushort PROTO_14443_B = 0x0002;

        /// <summary>ISO 15693 cards.</summary>
        public const ushort PROTO_15693 = 0x0004;

        /// <summary>ICODE1 cards.</summary>
        public const ushort PROTO_ICODE1 = 0x0008;

        /// <summary>PicoPass and PicoTag over ISO 14443-B.</summary>
        public const ushort PROTO_INSIDE_PICO_14443 = 0x0010;

        /// <summary>The usual protocol of PicoPass.</summary>
        public const ushort PROTO_INSIDE_PICO = PROTO_INSIDE_PICO_14443;

        /// <summary>ST SRx memories.</summary>
        public const ushort PROTO_ST_SR = 0x0020;

        /// <summary>ASK CTS tickets.</summary>
        public const ushort PROTO_ASK_CTS = 0x0040;

        /// <summary>Innovatron cards.</summary>
        public const ushort PROTO_INNOVATRON = 0x0080;

        /// <summary>Innovatron cards, also called type B'.</summary>
        public const ushort PROTO_14443_Bi = PROTO_INNOVATRON;

        /// <summary>Early Calypso cards, which speak Innovatron.</summary>
        public const ushort PROTO_CALYPSO = PROTO_INNOVATRON;

        /// <summary>Jewel and Topaz tags.</summary>
        public const ushort PROTO_INNOVISION_JEWEL = 0x0400;

        /// <summary>Kovio RF barcodes.</summary>
        public const ushort PROTO_KOVIO_BARCODE = 0x0800;

        /// <summary>FeliCa cards.</summary>
        public const ushort PROTO_FELICA = 0x1000;

        /// <summary>PicoPass and PicoTag over ISO 15693.</summary>
        public const ushort PROTO_INSIDE_PICO_15693 = 0x2000;

        /// <summary>Whatever the reader supports.</summary>
        public const ushort PROTO_ANY = 0xFFFF;

        /// <summary>Access to a Mifare block: either key may do anything.</summary>
        public const byte ACC_BLOCK_TRANSPORT = 0x00;

        /// <summary>Access to a Mifare block: either key reads, and key B writes.</summary>
        public const byte ACC_BLOCK_DATA = 0x04;

        /// <summary>The same as ACC_BLOCK_DATA. A counter needs ACC_BLOCK_COUNTER.</summary>
        public const byte ACC_BLOCK_VALUE = ACC_BLOCK_DATA;

        /// <summary>Access to a Mifare block: either key reads and decrements; key B writes and increments.</summary>
        public const byte ACC_BLOCK_COUNTER = 0x06;

        /// <summary>Access to a Mifare trailer: key B changes the keys and the access bits.</summary>
        public const byte ACC_AUTH_NORMAL = 0x03;

        /// <summary>Access to a Mifare trailer: key A changes everything, and can read key B.</summary>
        public const byte ACC_AUTH_TRANSPORT = 0x01;

        /// <summary>In a key index: a key in the coupler's RAM.</summary>
        public const byte MIF_RAM_KEY = 0x80;

        /// <summary>In a key index: a key in the coupler's EEPROM.</summary>
        public const byte MIF_E2_KEY = 0x40;

        /// <summary>In a key index: a key that was passed by value.</summary>
        public const byte MIF_CODED_KEY = 0xC0;

        /// <summary>In a key index: key A.</summary>
        public const byte MIF_KEY_A = 0x00;

        /// <summary>In a key index: key B.</summary>
        public const byte MIF_KEY_B = 0x20;

        /// <summary>A mode of `Mf500InterfaceOpen`.</summary>
        public const uint USB = 0x00000031;

        /// <summary>The other mode of `Mf500InterfaceOpen`.</summary>
        public const uint RS232 = 0x00000040;

        #endregion

        #region DES and MD5, for compatibility with the 1.41 DLL only: both are broken.

        /// <summary>For compatibility only. Prepares `context` for DES with `key`. A NULL `context`, here and in the
        /// other DES and 3DES functions, means one built-in context that they all share.
        ///
        /// A NULL `key` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_DES_Init([In, Out] byte[] context, byte[] key);

        /// <summary>For compatibility only. Prepares `context` for triple DES (encrypt, decrypt, encrypt).
        ///
        /// A NULL key gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_3DES_Init([In, Out] byte[] context, byte[] key1, byte[] key2, byte[] key3);

        /// <summary>For compatibility only. Encrypts one block with DES. A NULL `input` means what `output` holds.
        ///
        /// A NULL `output` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_DES_Encrypt([In, Out] byte[] context, [In, Out] byte[] output, byte[] input);

        /// <summary>For compatibility only. The inverse of `SPROX_DES_Encrypt`, with the same rules.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_DES_Decrypt([In, Out] byte[] context, [In, Out] byte[] output, byte[] input);

        /// <summary>For compatibility only. As `SPROX_DES_Encrypt`, with triple DES.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_3DES_Encrypt([In, Out] byte[] context, [In, Out] byte[] output, byte[] input);

        /// <summary>For compatibility only. As `SPROX_DES_Decrypt`, with triple DES.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_3DES_Decrypt([In, Out] byte[] context, [In, Out] byte[] output, byte[] input);

        /// <summary>For compatibility only. Starts an MD5 digest in `context`. A NULL `context`, here and in the
        /// other MD5 functions, means a built-in one.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MD5_Init([In, Out] byte[] context);

        /// <summary>For compatibility only. Adds the `size` bytes of `input` to the digest.
        ///
        /// A NULL `input` with a size, or a damaged context, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MD5_Update([In, Out] byte[] context, byte[] input, uint size);

        /// <summary>For compatibility only. Stores the digest of all that was added.
        ///
        /// A NULL `digest`, or a damaged context, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MD5_Final([In, Out] byte[] context, [In, Out] byte[] digest);

        #endregion

        #region The machine's USB devices and serial ports. Listing them opens none.

        /// <summary>Stores the name by which SPROX_ReaderOpen opens the USB device number `idx`, counted from 0, as
        /// `USB:serial`, and its product text. Each buffer takes 64 characters, and `description` may be
        /// NULL. The devices are those of FTDI's D2XX driver or, if it has none, the serial ports of FTDI's
        /// and SpringCard's USB devices.
        ///
        /// A NULL `device`, or an `idx` past the last device, gives MI_LIB_CALL_ERROR. If the system cannot
        /// list its devices, the result is MI_SER_ACCESS_ERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_EnumUSBDevices(uint idx, StringBuilder device, StringBuilder description);

        /// <summary>The same as `SPROX_EnumUSBDevices`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_EnumUSBDevices(uint idx, StringBuilder device, StringBuilder description);

        /// <summary>Stores a line for each serial port: `name=description;manufacturer;driver;bus;vid;pid;` and a
        /// line feed. The last four fields are in lower case, and a field that is not known is empty. The
        /// text is cut to fit `length` characters, its NUL included.
        ///
        /// A NULL `buffer`, a `length` of 0, or a system that cannot list its ports, gives
        /// MI_LIB_INTERNAL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_GetCommNames(StringBuilder buffer, ushort length);

        /// <summary>The same as `SPROX_GetCommNames`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_GetCommNames(StringBuilder buffer, ushort length);

        #endregion

        #region Helpers for CRCs, hexadecimal text and memory.

        /// <summary>Returns the ISO 14443-A CRC of the `size` bytes of `buffer`, which counts as empty if NULL.
        /// Unless `crc` is NULL, also stores it there as it goes on the air, low byte first.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern ushort SPROX_ComputeIso14443ACrc([In, Out] byte[] crc, byte[] buffer, ushort size);

        /// <summary>The same as `SPROX_ComputeIso14443ACrc`, for the CRC of ISO 14443-B and ISO 15693.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern ushort SPROX_ComputeIso14443BCrc([In, Out] byte[] crc, byte[] buffer, ushort size);

        /// <summary>Returns the number of characters before the NUL, modulo 65536. NULL has none.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern ushort SPROX_StrLen(string buffer);

        /// <summary>The same as `SPROX_StrLen`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern ushort SPROXx_StrLen(string buffer);

        /// <summary>Spells the `size` bytes of `buffer` in upper-case hexadecimal. `string` must have room for
        /// twice `size` characters and a NUL.
        ///
        /// A NULL gives MI_LIB_CALL_ERROR, even with a `size` of 0.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ArrayToString(StringBuilder @string, byte[] buffer, ushort size);

        /// <summary>The same as `SPROX_ArrayToString`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ArrayToString(StringBuilder @string, byte[] buffer, ushort size);

        /// <summary>Stores in `buffer` the `size` bytes that `string` begins with, in hexadecimal of either case.
        /// What follows them is ignored.
        ///
        /// A NULL, a shorter text or a character that is not a digit gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_StringToArray([In, Out] byte[] buffer, string @string, ushort size);

        /// <summary>The same as `SPROX_StringToArray`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_StringToArray([In, Out] byte[] buffer, string @string, ushort size);

        /// <summary>Allocates `size` bytes, not cleared, and stores their address. `SPROX_Free` releases them.
        ///
        /// A NULL `buffer` gives MI_LIB_CALL_ERROR, and a lack of memory MI_OUT_OF_MEMORY_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Malloc(ref IntPtr buffer, ushort size);

        /// <summary>The same as `SPROX_Malloc`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Malloc(ref IntPtr buffer, ushort size);

        /// <summary>Releases memory from `SPROX_Malloc`. NULL gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Free(IntPtr buffer);

        /// <summary>The same as `SPROX_Free`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Free(IntPtr buffer);

        #endregion

        #region Instances.

        /// <summary>Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern InstanceHandle SPROXx_CreateInstance();

        /// <summary>Ends the instance's waits, closes its reader and frees it. From then on its handle gives
        /// MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern void SPROXx_DestroyInstance(IntPtr rInst);

        /// <summary>Chooses, for the whole process, the instance on which functions without a handle work. NULL
        /// chooses the built-in one, which is selected at first. Nothing is opened or closed.
        ///
        /// While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern void SPROX_SelectInstance(IntPtr rInst);

        #endregion

        #region The library's name and messages.

        /// <summary>Stores the library's name and the version of the API that it offers, as `NAME M.mm`. The text
        /// has under 64 characters, and is cut to fit `len`, its NUL included.
        ///
        /// A NULL `library`, or a `len` of 0, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_GetLibrary(StringBuilder library, ushort len);

        /// <summary>The same as `SPROX_GetLibrary`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_GetLibrary(StringBuilder library, ushort len);

        /// <summary>Returns the meaning of a status, in one line of English. An unknown status gives a text with
        /// its number. The result is never NULL, stays valid for ever and must not be freed.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern IntPtr SPROX_GetErrorMessage(short status);

        /// <summary>The same as `SPROX_GetErrorMessage`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern IntPtr SPROXx_GetErrorMessage(short status);

        #endregion

        #region The trace.

        /// <summary>Starts or ends the program's own trace, for the whole process. Keys and sector trailers are
        /// masked. A trace that SPRINGPROX_LOG asks for goes on regardless.
        ///
        /// `level` is a sum of 0x02 or 0x01 (frames and retries), 0x04 (opening and closing) and 0x10
        /// (calls). `filename` is "stdout" or "CON", "stderr" or "ERR", or a file to append to. NULL, an
        /// empty name, "DLG" and a file that cannot be opened give no trace.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern void SPROX_SetVerbose(byte level, string filename);

        #endregion

        #region Why a call failed.

        /// <summary>Stores the cause of the calling thread's last failure, and its cure where there is one, as a
        /// line of English. The text is cut to fit `len`, its NUL included; 512 is ample. It is empty if no
        /// call has failed on this thread, and a call that succeeds does not clear it.
        ///
        /// A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_GetLastErrorDetail(StringBuilder text, ushort len);

        /// <summary>The same as `SPROX_GetLastErrorDetail`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_GetLastErrorDetail(StringBuilder text, ushort len);

        #endregion
    }
}
