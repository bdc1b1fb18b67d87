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

    /// <summary>See <see cref="Native.SPROX_Sim_PresentHandler"/>. Keep a reference to the delegate
    /// for as long as its card exists.</summary>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate int ApduHandler(IntPtr context, uint index, IntPtr command, ushort commandLength,
        IntPtr response, ushort responseRoom);

    /// <summary>The C API as it is. An array must be as long as its function's comment says.</summary>
    public static partial class Native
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

        #region Contact card slots. Their statuses come from the chip that drives them, and may lie below -128: -214 for a slot that is not wired, -216 for one that does not exist.

        /// <summary>SPROX_Card_PowerUp_Auto. `config` is ignored.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_PowerUp(byte slot, byte config, [In, Out] byte[] atr, ref ushort atr_len);

        /// <summary>`SPROX_Card_PowerUp` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_PowerUp(InstanceHandle rInst, byte slot, byte config, [In, Out] byte[] atr, ref ushort atr_len);

        /// <summary>Resets the card in `slot`. `*atr_len` gives the room in `atr`, where 0 means 32, and takes the
        /// ATR's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_PowerUp_Auto(byte slot, [In, Out] byte[] atr, ref ushort atr_len);

        /// <summary>`SPROX_Card_PowerUp_Auto` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_PowerUp_Auto(InstanceHandle rInst, byte slot, [In, Out] byte[] atr, ref ushort atr_len);

        /// <summary>SPROX_Card_PowerUp_Auto, with a parameter for the slot's chip.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_PowerUp_Ex(byte slot, byte options, [In, Out] byte[] atr, ref ushort atr_len);

        /// <summary>`SPROX_Card_PowerUp_Ex` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_PowerUp_Ex(InstanceHandle rInst, byte slot, byte options, [In, Out] byte[] atr, ref ushort atr_len);

        /// <summary>Cuts the power of the card in `slot`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_PowerDown(byte slot);

        /// <summary>`SPROX_Card_PowerDown` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_PowerDown(InstanceHandle rInst, byte slot);

        /// <summary>Sends an APDU to the card in `slot`, at most once; 61xx and 6Cxx are left to the caller. The
        /// response is stored as in SPROX_Function. More than 398 bytes give MI_COMMAND_OVERFLOW, and a
        /// NULL `send_buffer` with a length MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_Exchange(byte slot, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_Card_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_Exchange(InstanceHandle rInst, byte slot, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>Stores the state of `slot`. `*stat` has 0x04 if a card is present, 0x02 if it is powered, 0x01
        /// at 3 V and 0x08 in T=1. `config` takes TA1, TC1, then WI and 0, or IFSC and TB3. Every pointer
        /// may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_Status(byte slot, ref byte stat, ref byte type, [In, Out] byte[] config);

        /// <summary>`SPROX_Card_Status` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_Status(InstanceHandle rInst, byte slot, ref byte stat, ref byte type, [In, Out] byte[] config);

        /// <summary>Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_SetConfig(byte slot, byte mode, byte type);

        /// <summary>`SPROX_Card_SetConfig` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_SetConfig(InstanceHandle rInst, byte slot, byte mode, byte type);

        /// <summary>Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_GetConfig(byte slot, ref byte mode, ref byte type);

        /// <summary>`SPROX_Card_GetConfig` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_GetConfig(InstanceHandle rInst, byte slot, ref byte mode, ref byte type);

        /// <summary>Stores the version text of the slots' chip, cut to fit `len` characters with its NUL; 33 are
        /// enough. `firmware` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_GetFirmware(StringBuilder firmware, ushort len);

        /// <summary>`SPROX_Card_GetFirmware` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_GetFirmware(InstanceHandle rInst, StringBuilder firmware, ushort len);

        /// <summary>Passes a native command to the slots' chip, with the buffers and statuses of SPROX_Function.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Card_Control(byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_Card_Control` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Card_Control(InstanceHandle rInst, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        #endregion

        #region The RF field, LEDs, buzzer, pins and resets.

        /// <summary>Sets the red and green LEDs to LED_* values.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlLed(byte led_r, byte led_g);

        /// <summary>`SPROX_ControlLed` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlLed(InstanceHandle rInst, byte led_r, byte led_g);

        /// <summary>Sets the red, green and yellow LEDs to LED_* values.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlLedY(byte led_r, byte led_g, byte led_y);

        /// <summary>`SPROX_ControlLedY` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlLedY(InstanceHandle rInst, byte led_r, byte led_g, byte led_y);

        /// <summary>Sets four LEDs, each to the LED_* value in one nibble of `leds`, from red in the lowest.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlLeds(ushort leds);

        /// <summary>`SPROX_ControlLeds` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlLeds(InstanceHandle rInst, ushort leds);

        /// <summary>SPROX_ControlLeds, for `ms` milliseconds.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlLedsT(ushort leds, ushort ms);

        /// <summary>`SPROX_ControlLedsT` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlLedsT(InstanceHandle rInst, ushort leds, ushort ms);

        /// <summary>Sounds the buzzer for `time_ms` milliseconds, and returns at once; 0 stops it.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlBuzzer(ushort time_ms);

        /// <summary>`SPROX_ControlBuzzer` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlBuzzer(InstanceHandle rInst, ushort time_ms);

        /// <summary>Reads the MODE pin. One byte is stored, also where BOOL is wider, so clear `*in_value` first.
        /// NULL gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlReadModeIO(ref byte in_value);

        /// <summary>`SPROX_ControlReadModeIO` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlReadModeIO(InstanceHandle rInst, ref byte in_value);

        /// <summary>Makes the USER pin an input, and reads it. One byte is stored, also where BOOL is wider, so
        /// clear `*in_value` first. NULL gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlReadUserIO(ref byte in_value);

        /// <summary>`SPROX_ControlReadUserIO` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlReadUserIO(InstanceHandle rInst, ref byte in_value);

        /// <summary>Makes the USER pin an output, at this level.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlWriteUserIO([MarshalAs(UnmanagedType.U1)] bool out_value);

        /// <summary>`SPROX_ControlWriteUserIO` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlWriteUserIO(InstanceHandle rInst, [MarshalAs(UnmanagedType.U1)] bool out_value);

        /// <summary>SPROX_ControlWriteUserIO if `is_output`, and `in_value` may then be NULL; else
        /// SPROX_ControlReadUserIO. It comes from the older DLLs.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlUserIO([MarshalAs(UnmanagedType.U1)] bool is_output, [MarshalAs(UnmanagedType.U1)] bool out_value, ref byte in_value);

        /// <summary>`SPROX_ControlUserIO` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlUserIO(InstanceHandle rInst, [MarshalAs(UnmanagedType.U1)] bool is_output, [MarshalAs(UnmanagedType.U1)] bool out_value, ref byte in_value);

        /// <summary>Turns the RF field off (0), so that cards lose their state, or on (1). A larger value cuts it
        /// for that many milliseconds (inferred). A search or a selection turns it on again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlRF(byte param);

        /// <summary>`SPROX_ControlRF` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlRF(InstanceHandle rInst, byte param);

        /// <summary>Selects a CFG_MODE_* RF mode. Nothing is sent if it is known to be in force. Card functions
        /// select their own mode. Under SPRINGPROX_COMPAT, `mode` is in the numbering of the 1.52 DLL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_SetConfig(byte mode);

        /// <summary>`SPROX_SetConfig` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_SetConfig(InstanceHandle rInst, byte mode);

        /// <summary>Makes the library take `mode` to be in force, without telling the coupler; 0 means unknown.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Debug_SetApiConfig(byte mode);

        /// <summary>`SPROX_Debug_SetApiConfig` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Debug_SetApiConfig(InstanceHandle rInst, byte mode);

        /// <summary>Resets the RF interface, which returns to ISO 14443-A.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderRestart();

        /// <summary>`SPROX_ReaderRestart` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderRestart(InstanceHandle rInst);

        /// <summary>Restarts the reader, which loses its RAM keys. The next call connects to it again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderReset();

        /// <summary>`SPROX_ReaderReset` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderReset(InstanceHandle rInst);

        /// <summary>Calibrates or sets up low-power card detection (inferred). Action 1 ignores the buffer. For any
        /// other, a negative size, or a NULL `buffer` with a size, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderLpcd(byte action, [In, Out] byte[] buffer, int buffer_size);

        /// <summary>`SPROX_ReaderLpcd` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderLpcd(InstanceHandle rInst, byte action, [In, Out] byte[] buffer, int buffer_size);

        /// <summary>Stores the delay before the card's last frame, in the coupler's own unit. `Fdt` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderFdt(ref uint Fdt);

        /// <summary>`SPROX_ReaderFdt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderFdt(InstanceHandle rInst, ref uint Fdt);

        /// <summary>Writes a register of the RF chip.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_WriteRCRegister(byte reg, byte value);

        /// <summary>`SPROX_WriteRCRegister` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_WriteRCRegister(InstanceHandle rInst, byte reg, byte value);

        #endregion

        #region Finding a card of any protocol.

        /// <summary>Looks once for a card in the PROTO_* protocols `want_protos`, and leaves it selected. No card
        /// gives MI_NOTAGERR. Every pointer may be NULL.
        ///
        /// `*uidlen` gives the room in `uid`, where 0 to 3 or NULL means 10, and takes the UID's length. It
        /// need be set only once: a length that the last find into the same `uid` left there stands for the
        /// room given before. A UID that does not fit gives MI_RESPONSE_OVERFLOW, with `*got_proto` and
        /// `*uidlen` set.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Find(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen);

        /// <summary>`SPROX_Find` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Find(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen);

        /// <summary>SPROX_Find, which also fetches the card's protocol bytes unless `info` is NULL: ATQA and SAK
        /// for type A, the ATQB for type B, REPGEN for Innovatron. `*infolen` gives the room, and takes
        /// their length: 0 if there are none or they do not fit. A NULL `infolen` stands for 32 bytes, and
        /// under the setting COMPAT for none.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindEx(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, [In, Out] byte[] info, ref byte infolen);

        /// <summary>`SPROX_FindEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindEx(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, [In, Out] byte[] info, ref byte infolen);

        /// <summary>Waits for a card, looking every `interval_ms`, with the outputs of SPROX_Find. Gives MI_QUIT
        /// after `timeout_s` (0xFFFF is never), or when another thread calls SPROX_FindWaitCancel or
        /// closes the reader. Meanwhile another thread may set the LEDs and sound the buzzer. Before
        /// firmware 1.54, gives MI_FUNCTION_NOT_AVAILABLE.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindWait(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, ushort timeout_s, ushort interval_ms);

        /// <summary>`SPROX_FindWait` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindWait(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, ushort timeout_s, ushort interval_ms);

        /// <summary>SPROX_FindWait, with the outputs of SPROX_FindEx.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindWaitEx(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, [In, Out] byte[] info, ref byte infolen, ushort timeout_s, ushort interval_ms);

        /// <summary>`SPROX_FindWaitEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindWaitEx(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, [In, Out] byte[] info, ref byte infolen, ushort timeout_s, ushort interval_ms);

        /// <summary>SPROX_FindWait in the coupler's power-saving mode, in which it does not listen. A cancel ends
        /// the call, but other calls then give MI_POLLING until a card comes or `timeout_s` has passed.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindLpcd(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, ushort timeout_s);

        /// <summary>`SPROX_FindLpcd` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindLpcd(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, ushort timeout_s);

        /// <summary>SPROX_FindLpcd, with the outputs of SPROX_FindEx. `forced_pulses` adds a real look now and then
        /// to the low-power detection (inferred).</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindLpcdEx(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, [In, Out] byte[] info, ref byte infolen, ushort timeout_s, [MarshalAs(UnmanagedType.U1)] bool forced_pulses);

        /// <summary>`SPROX_FindLpcdEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindLpcdEx(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, [In, Out] byte[] info, ref byte infolen, ushort timeout_s, [MarshalAs(UnmanagedType.U1)] bool forced_pulses);

        /// <summary>Ends the wait that another thread is in, which then gives MI_QUIT; a later wait is not
        /// affected. If no thread is waiting, tells the coupler to stop polling and returns its status.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindWaitCancel();

        /// <summary>`SPROX_FindWaitCancel` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindWaitCancel(InstanceHandle rInst);

        #endregion

        #region The Sagem MorphoSmart fingerprint module.

        /// <summary>Powers the module up, and stores its three descriptions. Each buffer holds 256 characters, and
        /// may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MSO_Open(StringBuilder mso_product, StringBuilder mso_firmware, StringBuilder mso_sensor);

        /// <summary>`SPROX_MSO_Open` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MSO_Open(InstanceHandle rInst, StringBuilder mso_product, StringBuilder mso_firmware, StringBuilder mso_sensor);

        /// <summary>Powers the module down.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MSO_Close();

        /// <summary>`SPROX_MSO_Close` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MSO_Close(InstanceHandle rInst);

        /// <summary>Sends the module a message of up to 1039 bytes, or for NULL none, and waits `timeout`
        /// milliseconds for its next one. With a NULL `async`, reports of progress are skipped; otherwise
        /// each is handed over with `*async` set to 1, and the caller asks again with no message.
        ///
        /// `*recv_len` gives the room in `recv_buffer` and takes the message's length. A longer message
        /// fills the buffer and gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; with it, a NULL
        /// `recv_len` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MSO_Exchange(byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, uint timeout, ref byte async);

        /// <summary>`SPROX_MSO_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MSO_Exchange(InstanceHandle rInst, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, uint timeout, ref byte async);

        #endregion

        #region ICODE1.

        /// <summary>Selects a card, and stores its UID. `afi` is ignored. No card gives MI_NOTAGERR, and a NULL
        /// `snr` MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ICode1_SelectAny(byte afi, [In, Out] byte[] snr);

        /// <summary>`SPROX_ICode1_SelectAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ICode1_SelectAny(InstanceHandle rInst, byte afi, [In, Out] byte[] snr);

        /// <summary>Reads `count` blocks of 4 bytes from the one card in the field. `*datalen` gives the room in
        /// `data` and takes the length; too little room gives MI_RESPONSE_OVERFLOW. `data` may be NULL;
        /// with it, a NULL `datalen` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ICode1_UnselectedRead(byte addr, byte count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_ICode1_UnselectedRead` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ICode1_UnselectedRead(InstanceHandle rInst, byte addr, byte count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>The same as SPROX_ICode1_SelectAny. Under SPRINGPROX_COMPAT, `afi` says whether to use the fast
        /// mode.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_I1_SelectAny(byte afi, [In, Out] byte[] snr);

        /// <summary>`SPROX_I1_SelectAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_I1_SelectAny(InstanceHandle rInst, byte afi, [In, Out] byte[] snr);

        /// <summary>The same as SPROX_ICode1_UnselectedRead.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_I1_Read(byte addr, byte count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_I1_Read` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_I1_Read(InstanceHandle rInst, byte addr, byte count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>Sends nothing and gives MI_UNKNOWN_FUNCTION, as the vendor's current library does. Under
        /// SPRINGPROX_COMPAT it writes the block, as SPROX_ICode1_WriteBlock always does.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_I1_Write(byte addr, [In, Out] byte[] data);

        /// <summary>`SPROX_I1_Write` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_I1_Write(InstanceHandle rInst, byte addr, [In, Out] byte[] data);

        /// <summary>Halts the selected card.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_I1_Halt();

        /// <summary>`SPROX_I1_Halt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_I1_Halt(InstanceHandle rInst);

        #endregion

        #region Innovatron, the radio protocol of early Calypso cards.

        /// <summary>Looks for a card. No card gives MI_NOTAGERR. `*atrlen` gives the room in `atr`, where 0 or NULL
        /// means 32, and takes the ATR's length; too little room gives MI_RESPONSE_OVERFLOW, with `uid`
        /// filled. Every pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Bi_Apgen([In, Out] byte[] uid, [In, Out] byte[] atr, ref byte atrlen);

        /// <summary>`SPROX_Bi_Apgen` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Bi_Apgen(InstanceHandle rInst, [In, Out] byte[] uid, [In, Out] byte[] atr, ref byte atrlen);

        /// <summary>Opens a session with the card that has this UID, or for NULL with the last card.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Bi_Attrib([In, Out] byte[] uid);

        /// <summary>`SPROX_Bi_Attrib` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Bi_Attrib(InstanceHandle rInst, [In, Out] byte[] uid);

        /// <summary>Sends an APDU in that session, with the buffers and statuses of SPROX_Tcl_Exchange.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Bi_Exchange(byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_Bi_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Bi_Exchange(InstanceHandle rInst, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>Ends the session.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Bi_Disc();

        /// <summary>`SPROX_Bi_Disc` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Bi_Disc(InstanceHandle rInst);

        /// <summary>Switches the Calypso SAM in a contact slot to its fast bit rate.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Bi_SamFastSpeed(byte card_slot);

        /// <summary>`SPROX_Bi_SamFastSpeed` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Bi_SamFastSpeed(InstanceHandle rInst, byte card_slot);

        #endregion

        #region Mifare Classic counters. `snr` and the keys are as in SPROX_MifStReadBlock.

        /// <summary>Reads the counter in `block`. A block in another format gives MI_VALUEERR. `snr`, `value` and
        /// `key_val` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadCounter(byte[] snr, byte block, ref int value, byte[] key_val);

        /// <summary>`SPROX_MifStReadCounter` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadCounter(InstanceHandle rInst, byte[] snr, byte block, ref int value, byte[] key_val);

        /// <summary>SPROX_MifStReadCounter with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadCounter2(byte[] snr, byte block, ref int value, byte key_idx);

        /// <summary>`SPROX_MifStReadCounter2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadCounter2(InstanceHandle rInst, byte[] snr, byte block, ref int value, byte key_idx);

        /// <summary>Formats `block` as a counter that holds `value`, by SPROX_MifStWriteBlock.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteCounter(byte[] snr, byte block, int value, byte[] key_val);

        /// <summary>`SPROX_MifStWriteCounter` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteCounter(InstanceHandle rInst, byte[] snr, byte block, int value, byte[] key_val);

        /// <summary>SPROX_MifStWriteCounter with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteCounter2(byte[] snr, byte block, int value, byte key_idx);

        /// <summary>`SPROX_MifStWriteCounter2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteCounter2(InstanceHandle rInst, byte[] snr, byte block, int value, byte key_idx);

        /// <summary>Subtracts `step` from the counter in `block`, at most once. `snr` and `key_val` may be NULL.
        ///
        /// MI_OK means that it ran. After a link error, or if the card left (MI_NOTAGERR), it may have run:
        /// read the counter before trying again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStDecrementCounter(byte[] snr, byte block, uint step, byte[] key_val);

        /// <summary>`SPROX_MifStDecrementCounter` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStDecrementCounter(InstanceHandle rInst, byte[] snr, byte block, uint step, byte[] key_val);

        /// <summary>SPROX_MifStDecrementCounter with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStDecrementCounter2(byte[] snr, byte block, uint step, byte key_idx);

        /// <summary>`SPROX_MifStDecrementCounter2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStDecrementCounter2(InstanceHandle rInst, byte[] snr, byte block, uint step, byte key_idx);

        /// <summary>Adds `step` to the counter in `block`, as SPROX_MifStDecrementCounter subtracts it.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStIncrementCounter(byte[] snr, byte block, uint step, byte[] key_val);

        /// <summary>`SPROX_MifStIncrementCounter` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStIncrementCounter(InstanceHandle rInst, byte[] snr, byte block, uint step, byte[] key_val);

        /// <summary>SPROX_MifStIncrementCounter with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStIncrementCounter2(byte[] snr, byte block, uint step, byte key_idx);

        /// <summary>`SPROX_MifStIncrementCounter2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStIncrementCounter2(InstanceHandle rInst, byte[] snr, byte block, uint step, byte key_idx);

        /// <summary>Copies the counter in `src_block` to `dst_block`, in the same sector. `snr` and `key_val` may be
        /// NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStRestoreCounter(byte[] snr, byte src_block, byte dst_block, byte[] key_val);

        /// <summary>`SPROX_MifStRestoreCounter` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStRestoreCounter(InstanceHandle rInst, byte[] snr, byte src_block, byte dst_block, byte[] key_val);

        /// <summary>SPROX_MifStRestoreCounter with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStRestoreCounter2(byte[] snr, byte src_block, byte dst_block, byte key_idx);

        /// <summary>`SPROX_MifStRestoreCounter2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStRestoreCounter2(InstanceHandle rInst, byte[] snr, byte src_block, byte dst_block, byte key_idx);

        /// <summary>Decrements (`opcode` 0xC0), increments (0xC1) or copies (0xC2) the counter in `src_bloc`, and
        /// puts the result in `dst_bloc`, at most once. `snr` and `key` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStCounterOperation(byte[] snr, byte opcode, byte src_bloc, uint value, byte dst_bloc, byte[] key);

        /// <summary>`SPROX_MifStCounterOperation` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStCounterOperation(InstanceHandle rInst, byte[] snr, byte opcode, byte src_bloc, uint value, byte dst_bloc, byte[] key);

        /// <summary>SPROX_MifStCounterOperation with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStCounterOperation2(byte[] snr, byte opcode, byte src_bloc, uint value, byte dst_bloc, byte key_idx);

        /// <summary>`SPROX_MifStCounterOperation2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStCounterOperation2(InstanceHandle rInst, byte[] snr, byte opcode, byte src_bloc, uint value, byte dst_bloc, byte key_idx);

        /// <summary>SPROX_MifStCounterOperation in the current authentication. `value` holds the amount, low byte
        /// first; NULL gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStValue(byte dd_mode, byte addr, [In, Out] byte[] value, byte trans_addr);

        /// <summary>`SPROX_MifStValue` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStValue(InstanceHandle rInst, byte dd_mode, byte addr, [In, Out] byte[] value, byte trans_addr);

        #endregion

        #region Mifare Classic keys and authentication. An `auth_mode` is 0x60 for key A and 0x61 for key B.

        /// <summary>Stores a key in the reader: number 0 to 15 in its EEPROM, or 0 to 3 in its RAM. The library
        /// loads RAM keys again if the same coupler restarts.
        ///
        /// `key_type` is 'A', 'a', 0 or 0x60 for an A key, and 'B', 'b' or 1 for a B key. Note that 0x61 is
        /// 'a'. Another type or number, or a NULL key, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifLoadKey([MarshalAs(UnmanagedType.U1)] bool eeprom, byte key_type, byte key_offset, byte[] key_val);

        /// <summary>`SPROX_MifLoadKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifLoadKey(InstanceHandle rInst, [MarshalAs(UnmanagedType.U1)] bool eeprom, byte key_type, byte key_offset, byte[] key_val);

        /// <summary>SPROX_MifLoadKey by index: MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A or MIF_KEY_B, plus the
        /// key's number.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifLoadKeyEx(byte key_idx, byte[] key_val);

        /// <summary>`SPROX_MifLoadKeyEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifLoadKeyEx(InstanceHandle rInst, byte key_idx, byte[] key_val);

        /// <summary>Stores a key in EEPROM. `key_type` (0x60 or 0x61) and `key_offset` (0 to 15) go to the coupler
        /// unchecked. A NULL key gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifLoadKeyE2(byte key_type, byte key_offset, byte[] key_data);

        /// <summary>`SPROX_MifLoadKeyE2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifLoadKeyE2(InstanceHandle rInst, byte key_type, byte key_offset, byte[] key_data);

        /// <summary>Stores key `key_offset` (0 to 3) of type 0x60 or 0x61 in RAM. Another type or number, or a NULL
        /// key, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifLoadKeyRam(byte key_type, byte key_offset, byte[] key_data);

        /// <summary>`SPROX_MifLoadKeyRam` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifLoadKeyRam(InstanceHandle rInst, byte key_type, byte key_offset, byte[] key_data);

        /// <summary>Authenticates for the sector of `block` with this key, for SPROX_MifRead, SPROX_MifWrite and
        /// SPROX_MifStValue. A NULL `snr` means the UID last selected. A wrong key gives MI_AUTHERR, and
        /// the card must then be selected again; a NULL key gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStAuthKey(byte auth_mode, byte[] snr, byte[] key_val, byte block);

        /// <summary>`SPROX_MifStAuthKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStAuthKey(InstanceHandle rInst, byte auth_mode, byte[] snr, byte[] key_val, byte block);

        /// <summary>SPROX_MifStAuthKey with the stored key `key_idx`. For a RAM key, `snr` is selected again first.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStAuthKey2(byte[] snr, byte key_idx, byte block);

        /// <summary>`SPROX_MifStAuthKey2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStAuthKey2(InstanceHandle rInst, byte[] snr, byte key_idx, byte block);

        /// <summary>SPROX_MifStAuthKey with EEPROM key number `key_sector`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStAuthE2(byte auth_mode, byte[] snr, byte key_sector, byte block);

        /// <summary>`SPROX_MifStAuthE2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStAuthE2(InstanceHandle rInst, byte auth_mode, byte[] snr, byte key_sector, byte block);

        /// <summary>SPROX_MifStAuthKey with RAM key number `key_sector`. A number over 3, or another mode, gives
        /// MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStAuthRam(byte auth_mode, byte key_sector, byte block);

        /// <summary>`SPROX_MifStAuthRam` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStAuthRam(InstanceHandle rInst, byte auth_mode, byte key_sector, byte block);

        /// <summary>Stores the index of the key that last worked, or MIF_CODED_KEY plus MIF_KEY_A or MIF_KEY_B for a
        /// key that was passed by value. `info` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifLastAuthKey(ref byte info);

        /// <summary>`SPROX_MifLastAuthKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifLastAuthKey(InstanceHandle rInst, ref byte info);

        #endregion

        #region Mifare Classic and Ultralight memory. `snr` is the 4-byte UID of a card to select again first, or NULL for the selected card, which is the only way to reach one with a longer UID.

        /// <summary>Reads four Ultralight or NTAG pages from `addr` on, or a Classic block in the current
        /// authentication. `snr` and `data` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifRead(byte[] snr, byte addr, [In, Out] byte[] data);

        /// <summary>`SPROX_MifRead` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifRead(InstanceHandle rInst, byte[] snr, byte addr, [In, Out] byte[] data);

        /// <summary>Writes a Classic block in the current authentication, with no check of a trailer's access bits;
        /// an Ultralight keeps the first 4 bytes. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifWrite(byte[] snr, byte addr, byte[] data);

        /// <summary>`SPROX_MifWrite` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifWrite(InstanceHandle rInst, byte[] snr, byte addr, byte[] data);

        /// <summary>Writes one Ultralight or NTAG page. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifWrite4(byte[] snr, byte addr, byte[] data);

        /// <summary>`SPROX_MifWrite4` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifWrite4(InstanceHandle rInst, byte[] snr, byte addr, byte[] data);

        /// <summary>Authenticates and reads one block. `key_val` is tried as key A and as key B; NULL tries the keys
        /// stored in the reader. `snr` may be NULL.
        ///
        /// Gives MI_AUTHERR if no key works, MI_NOTAGERR if the card has gone, and MI_LIB_CALL_ERROR for a
        /// NULL `data`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadBlock(byte[] snr, byte block, [In, Out] byte[] data, byte[] key_val);

        /// <summary>`SPROX_MifStReadBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadBlock(InstanceHandle rInst, byte[] snr, byte block, [In, Out] byte[] data, byte[] key_val);

        /// <summary>SPROX_MifStReadBlock with one stored key: `key_idx` is MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A
        /// or MIF_KEY_B, plus its number. `data` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadBlock2(byte[] snr, byte block, [In, Out] byte[] data, byte key_idx);

        /// <summary>`SPROX_MifStReadBlock2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadBlock2(InstanceHandle rInst, byte[] snr, byte block, [In, Out] byte[] data, byte key_idx);

        /// <summary>Authenticates and writes one block, at most once, with the keys and statuses of
        /// SPROX_MifStReadBlock. A trailer whose access bits contradict themselves would lock its sector
        /// for good, and gives MI_WRONG_PARAMETER unless a setting allows it.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteBlock(byte[] snr, byte block, byte[] data, byte[] key_val);

        /// <summary>`SPROX_MifStWriteBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteBlock(InstanceHandle rInst, byte[] snr, byte block, byte[] data, byte[] key_val);

        /// <summary>SPROX_MifStWriteBlock with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteBlock2(byte[] snr, byte block, byte[] data, byte key_idx);

        /// <summary>`SPROX_MifStWriteBlock2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteBlock2(InstanceHandle rInst, byte[] snr, byte block, byte[] data, byte key_idx);

        /// <summary>Reads a sector without its trailer, with the keys and statuses of SPROX_MifStReadBlock. `data`
        /// takes 48 bytes, or 240 from sector 32 on.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadSector(byte[] snr, byte sector, [In, Out] byte[] data, byte[] key_val);

        /// <summary>`SPROX_MifStReadSector` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadSector(InstanceHandle rInst, byte[] snr, byte sector, [In, Out] byte[] data, byte[] key_val);

        /// <summary>SPROX_MifStReadSector with the stored key `key_idx`. `data` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadSector2(byte[] snr, byte sector, [In, Out] byte[] data, byte key_idx);

        /// <summary>`SPROX_MifStReadSector2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadSector2(InstanceHandle rInst, byte[] snr, byte sector, [In, Out] byte[] data, byte key_idx);

        /// <summary>Writes a sector without its trailer, at most once, with the keys and statuses of
        /// SPROX_MifStReadBlock. `data` holds 48 bytes, or 240 from sector 32 on; block 0 is skipped.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteSector(byte[] snr, byte sector, byte[] data, byte[] key_val);

        /// <summary>`SPROX_MifStWriteSector` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteSector(InstanceHandle rInst, byte[] snr, byte sector, byte[] data, byte[] key_val);

        /// <summary>SPROX_MifStWriteSector with the stored key `key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteSector2(byte[] snr, byte sector, byte[] data, byte key_idx);

        /// <summary>`SPROX_MifStWriteSector2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteSector2(InstanceHandle rInst, byte[] snr, byte sector, byte[] data, byte key_idx);

        /// <summary>Reads the sectors of a 1K whose bits are set in `*sectors`, with the stored keys. `data` has 768
        /// bytes, with sector n at 48 times n. Sectors that no key opens are skipped, and `*sectors`
        /// becomes the mask of those read. A NULL `sectors` or `data` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStReadTag768(byte[] snr, ref ushort sectors, [In, Out] byte[] data);

        /// <summary>`SPROX_MifStReadTag768` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStReadTag768(InstanceHandle rInst, byte[] snr, ref ushort sectors, [In, Out] byte[] data);

        /// <summary>Writes sectors as SPROX_MifStReadTag768 reads them.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStWriteTag768(byte[] snr, ref ushort sectors, byte[] data);

        /// <summary>`SPROX_MifStWriteTag768` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStWriteTag768(InstanceHandle rInst, byte[] snr, ref ushort sectors, byte[] data);

        /// <summary>Gives a sector new keys and access conditions, under `old_key_val`, or for NULL the stored keys.
        /// `ac0` to `ac2` are the ACC_BLOCK_* conditions of its data, and `ac3` the ACC_AUTH_* one of its
        /// trailer, whose byte 9 becomes 0. A NULL new key stands for A0A1A2A3A4A5 or B0B1B2B3B4B5. `snr`
        /// may be NULL. A sector over 39 gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStUpdateAccessBlock(byte[] snr, byte sect, byte[] old_key_val, byte[] new_key_A, byte[] new_key_B, byte ac0, byte ac1, byte ac2, byte ac3);

        /// <summary>`SPROX_MifStUpdateAccessBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStUpdateAccessBlock(InstanceHandle rInst, byte[] snr, byte sect, byte[] old_key_val, byte[] new_key_A, byte[] new_key_B, byte ac0, byte ac1, byte ac2, byte ac3);

        /// <summary>SPROX_MifStUpdateAccessBlock under the stored key `old_key_idx`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStUpdateAccessBlock2(byte[] snr, byte sect, byte old_key_idx, byte[] new_key_A, byte[] new_key_B, byte ac0, byte ac1, byte ac2, byte ac3);

        /// <summary>`SPROX_MifStUpdateAccessBlock2` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStUpdateAccessBlock2(InstanceHandle rInst, byte[] snr, byte sect, byte old_key_idx, byte[] new_key_A, byte[] new_key_B, byte ac0, byte ac1, byte ac2, byte ac3);

        #endregion

        #region Selecting a Mifare card.

        /// <summary>The same as SPROX_A_Request.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStRequest(byte req_code, [In, Out] byte[] atq);

        /// <summary>`SPROX_MifStRequest` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStRequest(InstanceHandle rInst, byte req_code, [In, Out] byte[] atq);

        /// <summary>The same as SPROX_A_RequestAny.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStRequestAny([In, Out] byte[] atq);

        /// <summary>`SPROX_MifStRequestAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStRequestAny(InstanceHandle rInst, [In, Out] byte[] atq);

        /// <summary>The same as SPROX_A_RequestIdle.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStRequestIdle([In, Out] byte[] atq);

        /// <summary>`SPROX_MifStRequestIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStRequestIdle(InstanceHandle rInst, [In, Out] byte[] atq);

        /// <summary>Activates one type A card, even a halted one. Only the UID's own 4, 7 or 10 bytes go to `snr`.
        /// No card gives MI_NOTAGERR, and a NULL pointer MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStSelectAny([In, Out] byte[] snr, [In, Out] byte[] atq, [In, Out] byte[] sak);

        /// <summary>`SPROX_MifStSelectAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStSelectAny(InstanceHandle rInst, [In, Out] byte[] snr, [In, Out] byte[] atq, [In, Out] byte[] sak);

        /// <summary>SPROX_MifStSelectAny for cards that are not halted. Every pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStSelectIdle([In, Out] byte[] snr, [In, Out] byte[] atq, [In, Out] byte[] sak);

        /// <summary>`SPROX_MifStSelectIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStSelectIdle(InstanceHandle rInst, [In, Out] byte[] snr, [In, Out] byte[] atq, [In, Out] byte[] sak);

        /// <summary>Wakes and selects the card with this 4-byte UID, or for NULL the last card. Gives MI_NOTAGERR if
        /// it has gone.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStSelectAgain(byte[] snr);

        /// <summary>`SPROX_MifStSelectAgain` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStSelectAgain(InstanceHandle rInst, byte[] snr);

        /// <summary>The same as SPROX_A_Halt.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifStHalt();

        /// <summary>`SPROX_MifStHalt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifStHalt(InstanceHandle rInst);

        #endregion

        #region NFC initiator (ISO 18092).

        /// <summary>Exchanges up to 256 bytes with the active target `did`, with the buffers and statuses of
        /// SPROX_Tcl_Exchange. No pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NfcI_Exchange(byte did, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_NfcI_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NfcI_Exchange(InstanceHandle rInst, byte did, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command that activates a target is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NfcI_Atr(byte did, byte[] gi, ushort gi_len, [In, Out] byte[] nfcid3t, [In, Out] byte[] gt, ref ushort gt_len);

        /// <summary>`SPROX_NfcI_Atr` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NfcI_Atr(InstanceHandle rInst, byte did, byte[] gi, ushort gi_len, [In, Out] byte[] nfcid3t, [In, Out] byte[] gt, ref ushort gt_len);

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command that deselects a target is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NfcI_Dsl(byte did);

        /// <summary>`SPROX_NfcI_Dsl` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NfcI_Dsl(InstanceHandle rInst, byte did);

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command that releases a target is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NfcI_Rls(byte did);

        /// <summary>`SPROX_NfcI_Rls` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NfcI_Rls(InstanceHandle rInst, byte did);

        #endregion

        #region Opening and closing a reader.

        /// <summary>Opens the reader on `device`: a port such as "COM3" or "/dev/ttyUSB0", "USB", "TCP:host",
        /// "socket:host:port", any of those after "inside:" or "rss:", "pcsc:" for a PC/SC reader, or
        /// "sim:" for the emulator. NULL, "" and "auto" look for a reader. A reader that is open under
        /// that name stays open; any other is closed first.
        ///
        /// Gives MI_SER_ACCESS_ERR if the port is missing, forbidden or in use, or if no reader is
        /// detected; MI_SER_NORESP_ERR if nothing answers on it; MI_READER_NAME_INVALID or
        /// MI_READER_CONNECT_FAILED for a bad name or an unreachable host; and MI_LIB_CALL_ERROR for a bad
        /// setting. SPROX_GetLastErrorDetail says which.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderOpen(string device);

        /// <summary>`SPROX_ReaderOpen` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderOpen(InstanceHandle rInst, string device);

        /// <summary>SPROX_ReaderOpen with no name: looks for a reader, unless one is open.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderOpenAuto();

        /// <summary>`SPROX_ReaderOpenAuto` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderOpenAuto(InstanceHandle rInst);

        /// <summary>Closes the reader, after ending any wait of another thread. The RF field stays as it is.
        /// Always gives MI_OK, even if no reader is open.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderClose();

        /// <summary>`SPROX_ReaderClose` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderClose(InstanceHandle rInst);

        /// <summary>Turns the RF field off, or cuts the coupler's power where it is wired for that. The port stays
        /// the program's. Gives MI_SER_ACCESS_ERR if no reader is open.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderDeactivate();

        /// <summary>`SPROX_ReaderDeactivate` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderDeactivate(InstanceHandle rInst);

        /// <summary>Undoes SPROX_ReaderDeactivate. Gives MI_SER_ACCESS_ERR if no reader is open, or if the coupler
        /// does not come back, in which case it is closed.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderActivate();

        /// <summary>`SPROX_ReaderActivate` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderActivate(InstanceHandle rInst);

        /// <summary>Chooses the coupler on an RS-485 bus, before or after the open; 0 means the broadcast address.
        /// Nothing is sent, and the choice outlives a close.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderSelectAddress(byte address);

        /// <summary>`SPROX_ReaderSelectAddress` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderSelectAddress(InstanceHandle rInst, byte address);

        /// <summary>Stores the name of the device last opened, which is empty at first, cut to fit `len`
        /// characters with its NUL. A NULL `device`, or a `len` of 0, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetDevice(StringBuilder device, ushort len);

        /// <summary>`SPROX_ReaderGetDevice` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetDevice(InstanceHandle rInst, StringBuilder device, ushort len);

        /// <summary>Stores the framing, the speed and the RS-485 option of the last connection, as
        /// SPROX_SETTINGS_* bits; 0 before any. An INSIDE or RSS reader counts as the Fast framing, and any
        /// speed from 115200 up sets the speed bit. `settings` may be NULL. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetDeviceSettings(ref uint settings);

        /// <summary>`SPROX_ReaderGetDeviceSettings` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetDeviceSettings(InstanceHandle rInst, ref uint settings);

        /// <summary>Restricts the next connections of every instance: to the framing in the SPROX_SETTINGS_* bits
        /// if SPROX_SETTINGS_FORCE_PROTOCOL is among them, and to their speed with
        /// SPROX_SETTINGS_FORCE_BAUDRATE. SPROX_SETTINGS_FORCE_CHANNEL_RS485 has RTS drive the line.
        /// Nothing is sent, and the result is MI_OK.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderSetDeviceSettings(uint settings);

        /// <summary>`SPROX_ReaderSetDeviceSettings` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderSetDeviceSettings(InstanceHandle rInst, uint settings);

        #endregion

        #region For programs written for the Philips Pegoda reader: cards. These calls work on the selected instance. Any output may be NULL; a NULL input gives MI_LIB_CALL_ERROR unless it says otherwise.

        /// <summary>Sends `req_code`, 0x26 (REQA) or 0x52 (WUPA), and stores the ATQA. No card gives MI_NOTAGERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccRequest(byte req_code, [In, Out] byte[] atq);

        /// <summary>Mf500PiccRequest, without its fallback for the CSB3.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccCommonRequest(byte req_code, [In, Out] byte[] atq);

        /// <summary>Mf500PiccCascAnticoll at the first level.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccAnticoll(byte bcnt, [In, Out] byte[] snr);

        /// <summary>Runs anticollision at the cascade level 0x93, 0x95 or 0x97, and stores that part of the UID,
        /// which starts with 0x88 if another level follows. `bcnt` is normally 0.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccCascAnticoll(byte select_code, byte bcnt, [In, Out] byte[] snr);

        /// <summary>Mf500PiccCascSelect at the first level.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccSelect(byte[] snr, ref byte sak);

        /// <summary>Selects that part of the UID at a cascade level. The SAK has 0x04 if another level follows.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccCascSelect(byte sel_code, byte[] snr, ref byte sak);

        /// <summary>Activates a card that is not halted; `br` 0 is 106 kbit/s. Only the UID's own 4, 7 or 10 bytes
        /// go to `uid`, whatever `*uid_len` held.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccActivateIdle(byte br, [In, Out] byte[] atq, ref byte sak, [In, Out] byte[] uid, ref byte uid_len);

        /// <summary>Wakes and selects the card whose UID is the `uid_len` bytes of `uid`. Gives MI_NOTAGERR if it is
        /// absent.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccActivateWakeup(byte br, [In, Out] byte[] atq, ref byte sak, byte[] uid, byte uid_len);

        /// <summary>The same as SPROX_A_Halt.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccHalt();

        /// <summary>Turns a key into the form that Mf500PiccAuthKey takes. It needs no reader. Neither pointer may
        /// be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500HostCodeKey([In, Out] byte[] uncoded, [In, Out] byte[] coded);

        /// <summary>The same as SPROX_MifLoadKeyE2.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PcdLoadKeyE2(byte key_type, byte sector, [In, Out] byte[] uncoded_keys);

        /// <summary>Stores key number `sector` (0 to 3) of type 0x60 or 0x61 in RAM.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PcdLoadKeyRam(byte key_type, byte sector, [In, Out] byte[] uncoded_keys);

        /// <summary>Mf500PiccAuthE2 with the UID last selected.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccAuth(byte auth_mode, byte key_sector, byte block);

        /// <summary>The same as SPROX_MifStAuthE2; `snr` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccAuthE2(byte auth_mode, [In, Out] byte[] snr, byte key_sector, byte block);

        /// <summary>The same as SPROX_MifStAuthRam.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccAuthRam(byte auth_mode, byte key_sector, byte block);

        /// <summary>SPROX_MifStAuthKey with a key from Mf500HostCodeKey; `snr` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccAuthKey(byte auth_mode, byte[] snr, [In, Out] byte[] keys, byte block);

        /// <summary>Reads a block in the current authentication, or four Ultralight pages.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccRead(byte addr, [In, Out] byte[] data);

        /// <summary>Sends the card `cmd` and `addr`, and stores `datalen` bytes of its answer. Fewer give
        /// MI_WRONG_LENGTH.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccCommonRead(byte cmd, byte addr, byte datalen, [In, Out] byte[] data);

        /// <summary>Writes a block in the current authentication, at most once, with no check of its contents.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccWrite(byte addr, [In, Out] byte[] data);

        /// <summary>Writes one Ultralight page, at most once.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccWrite4(byte addr, [In, Out] byte[] data);

        /// <summary>Sends the card `cmd`, `addr` and `datalen` bytes, at most once. `data` may be NULL for none.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccCommonWrite(byte cmd, byte addr, byte datalen, [In, Out] byte[] data);

        /// <summary>The same as SPROX_MifStValue.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccValue(byte dd_mode, byte addr, [In, Out] byte[] value, byte trans_addr);

        /// <summary>Mf500PiccValue with no transfer, for cards that store the result by themselves. A Mifare Classic
        /// keeps its value.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccValueDebit(byte dd_mode, byte addr, [In, Out] byte[] value);

        /// <summary>SPROX_A_Exchange, in which a `timeout` over 0xFFFF counts as 0xFFFF.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccExchangeBlock([In, Out] byte[] send_data, ushort send_bytelen, [In, Out] byte[] rec_data, ref ushort rec_bytelen, byte append_crc, uint timeout);

        /// <summary>The same as SPROX_A_Exchange.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccExchangeBlock_A([In, Out] byte[] send_data, ushort send_bytelen, [In, Out] byte[] rec_data, ref ushort rec_bytelen, byte append_crc, ushort timeout);

        /// <summary>The same as SPROX_B_Exchange.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PiccExchangeBlock_B([In, Out] byte[] send_data, ushort send_bytelen, [In, Out] byte[] rec_data, ref ushort rec_bytelen, byte append_crc, ushort timeout);

        #endregion

        #region For programs written for the Philips Pegoda reader: opening, and the RF chip. These calls work on the selected instance, and select no RF mode.

        /// <summary>Opens a reader, and turns its field off. `mode` is RS232 plus 1 to 9 for that serial port
        /// (COM1 or /dev/ttyS0 is 1); on Windows also USB, or RS232 for auto-detection. Any other gives
        /// MI_FUNCTION_NOT_AVAILABLE.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500InterfaceOpen(uint mode, uint unused);

        /// <summary>Turns the field off, and closes the reader. Always gives MI_OK.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500InterfaceClose();

        /// <summary>Sets the RF chip up for type A, and turns the field on.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PcdConfig();

        /// <summary>Resets the RF chip. Cards lose their state.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdReset();

        /// <summary>Returns to 106 kbit/s.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PcdSetDefaultAttrib();

        /// <summary>Sets the rates from (`DSI`) and to (`DRI`) the card: 0 to 3 for 106 to 848 kbit/s.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PcdSetAttrib(byte DSI, byte DRI);

        /// <summary>Stores the chip's largest frame size codes, the masks of its rates, and whether the two rates
        /// must be equal. Every pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short Mf500PcdGetAttrib(ref byte FSCImax, ref byte FSDImax, ref byte DSsupp, ref byte DRsupp, ref byte DREQDS);

        /// <summary>Sets how long ExchangeByteStream waits for the card, in bit periods.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdSetTmo(uint tmoLength);

        /// <summary>Stores the chip's serial number, as last read. NULL gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdGetSnr([In, Out] byte[] snr);

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdReadE2(ushort startaddr, byte length, [In, Out] byte[] data);

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdWriteE2(ushort startaddr, byte length, [In, Out] byte[] data);

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdSetIdleMode();

        /// <summary>Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short PcdClearIdleMode();

        /// <summary>Reads a register of the chip. `value` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short ReadRIC(byte reg, ref byte value);

        /// <summary>The same as SPROX_WriteRCRegister.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short WriteRIC(byte reg, byte value);

        /// <summary>Sets the bits of `mask` in a register of the chip.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SetRCBitMask(byte reg, byte mask);

        /// <summary>Clears the bits of `mask` in a register of the chip.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short ClearRCBitMask(byte reg, byte mask);

        /// <summary>Runs the chip's command `cmd` on up to 1038 bytes, with the framing in its registers.
        /// `*rec_bytelen` gives the room in `rec_data`, where NULL means none, and takes the answer's
        /// length; too little room gives MI_RESPONSE_OVERFLOW. `rec_data` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short ExchangeByteStream(byte cmd, [In, Out] byte[] send_data, ushort send_bytelen, [In, Out] byte[] rec_data, ref ushort rec_bytelen);

        #endregion

        #region PicoPass, PicoTag and iClass frames.

        /// <summary>Exchanges one frame with a Pico card over ISO 14443-B. Buffers and statuses are those of
        /// SPROX_B_Exchange.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Pico_Exchange14443(byte[] send_data, ushort send_bytelen, [In, Out] byte[] recv_data, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>`SPROX_Pico_Exchange14443` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Pico_Exchange14443(InstanceHandle rInst, byte[] send_data, ushort send_bytelen, [In, Out] byte[] recv_data, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>SPROX_Pico_Exchange14443, over ISO 15693.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Pico_Exchange15693(byte[] send_data, ushort send_bytelen, [In, Out] byte[] recv_data, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>`SPROX_Pico_Exchange15693` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Pico_Exchange15693(InstanceHandle rInst, byte[] send_data, ushort send_bytelen, [In, Out] byte[] recv_data, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>SPROX_Pico_Exchange14443 through the coupler's command `opcode`, with no change of RF mode.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Pico_ExchangeEx(byte opcode, byte[] send_data, ushort send_bytelen, [In, Out] byte[] recv_data, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>`SPROX_Pico_ExchangeEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Pico_ExchangeEx(InstanceHandle rInst, byte opcode, byte[] send_data, ushort send_bytelen, [In, Out] byte[] recv_data, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        #endregion

        #region Any command to a SpringProx coupler.

        /// <summary>Sends the command `cmd` with `send_bytelen` bytes, or with none if `send_buffer` is NULL, and
        /// returns the coupler's status. More than 1043 bytes give MI_COMMAND_OVERFLOW. A command that
        /// may change a card, or that the library does not know, is never sent twice.
        ///
        /// `*recv_bytelen` gives the room in `recv_buffer` and takes the reply's length, after an error
        /// status too; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
        /// The two buffers may be one.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Function(byte cmd, byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen);

        /// <summary>`SPROX_Function` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Function(InstanceHandle rInst, byte cmd, byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen);

        /// <summary>SPROX_Function for the Control command, 0x58.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ControlEx(byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen);

        /// <summary>`SPROX_ControlEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ControlEx(InstanceHandle rInst, byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen);

        /// <summary>Sends nothing, and takes the coupler's next reply as SPROX_Function does. Silence gives
        /// MI_SER_NORESP_ERR two seconds after `timeout_s`; 0xFFFF waits for ever. SPROX_FindWaitCancel
        /// from another thread ends it with MI_QUIT.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FunctionWaitResp([In, Out] byte[] recv_buffer, ref ushort recv_bytelen, ushort timeout_s);

        /// <summary>`SPROX_FunctionWaitResp` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FunctionWaitResp(InstanceHandle rInst, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen, ushort timeout_s);

        /// <summary>Tests the line with `len` bytes, which the coupler must send back. A different reply gives
        /// MI_RESPONSE_INVALID, and more than 1043 bytes MI_COMMAND_OVERFLOW.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Echo(ushort len);

        /// <summary>`SPROX_Echo` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Echo(InstanceHandle rInst, ushort len);

        #endregion

        #region The reader's identity, configuration and storage.

        /// <summary>Asks the reader who it is, and stores a text such as "SPRINGCARD K632 1.56 [25]", cut to fit
        /// `len` characters with its NUL; 64 are enough. `firmware` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetFirmware(StringBuilder firmware, ushort len);

        /// <summary>`SPROX_ReaderGetFirmware` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetFirmware(InstanceHandle rInst, StringBuilder firmware, ushort len);

        /// <summary>Asks the reader for its capabilities, the SPROX_WITH_* bits of sprox_capas.h. A failure stores
        /// 0. `features` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetFeatures(ref uint features);

        /// <summary>`SPROX_ReaderGetFeatures` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetFeatures(InstanceHandle rInst, ref uint features);

        /// <summary>Stores the RF chip's type and serial number, as last read; nothing is sent. One of the two may
        /// be NULL; both give MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetRc500Id([In, Out] byte[] micore_type, [In, Out] byte[] micore_snr);

        /// <summary>`SPROX_ReaderGetRc500Id` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetRc500Id(InstanceHandle rInst, [In, Out] byte[] micore_type, [In, Out] byte[] micore_snr);

        /// <summary>Makes the library behave as for this firmware, until the identity is next read: 0x015619 is
        /// 1.56 build 25. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderSetFirmwareVersion(uint version);

        /// <summary>`SPROX_ReaderSetFirmwareVersion` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderSetFirmwareVersion(InstanceHandle rInst, uint version);

        /// <summary>Makes the library behave as for these SPROX_WITH_* bits, until they are next read. Nothing is
        /// sent.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderSetFirmwareFeatures(uint features);

        /// <summary>`SPROX_ReaderSetFirmwareFeatures` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderSetFirmwareFeatures(InstanceHandle rInst, uint features);

        /// <summary>Reads the coupler's non-volatile configuration word. `consts` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetConsts(ref uint consts);

        /// <summary>`SPROX_ReaderGetConsts` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetConsts(InstanceHandle rInst, ref uint consts);

        /// <summary>Writes the coupler's non-volatile configuration word.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderSetConsts(uint consts);

        /// <summary>`SPROX_ReaderSetConsts` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderSetConsts(InstanceHandle rInst, uint consts);

        /// <summary>Reads the configuration register `ident`. `*length` gives the room in `consts` and takes the
        /// value's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderGetConstsEx(byte ident, [In, Out] byte[] consts, ref ushort length);

        /// <summary>`SPROX_ReaderGetConstsEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderGetConstsEx(InstanceHandle rInst, byte ident, [In, Out] byte[] consts, ref ushort length);

        /// <summary>Writes `length` bytes to the configuration register `ident`. More than 128, or a NULL `consts`
        /// with a length, give MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderSetConstsEx(byte ident, byte[] consts, ushort length);

        /// <summary>`SPROX_ReaderSetConstsEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderSetConstsEx(InstanceHandle rInst, byte ident, byte[] consts, ushort length);

        /// <summary>Stores the size of the reader's user memory, in bytes. `size` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_StorageSize(ref uint size);

        /// <summary>`SPROX_StorageSize` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_StorageSize(InstanceHandle rInst, ref uint size);

        /// <summary>Reads `length` bytes of user memory into `buffer`. A NULL `buffer`, or a length outside 1 to
        /// 256, gives MI_WRONG_PARAMETER.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReadStorage(uint address, [In, Out] byte[] buffer, ushort length);

        /// <summary>`SPROX_ReadStorage` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReadStorage(InstanceHandle rInst, uint address, [In, Out] byte[] buffer, ushort length);

        /// <summary>Writes `length` bytes of user memory. A NULL `buffer`, or a length outside 1 to 256, gives
        /// MI_WRONG_PARAMETER.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_WriteStorage(uint address, byte[] buffer, ushort length);

        /// <summary>`SPROX_WriteStorage` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_WriteStorage(InstanceHandle rInst, uint address, byte[] buffer, ushort length);

        #endregion

        #region ISO 14443-4 (T=CL). A CID, NAD or FSCI of 0xFF means none, or the card's own.

        /// <summary>SPROX_A_SelectAny, where `sak` may be NULL. A card that does not speak T=CL gives
        /// MI_CARD_NOT_TCL, with the outputs filled.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_ActivateAny([In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>`SPROX_TclA_ActivateAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_ActivateAny(InstanceHandle rInst, [In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>SPROX_A_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with the outputs
        /// filled.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_ActivateIdle([In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>`SPROX_TclA_ActivateIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_ActivateIdle(InstanceHandle rInst, [In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>The same as SPROX_A_SelectAgain.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_ActivateAgain(byte[] snr, byte snrlen);

        /// <summary>`SPROX_TclA_ActivateAgain` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_ActivateAgain(InstanceHandle rInst, byte[] snr, byte snrlen);

        /// <summary>The same as SPROX_A_Halt.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_Halt();

        /// <summary>`SPROX_TclA_Halt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_Halt(InstanceHandle rInst);

        /// <summary>Takes the selected type A card into T=CL under `cid` (0 to 14, or 0xFF), freeing the CID first
        /// if it is in use. `ats` takes the ATS from T0 on. `*atslen` gives the room, where NULL means 32,
        /// and takes the length; too little room gives MI_RESPONSE_OVERFLOW. Both may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_GetAts(byte cid, [In, Out] byte[] ats, ref byte atslen);

        /// <summary>`SPROX_TclA_GetAts` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_GetAts(InstanceHandle rInst, byte cid, [In, Out] byte[] ats, ref byte atslen);

        /// <summary>Changes the bit rates from (`dsi`) and to (`dri`) the card: 0 to 3 for 106 to 847 kbit/s.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_Pps(byte cid, byte dsi, byte dri);

        /// <summary>`SPROX_TclA_Pps` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_Pps(InstanceHandle rInst, byte cid, byte dsi, byte dri);

        /// <summary>SPROX_Tcl_Exchange for a type A card, with its frame size code and node address, and for APDUs
        /// of up to 256 bytes. It works on the oldest firmware too. No pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_Exchange(byte fsci, byte cid, byte nad, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_TclA_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_Exchange(InstanceHandle rInst, byte fsci, byte cid, byte nad, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>SPROX_Tcl_Exchange as the coupler tunes it for DESFire cards, for commands of up to 256 bytes.
        /// No pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_ExchangeDF(byte cid, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_TclA_ExchangeDF` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_ExchangeDF(InstanceHandle rInst, byte cid, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>SPROX_Tcl_Deselect for a type A card. It works on the oldest firmware too.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclA_Deselect(byte cid);

        /// <summary>`SPROX_TclA_Deselect` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclA_Deselect(InstanceHandle rInst, byte cid);

        /// <summary>SPROX_B_SelectAny. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_ActivateAny(byte afi, [In, Out] byte[] atq);

        /// <summary>`SPROX_TclB_ActivateAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_ActivateAny(InstanceHandle rInst, byte afi, [In, Out] byte[] atq);

        /// <summary>SPROX_B_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_ActivateIdle(byte afi, [In, Out] byte[] atq);

        /// <summary>`SPROX_TclB_ActivateIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_ActivateIdle(InstanceHandle rInst, byte afi, [In, Out] byte[] atq);

        /// <summary>SPROX_TclB_AttribEx at 106 kbit/s.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_Attrib(byte[] pupi, byte cid);

        /// <summary>`SPROX_TclB_Attrib` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_Attrib(InstanceHandle rInst, byte[] pupi, byte cid);

        /// <summary>Takes the type B card with this 4-byte PUPI, or for NULL the last one, into T=CL under `cid`, freeing
        /// the CID first if it is in use. The bit rates are as in SPROX_TclA_Pps. Under SPRINGPROX_COMPAT,
        /// `pupi` is the card's whole ATQB of 11 bytes.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_AttribEx(byte[] pupi, byte cid, byte dsi, byte dri);

        /// <summary>`SPROX_TclB_AttribEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_AttribEx(InstanceHandle rInst, byte[] pupi, byte cid, byte dsi, byte dri);

        /// <summary>SPROX_TclA_Exchange for a type B card.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_Exchange(byte fsci, byte cid, byte nad, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_TclB_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_Exchange(InstanceHandle rInst, byte fsci, byte cid, byte nad, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>SPROX_Tcl_Deselect for a type B card. It works on the oldest firmware too.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_Deselect(byte cid);

        /// <summary>`SPROX_TclB_Deselect` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_Deselect(InstanceHandle rInst, byte cid);

        /// <summary>The same as SPROX_B_Halt.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_TclB_Halt(byte[] pupi);

        /// <summary>`SPROX_TclB_Halt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_TclB_Halt(InstanceHandle rInst, byte[] pupi);

        /// <summary>Sends an APDU of up to 261 bytes to the card under `cid`, at most once, and stores its whole
        /// response. After a link error, SPROX_GetLastErrorDetail says whether the card may have run it.
        ///
        /// `*recv_len` gives the room in `recv_buffer` and takes the response's length, which is 0 after an
        /// error status; too little room gives MI_RESPONSE_OVERFLOW. The two buffers may be one. A longer
        /// APDU or a NULL pointer gives MI_LIB_CALL_ERROR, but `send_buffer` may be NULL for no bytes.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Tcl_Exchange(byte cid, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>`SPROX_Tcl_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Tcl_Exchange(InstanceHandle rInst, byte cid, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len);

        /// <summary>Ends T=CL with the card under `cid`, which frees the CID and halts the card.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Tcl_Deselect(byte cid);

        /// <summary>`SPROX_Tcl_Deselect` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Tcl_Deselect(InstanceHandle rInst, byte cid);

        #endregion

        #region ISO 14443-3 type A.

        /// <summary>Sends `req_code`: 0x26 (REQA) or 0x52 (WUPA). `atq` takes the ATQA, low byte first, and may be
        /// NULL. No card gives MI_NOTAGERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_Request(byte req_code, [In, Out] byte[] atq);

        /// <summary>`SPROX_A_Request` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_Request(InstanceHandle rInst, byte req_code, [In, Out] byte[] atq);

        /// <summary>SPROX_A_Request with WUPA, which halted cards answer too. It tries twice.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_RequestAny([In, Out] byte[] atq);

        /// <summary>`SPROX_A_RequestAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_RequestAny(InstanceHandle rInst, [In, Out] byte[] atq);

        /// <summary>SPROX_A_Request with REQA, which halted cards ignore. It tries twice.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_RequestIdle([In, Out] byte[] atq);

        /// <summary>`SPROX_A_RequestIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_RequestIdle(InstanceHandle rInst, [In, Out] byte[] atq);

        /// <summary>Runs anticollision at the first cascade level, after a request. `snr` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_Anticoll([In, Out] byte[] snr);

        /// <summary>`SPROX_A_Anticoll` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_Anticoll(InstanceHandle rInst, [In, Out] byte[] snr);

        /// <summary>Selects the 4 bytes of `snr` at the first cascade level. `sak` takes one byte, and may be NULL;
        /// a NULL `snr` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_Select(byte[] snr, [In, Out] byte[] sak);

        /// <summary>`SPROX_A_Select` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_Select(InstanceHandle rInst, byte[] snr, [In, Out] byte[] sak);

        /// <summary>Activates one card, even a halted one. No card gives MI_NOTAGERR.
        ///
        /// `*snrlen` gives the room in `snr`, where 0 or NULL means 10, and takes the UID's length; too
        /// little room gives MI_RESPONSE_OVERFLOW. A NULL `atq`, `snr` or `sak` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_SelectAny([In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>`SPROX_A_SelectAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_SelectAny(InstanceHandle rInst, [In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>SPROX_A_SelectAny for cards that are not halted. Every pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_SelectIdle([In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>`SPROX_A_SelectIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_SelectIdle(InstanceHandle rInst, [In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>Wakes and selects the card whose UID is the `snrlen` bytes of `snr`, or for NULL the last card.
        /// Gives MI_NOTAGERR if it has gone.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_SelectAgain(byte[] snr, byte snrlen);

        /// <summary>`SPROX_A_SelectAgain` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_SelectAgain(InstanceHandle rInst, byte[] snr, byte snrlen);

        /// <summary>Halts the selected card.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_Halt();

        /// <summary>`SPROX_A_Halt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_Halt(InstanceHandle rInst);

        /// <summary>Exchanges one frame of up to 1034 bytes with the selected card, at most once. With
        /// `append_crc`, the frame's last two bytes are replaced by its CRC; the answer ends in two CRC
        /// bytes. `timeout` is in ETU of 9.44 microseconds.
        ///
        /// `*recv_bytelen` gives the room in `recv_buffer` and takes the answer's length; too little room
        /// gives MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_Exchange(byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>`SPROX_A_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_Exchange(InstanceHandle rInst, byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>Exchanges `send_bitslen` bits with the card, with no CRC. `*recv_bitslen` gives the room in
        /// `recv_buffer` in bits, and takes the answer's length in bits; too little room gives
        /// MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_ExchangeRaw(byte[] send_buffer, ushort send_bitslen, [In, Out] byte[] recv_buffer, ref ushort recv_bitslen, ushort timeout);

        /// <summary>`SPROX_A_ExchangeRaw` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_ExchangeRaw(InstanceHandle rInst, byte[] send_buffer, ushort send_bitslen, [In, Out] byte[] recv_buffer, ref ushort recv_bitslen, ushort timeout);

        /// <summary>SPROX_A_ExchangeRaw with two parameters for the coupler, whose meaning is unknown.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_ExchangeRawEx(byte param1, byte param2, byte[] send_data, ushort send_bitslen, [In, Out] byte[] recv_data, ref ushort recv_bitslen, ushort timeout);

        /// <summary>`SPROX_A_ExchangeRawEx` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_ExchangeRawEx(InstanceHandle rInst, byte param1, byte param2, byte[] send_data, ushort send_bitslen, [In, Out] byte[] recv_data, ref ushort recv_bitslen, ushort timeout);

        #endregion

        #region ISO 14443-3 type B.

        /// <summary>Activates one card of the application family `afi` (0 is any), even a halted one. `atq` takes
        /// its PUPI (4 bytes), application data (4) and protocol information (3), and may be NULL. No card
        /// gives MI_NOTAGERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_SelectAny(byte afi, [In, Out] byte[] atq);

        /// <summary>`SPROX_B_SelectAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_SelectAny(InstanceHandle rInst, byte afi, [In, Out] byte[] atq);

        /// <summary>SPROX_B_SelectAny for cards that are not halted.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_SelectIdle(byte afi, [In, Out] byte[] atq);

        /// <summary>`SPROX_B_SelectIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_SelectIdle(InstanceHandle rInst, byte afi, [In, Out] byte[] atq);

        /// <summary>Opens a round of anticollision, and reports its first slot as SPROX_B_SelectAny does. `slots`
        /// other than 16 gives MI_UNKNOWN_FUNCTION.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_AnticollAny(byte slots, byte afi, [In, Out] byte[] atq);

        /// <summary>`SPROX_B_AnticollAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_AnticollAny(InstanceHandle rInst, byte slots, byte afi, [In, Out] byte[] atq);

        /// <summary>SPROX_B_AnticollAny for cards that are not halted.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_AnticollIdle(byte slots, byte afi, [In, Out] byte[] atq);

        /// <summary>`SPROX_B_AnticollIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_AnticollIdle(InstanceHandle rInst, byte slots, byte afi, [In, Out] byte[] atq);

        /// <summary>Reports another slot of the open round. `atq` may be NULL. A `slot` outside 1 to 15 gives
        /// MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_AnticollSlot(byte slot, [In, Out] byte[] atq);

        /// <summary>`SPROX_B_AnticollSlot` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_AnticollSlot(InstanceHandle rInst, byte slot, [In, Out] byte[] atq);

        /// <summary>Halts the card with this PUPI, or for NULL the last card.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_Halt(byte[] pupi);

        /// <summary>`SPROX_B_Halt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_Halt(InstanceHandle rInst, byte[] pupi);

        /// <summary>Exchanges one frame of up to 1036 bytes with the card, at most once; the CRC and `timeout` are
        /// as in SPROX_A_Exchange.
        ///
        /// `*recv_bytelen` gives the room in `recv_buffer`, where 0 or NULL means 256, and takes the
        /// answer's length; too little room gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; a NULL
        /// `send_buffer` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_Exchange(byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        /// <summary>`SPROX_B_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_Exchange(InstanceHandle rInst, byte[] send_buffer, ushort send_bytelen, [In, Out] byte[] recv_buffer, ref ushort recv_bytelen, byte append_crc, ushort timeout);

        #endregion

        #region ISO 15693. A UID has 8 bytes, E0 first. A function that is given one as `snr` selects that card first; with NULL it works on the selected card.

        /// <summary>Selects one card of the application family `afi` (0 is any), and stores its UID. No card gives
        /// MI_NOTAGERR, and a NULL `snr` MI_LIB_CALL_ERROR. Under SPRINGPROX_COMPAT, `afi` says whether to
        /// use the fast mode.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_SelectAny(byte afi, [In, Out] byte[] snr);

        /// <summary>`SPROX_Iso15693_SelectAny` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_SelectAny(InstanceHandle rInst, byte afi, [In, Out] byte[] snr);

        /// <summary>Selects the card with this UID, or for NULL the last one. Gives MI_NOTAGERR if it has gone.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_SelectAgain([In, Out] byte[] snr);

        /// <summary>`SPROX_Iso15693_SelectAgain` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_SelectAgain(InstanceHandle rInst, [In, Out] byte[] snr);

        /// <summary>Tells the selected card to stay quiet.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_Halt();

        /// <summary>`SPROX_Iso15693_Halt` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_Halt(InstanceHandle rInst);

        /// <summary>Reads one block. `*datalen` gives the room in `data` and takes the block's length, which is 0
        /// after an error status; too little room gives MI_RESPONSE_OVERFLOW. `snr` may be NULL; a NULL
        /// `data` or `datalen` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ReadSingleBlock([In, Out] byte[] snr, byte addr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_Iso15693_ReadSingleBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ReadSingleBlock(InstanceHandle rInst, [In, Out] byte[] snr, byte addr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>SPROX_Iso15693_ReadSingleBlock for `count` blocks, which must not be 0.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ReadMultipleBlocks([In, Out] byte[] snr, byte addr, byte count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_Iso15693_ReadMultipleBlocks` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ReadMultipleBlocks(InstanceHandle rInst, [In, Out] byte[] snr, byte addr, byte count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>SPROX_Iso15693_ReadSingleBlock, on a card with 16-bit addresses.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExtendedReadSingleBlock([In, Out] byte[] snr, ushort addr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_Iso15693_ExtendedReadSingleBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExtendedReadSingleBlock(InstanceHandle rInst, [In, Out] byte[] snr, ushort addr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>SPROX_Iso15693_ReadMultipleBlocks, on a card with 16-bit addresses.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExtendedReadMultipleBlocks([In, Out] byte[] snr, ushort addr, ushort count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_Iso15693_ExtendedReadMultipleBlocks` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExtendedReadMultipleBlocks(InstanceHandle rInst, [In, Out] byte[] snr, ushort addr, ushort count, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>SPROX_Iso15693_ReadSingleBlock for as many bytes as the low byte of `*datalen` says. It comes
        /// from the 1.52 DLL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ReadMultipleBytes([In, Out] byte[] snr, byte addr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_Iso15693_ReadMultipleBytes` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ReadMultipleBytes(InstanceHandle rInst, [In, Out] byte[] snr, byte addr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>Writes one block of `datalen` bytes, at most once. A locked block gives MI_LOCKED. `snr` may be
        /// NULL; a NULL `data`, or more than 254 bytes, gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_WriteSingleBlock([In, Out] byte[] snr, byte addr, byte[] data, ushort datalen);

        /// <summary>`SPROX_Iso15693_WriteSingleBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_WriteSingleBlock(InstanceHandle rInst, [In, Out] byte[] snr, byte addr, byte[] data, ushort datalen);

        /// <summary>SPROX_Iso15693_WriteSingleBlock for `count` blocks, which must not be 0.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_WriteMultipleBlocks([In, Out] byte[] snr, byte addr, byte count, byte[] data, ushort datalen);

        /// <summary>`SPROX_Iso15693_WriteMultipleBlocks` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_WriteMultipleBlocks(InstanceHandle rInst, [In, Out] byte[] snr, byte addr, byte count, byte[] data, ushort datalen);

        /// <summary>SPROX_Iso15693_WriteSingleBlock, on a card with 16-bit addresses, for up to 252 bytes.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExtendedWriteSingleBlock([In, Out] byte[] snr, ushort addr, byte[] data, ushort datalen);

        /// <summary>`SPROX_Iso15693_ExtendedWriteSingleBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExtendedWriteSingleBlock(InstanceHandle rInst, [In, Out] byte[] snr, ushort addr, byte[] data, ushort datalen);

        /// <summary>SPROX_Iso15693_WriteMultipleBlocks, on a card with 16-bit addresses, for up to 252 bytes.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExtendedWriteMultipleBlocks([In, Out] byte[] snr, ushort addr, ushort count, byte[] data, ushort datalen);

        /// <summary>`SPROX_Iso15693_ExtendedWriteMultipleBlocks` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExtendedWriteMultipleBlocks(InstanceHandle rInst, [In, Out] byte[] snr, ushort addr, ushort count, byte[] data, ushort datalen);

        /// <summary>SPROX_Iso15693_WriteSingleBlock and, if that is refused, its extended form. If both fail, the
        /// first status is returned.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_WriteBlock([In, Out] byte[] snr, byte addr, byte[] data, ushort datalen);

        /// <summary>`SPROX_Iso15693_WriteBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_WriteBlock(InstanceHandle rInst, [In, Out] byte[] snr, byte addr, byte[] data, ushort datalen);

        /// <summary>Locks one block for good. `snr` may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_LockBlock([In, Out] byte[] snr, byte addr);

        /// <summary>`SPROX_Iso15693_LockBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_LockBlock(InstanceHandle rInst, [In, Out] byte[] snr, byte addr);

        /// <summary>SPROX_Iso15693_LockBlock, on a card with 16-bit addresses. Firmware that lacks this form might
        /// take the address's high byte for the block.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExtendedLockBlock([In, Out] byte[] snr, ushort addr);

        /// <summary>`SPROX_Iso15693_ExtendedLockBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExtendedLockBlock(InstanceHandle rInst, [In, Out] byte[] snr, ushort addr);

        /// <summary>Stores the card's information flags, its UID with E0 last, and the fields that the flags
        /// announce. `*datalen` gives the room in `data`, where 0 or NULL means 15, and takes the length.
        /// Every pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_GetSystemInformation([In, Out] byte[] snr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>`SPROX_Iso15693_GetSystemInformation` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_GetSystemInformation(InstanceHandle rInst, [In, Out] byte[] snr, [In, Out] byte[] data, ref ushort datalen);

        /// <summary>Exchanges one frame with the card, at most once. The frame has no CRC; the answer has its flags
        /// byte and two CRC bytes. Buffers, `timeout` and statuses are those of SPROX_A_Exchange.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_Exchange(byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, ushort timeout);

        /// <summary>`SPROX_Iso15693_Exchange` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_Exchange(InstanceHandle rInst, byte[] send_buffer, ushort send_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, ushort timeout);

        /// <summary>SPROX_Iso15693_Exchange of a standard command, addressed to `snr`, or for NULL to the card last
        /// selected. An error that the card reports is part of the answer. `cmd_params` may be NULL for no
        /// bytes.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExchangeStdCommand([MarshalAs(UnmanagedType.U1)] bool opt_flag, [In, Out] byte[] snr, byte cmd_opcode, byte[] cmd_params, ushort cmd_params_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, ushort timeout);

        /// <summary>`SPROX_Iso15693_ExchangeStdCommand` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExchangeStdCommand(InstanceHandle rInst, [MarshalAs(UnmanagedType.U1)] bool opt_flag, [In, Out] byte[] snr, byte cmd_opcode, byte[] cmd_params, ushort cmd_params_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, ushort timeout);

        /// <summary>SPROX_Iso15693_ExchangeStdCommand for a command of the maker `mfg_id`. A NULL `cmd_params` means
        /// no parameters.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ExchangeCustomCommand([MarshalAs(UnmanagedType.U1)] bool opt_flag, byte mfg_id, [In, Out] byte[] snr, byte cmd_opcode, byte[] cmd_params, ushort cmd_params_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, ushort timeout);

        /// <summary>`SPROX_Iso15693_ExchangeCustomCommand` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ExchangeCustomCommand(InstanceHandle rInst, [MarshalAs(UnmanagedType.U1)] bool opt_flag, byte mfg_id, [In, Out] byte[] snr, byte cmd_opcode, byte[] cmd_params, ushort cmd_params_len, [In, Out] byte[] recv_buffer, ref ushort recv_len, ushort timeout);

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

        #region Using a port that the program has opened, on Windows.

        /// <summary>Connects to a coupler on a COM port that the program has opened and set to 38400 or 115200
        /// bit/s, with or without FILE_FLAG_OVERLAPPED. It probes once, in the Fast framing, at that speed.
        /// SPROX_ReaderClose puts the port's timeouts back, and leaves the handle open.
        ///
        /// A handle that is not valid gives MI_LIB_CALL_ERROR. One that is no serial port, or is at another
        /// speed, gives MI_SER_ACCESS_ERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderAttachSerial(IntPtr hComm);

        /// <summary>`SPROX_ReaderAttachSerial` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderAttachSerial(InstanceHandle rInst, IntPtr hComm);

        /// <summary>Connects to a coupler through an `FT_HANDLE` that the program has opened with FTDI's D2XX driver,
        /// and keeps open until SPROX_ReaderClose. The driver cannot tell its speed, so this probes in the
        /// Fast framing at 115200 and then at 38400 bit/s. It replaces the handle's timeouts and its event
        /// notification. SPROX_ReaderClose leaves the handle open.
        ///
        /// NULL gives MI_LIB_CALL_ERROR. A handle that the driver rejects gives MI_SER_ACCESS_ERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ReaderAttachUSB(IntPtr hComm);

        /// <summary>`SPROX_ReaderAttachUSB` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ReaderAttachUSB(InstanceHandle rInst, IntPtr hComm);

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
        /// its number. The result is never NULL, stays valid for ever and must not be freed. Under
        /// SPRINGPROX_COMPAT, the codes of the older DLLs have their words too.</summary>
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

        #region Whole jobs on a card, on any reader that can do them.

        /// <summary>The card's blocks can be read.</summary>
        public const uint SPROX_CARD_CAN_READ = 0x01;

        /// <summary>Its blocks can be written.</summary>
        public const uint SPROX_CARD_CAN_WRITE = 0x02;

        /// <summary>SPROX_CardDump can save it.</summary>
        public const uint SPROX_CARD_CAN_DUMP = 0x04;

        /// <summary>It has the counters of a Mifare Classic.</summary>
        public const uint SPROX_CARD_CAN_COUNT = 0x08;

        /// <summary>It takes APDUs.</summary>
        public const uint SPROX_CARD_CAN_APDU = 0x10;

        /// <summary>It is of a kind that holds an NDEF message, though it may need formatting first.</summary>
        public const uint SPROX_CARD_CAN_NDEF = 0x20;

        /// <summary>A card has come, or was there at the first call.</summary>
        public const ushort SPROX_CARD_ARRIVED = 1;

        /// <summary>A card has gone.</summary>
        public const ushort SPROX_CARD_LEFT = 2;

        /// <summary>The timeout of a SPROX_CardWatch that only an event or a cancel ends.</summary>
        public const uint SPROX_WATCH_FOREVER = 0xFFFFFFFF;

        /// <summary>A complete dump may replace a file.</summary>
        public const uint SPROX_DUMP_REPLACE = 0x01;

        /// <summary>The Mifare Classic keys that are stored in the reader are tried too.</summary>
        public const uint SPROX_DUMP_READER_KEYS = 0x02;

        /// <summary>Finds a card, asks it what it is, and leaves it selected. Nothing is written to it. No card gives
        /// MI_NOTAGERR. Every pointer may be NULL.
        ///
        /// `*protocol` takes its PROTO_* bit, and `*uidlen` the length of `uid`. `chip` and `maker` take
        /// text such as "NTAG213" and "NXP", or "unknown" where the card does not show it; each is cut to
        /// fit its length, NUL included, and 64 is ample. `*memory_size` takes the whole memory in bytes, or
        /// 0 if that is unknown. `*abilities` takes the SPROX_CARD_CAN_* bits that hold on this reader.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_CardIdentify(byte[] want_uid, byte want_uidlen, ref ushort protocol, [In, Out] byte[] uid, ref byte uidlen, StringBuilder chip, ushort chip_len, StringBuilder maker, ushort maker_len, ref uint memory_size, ref uint abilities);

        /// <summary>`SPROX_CardIdentify` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_CardIdentify(InstanceHandle rInst, byte[] want_uid, byte want_uidlen, ref ushort protocol, [In, Out] byte[] uid, ref byte uidlen, StringBuilder chip, ushort chip_len, StringBuilder maker, ushort maker_len, ref uint memory_size, ref uint abilities);

        /// <summary>Waits until a card arrives or leaves. `*event` takes SPROX_CARD_ARRIVED or SPROX_CARD_LEFT, and
        /// the other outputs say which card, as in SPROX_CardIdentify. Every pointer may be NULL.
        ///
        /// The instance remembers the cards from one call to the next, until the reader is closed, and
        /// tells each change once. It looks ten times a second, and a card has left once it has missed two
        /// looks. A card that has arrived is left selected, if it is still there.
        ///
        /// Gives MI_QUIT after `timeout_ms`, where 0 looks once and SPROX_WATCH_FOREVER never gives up; and
        /// when another thread calls SPROX_FindWaitCancel or closes the reader. It lets another thread's
        /// LED and buzzer calls through, as SPROX_FindWait does.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_CardWatch(uint timeout_ms, ref ushort @event, ref ushort protocol, [In, Out] byte[] uid, ref byte uidlen);

        /// <summary>`SPROX_CardWatch` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_CardWatch(InstanceHandle rInst, uint timeout_ms, ref ushort @event, ref ushort protocol, [In, Out] byte[] uid, ref byte uidlen);

        /// <summary>Reads a whole card, and saves it in the format that the extension of `path` names. `flags` has
        /// SPROX_DUMP_* bits. SPROX_FindWaitCancel stops the reading.
        ///
        /// A Mifare Classic is tried with `keys`, which has 6 bytes for each; then with the published keys;
        /// then with those in the list `key_file`. `password` has the 4 bytes of an NTAG's password, or the
        /// 16 of an Ultralight C's key. Each may be NULL, with a length of 0.
        ///
        /// If a key is missing, the card leaves or the call is cancelled, what was read is still saved:
        /// `*complete` becomes FALSE, and SPROX_GetLastErrorDetail says why. If `complete` is NULL, the call
        /// fails with that cause instead. A partial dump never replaces a file, and is saved beside it:
        /// `saved_as`, which may be NULL, takes the name of the file that was written.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_CardDump(byte[] want_uid, byte want_uidlen, string path, uint flags, byte[] keys, ushort keys_len, string key_file, byte[] password, byte password_len, ref byte complete, StringBuilder saved_as, ushort saved_as_len);

        /// <summary>`SPROX_CardDump` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_CardDump(InstanceHandle rInst, byte[] want_uid, byte want_uidlen, string path, uint flags, byte[] keys, ushort keys_len, string key_file, byte[] password, byte password_len, ref byte complete, StringBuilder saved_as, ushort saved_as_len);

        #endregion

        #region Why a call failed.

        /// <summary>No call has failed on this thread.</summary>
        public const ushort SPROX_ERROR_KIND_NONE = 0;

        /// <summary>The card may have executed the command: the line failed after it had left, or the card did not
        /// confirm a write, a debit or an APDU. Read the card back before trying again. This comes before
        /// any other kind that would fit.</summary>
        public const ushort SPROX_ERROR_KIND_MAY_HAVE_EXECUTED = 1;

        /// <summary>No card answered.</summary>
        public const ushort SPROX_ERROR_KIND_NO_CARD = 2;

        /// <summary>A card's answer was garbled, or several cards answered at once.</summary>
        public const ushort SPROX_ERROR_KIND_RADIO = 3;

        /// <summary>The card refused the key or the access, or needs an authentication first.</summary>
        public const ushort SPROX_ERROR_KIND_AUTHENTICATION = 4;

        /// <summary>The card refused the command for another reason.</summary>
        public const ushort SPROX_ERROR_KIND_CARD_REFUSED = 5;

        /// <summary>The reader refused the command, has a fault, or gave a reply that makes no sense.</summary>
        public const ushort SPROX_ERROR_KIND_READER = 6;

        /// <summary>The reader does not answer, or the line spoils its frames.</summary>
        public const ushort SPROX_ERROR_KIND_LINK = 7;

        /// <summary>The port is closed, missing, in use, forbidden or unplugged.</summary>
        public const ushort SPROX_ERROR_KIND_PORT = 8;

        /// <summary>An argument, a handle or a setting is wrong, or a buffer is too small.</summary>
        public const ushort SPROX_ERROR_KIND_ARGUMENT = 9;

        /// <summary>This reader, or its firmware, cannot do that.</summary>
        public const ushort SPROX_ERROR_KIND_NOT_AVAILABLE = 10;

        /// <summary>The reader is busy waiting for a card.</summary>
        public const ushort SPROX_ERROR_KIND_BUSY = 11;

        /// <summary>A wait ran out without a card.</summary>
        public const ushort SPROX_ERROR_KIND_TIMED_OUT = 12;

        /// <summary>Another thread ended the wait.</summary>
        public const ushort SPROX_ERROR_KIND_CANCELLED = 13;

        /// <summary>The library failed, or ran out of memory.</summary>
        public const ushort SPROX_ERROR_KIND_INTERNAL = 14;

        /// <summary>The kind of the calling thread's last failure, as one of the SPROX_ERROR_KIND_* constants. The
        /// kinds are the same for every reader and every COMPAT setting. A call that succeeds does not
        /// clear it. Later versions may add kinds.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern ushort SPROX_GetLastErrorKind();

        /// <summary>The same as `SPROX_GetLastErrorKind`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern ushort SPROXx_GetLastErrorKind();

        /// <summary>Stores the cause of the calling thread's last failure, and its cure where there is one, as a
        /// line of English. The text is cut to fit `len`, its NUL included, and long names are shortened
        /// first; 512 is ample. It is empty if no call has failed on this thread, and a call that succeeds
        /// does not clear it.
        ///
        /// A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_GetLastErrorDetail(StringBuilder text, ushort len);

        /// <summary>The same as `SPROX_GetLastErrorDetail`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_GetLastErrorDetail(StringBuilder text, ushort len);

        #endregion

        #region The emulator, for tests of your own programs.

        /// <summary>Puts a card on the emulated reader, beside any others. `card` is a name such as "ntag213" or the
        /// path of a dump or of a file of APDU rules, optionally followed by ",uid=HEX", and by ",seed=N" or
        /// ",random=HEX" for random bytes that repeat; "passport" also takes ",mrz=TEXT" and ",picture=FILE".
        /// A name brings back a removed card that matches it, with its memory. NULL or ""
        /// puts back the cards that were last removed or torn away.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_Present(string card);

        /// <summary>`SPROX_Sim_Present` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_Present(InstanceHandle rInst, string card);

        /// <summary>Puts a type A card on the emulated reader, whose APDUs your own function answers. `uid` has 4, 7
        /// or 10 bytes. `ats` starts with its own length; with an `ats_length` of 0 the card has a usual one.
        /// `card`, which may be NULL, gets the card's number.
        ///
        /// `handler` gets `context`, the number of commands that came before since the card was activated,
        /// and each command whole and once. It stores its response, with the status word, in a buffer of
        /// `response_room` bytes, which are at least 258, and returns the length. With 0 or less the card
        /// stays mute, and with more than the room it answers 6F00.
        ///
        /// It runs inside a call of this library, on that call's thread, and must return: no exception or
        /// longjmp may leave it, and it must not wait for another thread's call. A call that it makes to any
        /// reader or emulator gives MI_POLLING at once, but it may close the reader or cancel a wait. The
        /// function and `context` must stay valid while the card can be reached, which is until the instance
        /// opens another device or is destroyed.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_PresentHandler(byte[] uid, byte uid_length, byte[] ats, byte ats_length, ApduHandler handler, IntPtr context, ref byte card);

        /// <summary>`SPROX_Sim_PresentHandler` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_PresentHandler(InstanceHandle rInst, byte[] uid, byte uid_length, byte[] ats, byte ats_length, ApduHandler handler, IntPtr context, ref byte card);

        /// <summary>Takes every card off the emulated reader. They keep their memory and their numbers.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_Remove();

        /// <summary>`SPROX_Sim_Remove` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_Remove(InstanceHandle rInst);

        /// <summary>Puts back, or takes away, the one card that has this number.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_SetPresent(byte card, [MarshalAs(UnmanagedType.U1)] bool present);

        /// <summary>`SPROX_Sim_SetPresent` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_SetPresent(InstanceHandle rInst, byte card, [MarshalAs(UnmanagedType.U1)] bool present);

        /// <summary>Injects a fault: "lose", "damage", "cut" or "late 1500ms" for a reply; "ignore" or "slow 2s" for
        /// a command; "tear before-write", "tear after-write", "tear before-3" or "tear after-3" for a card
        /// that leaves. It strikes once and at once, unless "after 2" or a chance such as "5%" follows.
        /// "none" withdraws every fault.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_Fault(string fault);

        /// <summary>`SPROX_Sim_Fault` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_Fault(InstanceHandle rInst, string fault);

        /// <summary>Restarts the emulated reader, as a power cut does.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_Reboot();

        /// <summary>`SPROX_Sim_Reboot` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_Reboot(InstanceHandle rInst);

        /// <summary>Tells whether a card is on the reader, and the size of its memory in bytes. Either may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_GetCard(byte card, ref byte present, ref uint memory_size);

        /// <summary>`SPROX_Sim_GetCard` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_GetCard(InstanceHandle rInst, byte card, ref byte present, ref uint memory_size);

        /// <summary>Copies `length` bytes of a card's memory from `offset` on, keys included, wherever the card is.
        /// A byte that its dump did not know is 0. A range past the end gives MI_LIB_CALL_ERROR. A DESFire
        /// has files in place of such a memory, which SPROX_Sim_SaveCard shows.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_ReadMemory(byte card, uint offset, [In, Out] byte[] data, uint length);

        /// <summary>`SPROX_Sim_ReadMemory` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_ReadMemory(InstanceHandle rInst, byte card, uint offset, [In, Out] byte[] data, uint length);

        /// <summary>Counts the writes, the transfers of a counter's value and the APDUs that a card has really
        /// executed. Any pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_GetActivity(byte card, ref uint writes, ref uint transfers, ref uint apdus);

        /// <summary>`SPROX_Sim_GetActivity` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_GetActivity(InstanceHandle rInst, byte card, ref uint writes, ref uint transfers, ref uint apdus);

        /// <summary>Saves a card as a dump, in the format that the extension of `path` names, over any file there.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_SaveCard(byte card, string path);

        /// <summary>`SPROX_Sim_SaveCard` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_SaveCard(InstanceHandle rInst, byte card, string path);

        /// <summary>Stores what the red, green, yellow and blue LEDs show, as LED_* values.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Sim_GetLeds([In, Out] byte[] leds);

        /// <summary>`SPROX_Sim_GetLeds` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Sim_GetLeds(InstanceHandle rInst, [In, Out] byte[] leds);

        #endregion

        #region INSIDE couplers: each of their commands, and PicoPass memory in one call. On another reader these give `MI_FUNCTION_NOT_AVAILABLE`. Output pointers may be NULL.

        /// <summary>Protocol 0: PicoPass over ISO 14443-B.</summary>
        public const byte SPROX_INSIDE_PICO_14443 = 0;

        /// <summary>Protocol 1: PicoPass over ISO 15693.</summary>
        public const byte SPROX_INSIDE_PICO_15693 = 1;

        /// <summary>Protocol 2: ISO 14443-B.</summary>
        public const byte SPROX_INSIDE_TYPE_B = 2;

        /// <summary>Protocol 3: whatever RAM 5E and 5F define. That is ISO 14443-A from the factory, and ISO 15693
        /// after a call that has looked for or used such a card.</summary>
        public const byte SPROX_INSIDE_USER = 3;

        /// <summary>Selection goes on until a card comes, in silence.</summary>
        public const byte SPROX_INSIDE_SELECT_WAIT = 0x01;

        /// <summary>Selection halts the card, so that the next one finds another.</summary>
        public const byte SPROX_INSIDE_SELECT_HALT = 0x02;

        /// <summary>Selection goes on until a card comes, with a wait byte after each round.</summary>
        public const byte SPROX_INSIDE_SELECT_LOOP = 0x04;

        /// <summary>Selection uses the anticollision for more than five chips.</summary>
        public const byte SPROX_INSIDE_SELECT_PRESELECT = 0x08;

        /// <summary>Selection authenticates the current key as the chip's credit key.</summary>
        public const byte SPROX_INSIDE_SELECT_AUTH_CREDIT = 0x10;

        /// <summary>Selection authenticates the current key as the chip's debit key.</summary>
        public const byte SPROX_INSIDE_SELECT_AUTH_DEBIT = 0x30;

        /// <summary>The coupler adds the signature that an UPDATE of a secured page needs.</summary>
        public const byte SPROX_INSIDE_SIGN = 0x08;

        /// <summary>The card has 0.2 ms to answer over ISO 14443, and 0.8 ms over ISO 15693.</summary>
        public const byte SPROX_INSIDE_TIMEOUT_0 = 0x00;

        /// <summary>The card has 1 ms, or 4 ms.</summary>
        public const byte SPROX_INSIDE_TIMEOUT_1 = 0x10;

        /// <summary>The card has 6 ms, or 24 ms.</summary>
        public const byte SPROX_INSIDE_TIMEOUT_2 = 0x20;

        /// <summary>The card has 10 ms, or 40 ms.</summary>
        public const byte SPROX_INSIDE_TIMEOUT_3 = 0x30;

        /// <summary>The coupler checks the answer's CRC, and strips it.</summary>
        public const byte SPROX_INSIDE_CHECK_CRC = 0x40;

        /// <summary>The coupler adds the frame's CRC.</summary>
        public const byte SPROX_INSIDE_ADD_CRC = 0x80;

        /// <summary>The settings at power-on. Addresses 00 to FF can be read; 00 to 07 and 3E to FF written.</summary>
        public const byte SPROX_INSIDE_EEPROM = 0;

        /// <summary>The pins: outputs at 05 and 06, and the input at 07.</summary>
        public const byte SPROX_INSIDE_IO = 1;

        /// <summary>The settings in force, at 50 to 6F.</summary>
        public const byte SPROX_INSIDE_RAM = 3;

        /// <summary>A page's debit key Kd, for application 1.</summary>
        public const byte SPROX_INSIDE_DEBIT = 0;

        /// <summary>A page's credit key Kc, for application 2.</summary>
        public const byte SPROX_INSIDE_CREDIT = 1;

        /// <summary>In place of a key number: do not authenticate.</summary>
        public const byte SPROX_INSIDE_NO_KEY = 0xFF;

        /// <summary>In place of a page number: stay on the present page.</summary>
        public const byte SPROX_INSIDE_SAME_PAGE = 0xFF;

        /// <summary>Selects a PicoPass and its `page` (0 on most chips), authenticates, and reads `count` blocks of
        /// 8 bytes into `data`, from block `first` on. `serial` names the chip, or is NULL for any.
        ///
        /// A secured page needs a `key_number` (1 to 16), and a `key_kind` that says which of the page's
        /// keys that is. Without the key that a block needs: `MI_NOTAUTHERR`, or `MI_AUTHERR` for a wrong
        /// one. No such page or block: `MI_ACCESSERR`. A secured page's blocks 3 and 4 read as FF.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_PicoRead(byte[] serial, byte page, byte key_number, byte key_kind, byte first, ushort count, [In, Out] byte[] data);

        /// <summary>`SPROX_Inside_PicoRead` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_PicoRead(InstanceHandle rInst, byte[] serial, byte page, byte key_number, byte key_kind, byte first, ushort count, [In, Out] byte[] data);

        /// <summary>As `SPROX_Inside_PicoRead`, but writes the `count` blocks in `data`, each at most once, and
        /// checks what the chip stored. A locked block gives `MI_NOTAGERR`, since the chip stays mute.
        /// After a failure, the blocks before the one that failed are written.
        ///
        /// Block 1 holds the locks and fuses, which cannot be undone. On a secured page, a write to block
        /// 3 or 4 changes a key, and the bytes go to the chip as they are, without diversification.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_PicoWrite(byte[] serial, byte page, byte key_number, byte key_kind, byte first, ushort count, byte[] data);

        /// <summary>`SPROX_Inside_PicoWrite` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_PicoWrite(InstanceHandle rInst, byte[] serial, byte page, byte key_number, byte key_kind, byte first, ushort count, byte[] data);

        /// <summary>SELECT CARD. `options` is 0 or a sum of `SPROX_INSIDE_SELECT_*`, and bit n of `protocols` asks
        /// for protocol n. Gives the card's protocol and serial number, or `MI_NOTAGERR`.
        ///
        /// With `SPROX_INSIDE_SELECT_WAIT` or `_LOOP`, it ends with `MI_QUIT` after `timeout_ms`, or at
        /// `SPROX_FindWaitCancel`. To authenticate, call `SPROX_Inside_SelectKey` first.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_SelectCard(byte options, byte protocols, uint timeout_ms, ref byte protocol, [In, Out] byte[] serial);

        /// <summary>`SPROX_Inside_SelectCard` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_SelectCard(InstanceHandle rInst, byte options, byte protocols, uint timeout_ms, ref byte protocol, [In, Out] byte[] serial);

        /// <summary>SELECT PAGE: turns the selected chip to `page` (0 to 7, or `SPROX_INSIDE_SAME_PAGE`), and gives
        /// that page's configuration block. Unless `key_number` is `SPROX_INSIDE_NO_KEY`, it authenticates
        /// that key (1 to 16) as the page's `key_kind`; call `SPROX_Inside_DiversifyKey` first.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_SelectPage(byte protocol, byte page, byte key_number, byte key_kind, [In, Out] byte[] configuration);

        /// <summary>`SPROX_Inside_SelectPage` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_SelectPage(InstanceHandle rInst, byte protocol, byte page, byte key_number, byte key_kind, [In, Out] byte[] configuration);

        /// <summary>TRANSMIT: sends a frame of 1 to 32 bytes to the selected card, at most once. `options` is a sum
        /// of one `SPROX_INSIDE_TIMEOUT_*` and any of `SPROX_INSIDE_ADD_CRC`, `_CHECK_CRC` and `_SIGN`.
        ///
        /// `answer_length` is the exact length of the answer, at most 35, without a CRC that the coupler
        /// checks. Another length gives `MI_CRCERR`, and silence `MI_NOTAGERR`. Old firmware needs nothing
        /// more: the library sends GET RESPONSE for it.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_Transmit(byte protocol, byte options, byte[] frame, ushort frame_length, [In, Out] byte[] answer, ushort answer_length);

        /// <summary>`SPROX_Inside_Transmit` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_Transmit(InstanceHandle rInst, byte protocol, byte options, byte[] frame, ushort frame_length, [In, Out] byte[] answer, ushort answer_length);

        /// <summary>GET RESPONSE: the first `length` bytes (1 to 35) of the card's last answer.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_GetResponse([In, Out] byte[] answer, byte length);

        /// <summary>`SPROX_Inside_GetResponse` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_GetResponse(InstanceHandle rInst, [In, Out] byte[] answer, byte length);

        /// <summary>READ STATUS: one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. An address that the space
        /// lacks gives `MI_WRONG_PARAMETER`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_ReadStatus(byte space, byte address, ref byte value);

        /// <summary>`SPROX_Inside_ReadStatus` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_ReadStatus(InstanceHandle rInst, byte space, byte address, ref byte value);

        /// <summary>SET STATUS: writes one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. The port follows a change
        /// of speed (address 6D). A write to the EEPROM lasts, and makes the coupler load its RAM from
        /// there; 00 at its address 42 has the coupler start asleep.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_SetStatus(byte space, byte address, byte value);

        /// <summary>`SPROX_Inside_SetStatus` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_SetStatus(InstanceHandle rInst, byte space, byte address, byte value);

        /// <summary>Works at 9600, 19200, 38400, 57600 or 115200 bit/s until the reader is closed.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_SetSpeed(uint speed);

        /// <summary>`SPROX_Inside_SetSpeed` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_SetSpeed(InstanceHandle rInst, uint speed);

        /// <summary>SET STATUS with its field bit: cuts the field for 20 ms, which wakes halted cards.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_ResetField();

        /// <summary>`SPROX_Inside_ResetField` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_ResetField(InstanceHandle rInst);

        /// <summary>SET STATUS with its reset bit: restarts the coupler. It forgets the card and the current key.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_Reset();

        /// <summary>`SPROX_Inside_Reset` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_Reset(InstanceHandle rInst);

        /// <summary>DISABLE COUPLER: the field goes off and the coupler sleeps. Any later command wakes it.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_Disable();

        /// <summary>`SPROX_Inside_Disable` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_Disable(InstanceHandle rInst);

        /// <summary>DISABLE COUPLER ENHANCED, on 2G models: the coupler also wakes by itself, when a card answers
        /// in one of `protocols` (bit n for protocol n) or, with 0, when anything disturbs the field.
        /// With `pulse` it then raises OUT1 for 10 ms.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_DisableEnhanced(byte protocols, [MarshalAs(UnmanagedType.U1)] bool pulse);

        /// <summary>`SPROX_Inside_DisableEnhanced` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_DisableEnhanced(InstanceHandle rInst, byte protocols, [MarshalAs(UnmanagedType.U1)] bool pulse);

        /// <summary>ENABLE COUPLER: wakes the coupler and turns its field on. It succeeds if that is so already.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_Enable();

        /// <summary>`SPROX_Inside_Enable` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_Enable(InstanceHandle rInst);

        /// <summary>ASK RANDOM: the number from which the next `SPROX_Inside_LoadKeyFile` is computed.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_AskRandom([In, Out] byte[] random);

        /// <summary>`SPROX_Inside_AskRandom` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_AskRandom(InstanceHandle rInst, [In, Out] byte[] random);

        /// <summary>Loads a master `key`, which outlives a power-off and cannot be read back. `key_number` is 1 for
        /// Kd0, 2 for Kc0, and so on to 16 for Kc7; or 0 to replace the exchange key, without which no key
        /// can ever be loaded again. `exchange_key` is the present one; a wrong one gives `MI_AUTHERR`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_LoadKey(byte key_number, byte[] key, byte[] exchange_key);

        /// <summary>`SPROX_Inside_LoadKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_LoadKey(InstanceHandle rInst, byte key_number, byte[] key, byte[] exchange_key);

        /// <summary>LOAD KEY FILE, for a program that must not hold the keys: `file` is the cryptogram and the
        /// checksum, computed elsewhere. Call it straight after `SPROX_Inside_AskRandom`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_LoadKeyFile(byte key_number, byte[] file);

        /// <summary>`SPROX_Inside_LoadKeyFile` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_LoadKeyFile(InstanceHandle rInst, byte key_number, byte[] file);

        /// <summary>Makes key 1 to 16 unusable until it is loaded again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_DeactivateKey(byte key_number);

        /// <summary>`SPROX_Inside_DeactivateKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_DeactivateKey(InstanceHandle rInst, byte key_number);

        /// <summary>Erases key 1 to 16.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_DeleteKey(byte key_number);

        /// <summary>`SPROX_Inside_DeleteKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_DeleteKey(InstanceHandle rInst, byte key_number);

        /// <summary>SELECT CURRENT KEY: chooses key 1 to 16 for `SPROX_Inside_SelectCard` to authenticate. One that
        /// is deactivated or deleted gives `MI_WRONG_PARAMETER`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_SelectKey(byte key_number);

        /// <summary>`SPROX_Inside_SelectKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_SelectKey(InstanceHandle rInst, byte key_number);

        /// <summary>DIVERSIFY KEY: derives, from key 1 to 16, the key of the chip with this `serial`, for
        /// `SPROX_Inside_SelectPage` to authenticate. The result stays in the coupler.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_DiversifyKey(byte key_number, byte[] serial);

        /// <summary>`SPROX_Inside_DiversifyKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_DiversifyKey(InstanceHandle rInst, byte key_number, byte[] serial);

        /// <summary>GET CONFIG: an identifier of 8 bytes and a code byte. The command's layout is inferred, and a
        /// coupler may answer `MI_UNKNOWN_FUNCTION`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_GetConfig([In, Out] byte[] config);

        /// <summary>`SPROX_Inside_GetConfig` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_GetConfig(InstanceHandle rInst, [In, Out] byte[] config);

        /// <summary>Sends any `command`, at most once: five bytes of header, then P3 bytes of data or none. Gives
        /// the reply's data and its `status_word`, such as 0x9000; a refusal is `MI_OK` too.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Inside_Command(byte[] command, ushort command_length, [In, Out] byte[] data, ref ushort data_length, ref ushort status_word);

        /// <summary>`SPROX_Inside_Command` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Inside_Command(InstanceHandle rInst, byte[] command, ushort command_length, [In, Out] byte[] data, ref ushort data_length, ref ushort status_word);

        #endregion

        #region NDEF messages on Type 2, Type 4 and Type 5 tags, and on the Mifare Classic.

        /// <summary>Format the card first, if it is blank. One that holds other data gives MI_ACCESSERR.</summary>
        public const uint SPROX_NDEF_FORMAT = 0x01;

        /// <summary>Format the card first if it needs that, whatever data it holds.</summary>
        public const uint SPROX_NDEF_OVERWRITE = 0x02;

        /// <summary>Make the tag read-only after the write. This cannot be undone.</summary>
        public const uint SPROX_NDEF_READ_ONLY = 0x04;

        /// <summary>A Mifare Ultralight or an NTAG.</summary>
        public const byte SPROX_NDEF_TAG_TYPE_2 = 2;

        /// <summary>An ISO 14443-4 card with the NDEF application, such as a DESFire.</summary>
        public const byte SPROX_NDEF_TAG_TYPE_4 = 4;

        /// <summary>An ISO 15693 card.</summary>
        public const byte SPROX_NDEF_TAG_TYPE_5 = 5;

        /// <summary>A Mifare Classic.</summary>
        public const byte SPROX_NDEF_TAG_CLASSIC = 7;

        /// <summary>Reads the card's message into a buffer of `room` bytes. `*length` gets its length, which is 0 on
        /// an empty tag, even if `message` is NULL or too small; the latter gives MI_RESPONSE_OVERFLOW.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefRead([In, Out] byte[] message, uint room, ref uint length);

        /// <summary>`SPROX_NdefRead` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NdefRead(InstanceHandle rInst, [In, Out] byte[] message, uint room, ref uint length);

        /// <summary>Replaces the card's message by `length` bytes, which are not checked, and reads them back. A
        /// length of 0 empties the tag. `flags` is 0, or a sum of SPROX_NDEF_FORMAT, SPROX_NDEF_OVERWRITE
        /// and SPROX_NDEF_READ_ONLY.
        ///
        /// A message that is too long is refused before anything is written. A card that leaves holds the
        /// old message, an empty one or the new one, and the same call may then be made again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefWrite(byte[] message, uint length, uint flags);

        /// <summary>`SPROX_NdefWrite` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NdefWrite(InstanceHandle rInst, byte[] message, uint length, uint flags);

        /// <summary>Makes a blank card ready for NDEF, or empties the message of one that is ready. `flags` is 0 or
        /// SPROX_NDEF_OVERWRITE. If the card leaves, the same call may be made again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefFormat(uint flags);

        /// <summary>`SPROX_NdefFormat` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NdefFormat(InstanceHandle rInst, uint flags);

        /// <summary>Tells of a formatted card its SPROX_NDEF_TAG_* type, the length of the longest message that it
        /// takes, and whether it says that it can be written. Any pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefGetInfo(ref byte tag_type, ref uint capacity, ref byte writable);

        /// <summary>`SPROX_NdefGetInfo` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NdefGetInfo(InstanceHandle rInst, ref byte tag_type, ref uint capacity, ref byte writable);

        /// <summary>SPROX_NdefRead on the card that has this UID, with a key. The key's length tells its kind: 4 for
        /// the password of an NTAG, 6 for a key of a Mifare Classic, and 16 for that of an Ultralight C. A
        /// length of 0 stands for any card, or for no key.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefReadCard(byte[] uid, byte uid_length, byte[] key, byte key_length, [In, Out] byte[] message, uint room, ref uint length);

        /// <summary>`SPROX_NdefReadCard` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NdefReadCard(InstanceHandle rInst, byte[] uid, byte uid_length, byte[] key, byte key_length, [In, Out] byte[] message, uint room, ref uint length);

        /// <summary>SPROX_NdefWrite, with a UID and a key as SPROX_NdefReadCard takes them.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefWriteCard(byte[] uid, byte uid_length, byte[] key, byte key_length, byte[] message, uint length, uint flags);

        /// <summary>`SPROX_NdefWriteCard` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_NdefWriteCard(InstanceHandle rInst, byte[] uid, byte uid_length, byte[] key, byte key_length, byte[] message, uint length, uint flags);

        #endregion

        #region Building NDEF messages, and taking them apart.

        /// <summary>The longest NDEF message. A buffer of this size holds that of any tag.</summary>
        public const uint SPROX_NDEF_MAX_MESSAGE = 65534;

        /// <summary>A record with no type and no payload.</summary>
        public const byte SPROX_NDEF_TNF_EMPTY = 0;

        /// <summary>The type is one of the NFC Forum's, such as "U", "T" or "Sp".</summary>
        public const byte SPROX_NDEF_TNF_WELL_KNOWN = 1;

        /// <summary>The type is a media type, such as "text/vcard".</summary>
        public const byte SPROX_NDEF_TNF_MEDIA = 2;

        /// <summary>The type is a URI.</summary>
        public const byte SPROX_NDEF_TNF_ABSOLUTE_URI = 3;

        /// <summary>The type has the form "domain:name".</summary>
        public const byte SPROX_NDEF_TNF_EXTERNAL = 4;

        /// <summary>The record has a payload and no type.</summary>
        public const byte SPROX_NDEF_TNF_UNKNOWN = 5;

        /// <summary>SPROX_NdefGetUri and SPROX_NdefGetText both refuse the record.</summary>
        public const byte SPROX_NDEF_CONTENT_OTHER = 0;

        /// <summary>The record is a link, for SPROX_NdefGetUri.</summary>
        public const byte SPROX_NDEF_CONTENT_URI = 1;

        /// <summary>The record is a text, for SPROX_NdefGetText.</summary>
        public const byte SPROX_NDEF_CONTENT_TEXT = 2;

        /// <summary>The record is a smart poster, whose payload is itself a message.</summary>
        public const byte SPROX_NDEF_CONTENT_POSTER = 3;

        /// <summary>Adds a link to the message in a buffer of `room` bytes. `*length` is the message's length before
        /// and after; start with 0. After a failure, both are as they were.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefAddUri([In, Out] byte[] message, uint room, ref uint length, string uri);

        /// <summary>Adds a text, as SPROX_NdefAddUri adds a link. `language` is a code such as "fr-CA"; NULL stands
        /// for "en".</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefAddText([In, Out] byte[] message, uint room, ref uint length, string language, string text);

        /// <summary>Adds any record, as SPROX_NdefAddUri adds a link. `tnf` is a SPROX_NDEF_TNF_* value. A pointer
        /// may be NULL if its length is 0.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefAddRecord([In, Out] byte[] message, uint room, ref uint length, byte tnf, byte[] type_name, byte type_length, byte[] payload, uint payload_length);

        /// <summary>Counts the records of a message. One of 0 bytes has none. A record in chunks counts once.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefCountRecords(byte[] message, uint length, ref ushort count);

        /// <summary>Tells what a record is. `content` gets a SPROX_NDEF_CONTENT_* value, `tnf` a SPROX_NDEF_TNF_*
        /// value, and `type_name` the `*type_length` bytes of its type, with no NUL. Each may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefGetRecordType(byte[] message, uint length, ushort index, ref byte content, ref byte tnf, [In, Out] byte[] type_name, ref byte type_length);

        /// <summary>Stores a record's payload in a buffer of `room` bytes; `length` is always enough.
        /// `*payload_length` gets its length, even if it does not fit or `payload` is NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefGetPayload(byte[] message, uint length, ushort index, [In, Out] byte[] payload, uint room, ref uint payload_length);

        /// <summary>Stores a record's link and a NUL in a buffer of `room` characters; 3 * `length` + 32 is always
        /// enough. A record that is no link gives MI_WRONG_PARAMETER.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefGetUri(byte[] message, uint length, ushort index, StringBuilder uri, uint room);

        /// <summary>Stores a record's text, as SPROX_NdefGetUri stores a link, and its language unless `language` is
        /// NULL; 192 characters always hold that. A record that is no text gives MI_WRONG_PARAMETER.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_NdefGetText(byte[] message, uint length, ushort index, StringBuilder language, uint language_room, StringBuilder text, uint room);

        #endregion

        #region RSS readers. Open one as "rss:PORT"; on any other reader these calls give MI_FUNCTION_NOT_AVAILABLE. A `tag_id` is the 4 bytes that SPROX_Find or a Tag Present event gave. Sectors run from 0 to 15 and key slots from 0 to 31; others give MI_WRONG_PARAMETER. The Mifare calls give MI_NOTAGERR if the card has gone, and MI_AUTHERR if it refuses the key or the access.

        /// <summary>The most data in one message.</summary>
        public const ushort SPROX_RSS_MAX_DATA = 1016;

        /// <summary>The timeout of a wait that only an event or a cancel ends.</summary>
        public const uint SPROX_RSS_FOREVER = 0xFFFFFFFF;

        /// <summary>The reader uses its LED display as it likes.</summary>
        public const byte SPROX_RSS_LED_AUTO = 0x00;

        /// <summary>The LED display is dark.</summary>
        public const byte SPROX_RSS_LED_OFF = 0x01;

        /// <summary>The LED display is lit.</summary>
        public const byte SPROX_RSS_LED_ON = 0x02;

        /// <summary>The LED display flashes fast.</summary>
        public const byte SPROX_RSS_LED_FAST = 0x03;

        /// <summary>The LED display flashes at a medium rate.</summary>
        public const byte SPROX_RSS_LED_MEDIUM = 0x04;

        /// <summary>The LED display flashes slowly.</summary>
        public const byte SPROX_RSS_LED_SLOW = 0x05;

        /// <summary>A card has come. The data is its SPROX_RSS_TAG_ type, its Tag ID (4 bytes), its CID, and then
        /// what it told the reader, in no documented layout.</summary>
        public const byte SPROX_RSS_EVENT_TAG = 0x30;

        /// <summary>The data is ASCII text, with no NUL. A reader that starts sends three of these.</summary>
        public const byte SPROX_RSS_EVENT_INFORMATION = 0x70;

        /// <summary>The data is an error code of 2 bytes, high byte first: 1000 to 1FFF for an internal error, 2000
        /// to 3FFF for a minor one and 4000 to 5FFF for a major one.</summary>
        public const byte SPROX_RSS_EVENT_ERROR = 0x71;

        /// <summary>A type A card with a protocol of its own, such as an Ultralight.</summary>
        public const byte SPROX_RSS_TAG_A = 0x00;

        /// <summary>A type B card with a protocol of its own.</summary>
        public const byte SPROX_RSS_TAG_B = 0x01;

        /// <summary>A type A card that takes APDUs.</summary>
        public const byte SPROX_RSS_TAG_TCL_A = 0x02;

        /// <summary>A type B card that takes APDUs.</summary>
        public const byte SPROX_RSS_TAG_TCL_B = 0x03;

        /// <summary>A Mifare Classic.</summary>
        public const byte SPROX_RSS_TAG_MIFARE = 0x04;

        /// <summary>A Mifare Classic with an application directory.</summary>
        public const byte SPROX_RSS_TAG_MIFARE_MAD = 0x05;

        /// <summary>Subtracts from a counter.</summary>
        public const byte SPROX_RSS_DECREMENT = 0xC0;

        /// <summary>Adds to a counter.</summary>
        public const byte SPROX_RSS_INCREMENT = 0xC1;

        /// <summary>Copies a counter.</summary>
        public const byte SPROX_RSS_RESTORE = 0xC2;

        /// <summary>Asks whether the reader is well. MI_INTERFACEERR means that it reports a major error.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_Status();

        /// <summary>`SPROX_Rss_Status` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_Status(InstanceHandle rInst);

        /// <summary>Sets the LED display to an SPROX_RSS_LED_ value.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_ControlLed(byte display);

        /// <summary>`SPROX_Rss_ControlLed` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_ControlLed(InstanceHandle rInst, byte display);

        /// <summary>Takes the oldest message that the reader has sent unasked, and stores its SPROX_RSS_EVENT_ type,
        /// its data and the data's length. Any output may be NULL.
        ///
        /// If there is none, it waits for `timeout_ms`, which may be 0 or SPROX_RSS_FOREVER, and then gives
        /// MI_QUIT. SPROX_FindWaitCancel ends the wait in the same way. The newest 64 events are kept,
        /// whether or not the program is in a call. SPROX_Find neither needs nor consumes them.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_WaitEvent(uint timeout_ms, ref byte type, [In, Out] byte[] data, ref ushort len);

        /// <summary>`SPROX_Rss_WaitEvent` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_WaitEvent(InstanceHandle rInst, uint timeout_ms, ref byte type, [In, Out] byte[] data, ref ushort len);

        /// <summary>Stores the number of events that were dropped unread since the reader was opened.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_GetLostEvents(ref uint count);

        /// <summary>`SPROX_Rss_GetLostEvents` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_GetLostEvents(InstanceHandle rInst, ref uint count);

        /// <summary>Stores the SPROX_RSS_TAG_ type, the Tag ID and the CID of the card that SPROX_Find or a select
        /// call last gave. Any output may be NULL. Nothing is sent. MI_NOTAGERR if it is known to have gone.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_GetTag(ref byte type, [In, Out] byte[] tag_id, ref byte cid);

        /// <summary>`SPROX_Rss_GetTag` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_GetTag(InstanceHandle rInst, ref byte type, [In, Out] byte[] tag_id, ref byte cid);

        /// <summary>Stores the reader's version (`index` 0), serial number (1) or protocol version (2), cut to fit
        /// `len` with its NUL. The reader says these only when it starts, so the text is empty unless that
        /// happened while it was open.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_GetInformation(byte index, StringBuilder text, ushort len);

        /// <summary>`SPROX_Rss_GetInformation` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_GetInformation(InstanceHandle rInst, byte index, StringBuilder text, ushort len);

        /// <summary>Reads a card's application directory, which is its blocks 1 and 2. It needs no key. A card that
        /// has none gives MI_READERR. The CRC is not checked: SPROX_Rss_GetMadEntry does that.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_ReadMad(byte[] tag_id, [In, Out] byte[] mad);

        /// <summary>`SPROX_Rss_ReadMad` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_ReadMad(InstanceHandle rInst, byte[] tag_id, [In, Out] byte[] mad);

        /// <summary>Gives `sector`, from 0 to 15, to the application `aid` in the card's directory. The high byte of
        /// `aid` is the function cluster, so NDEF is 0xE103. The key in `slot` must be able to write sector 0.
        /// That sector's own entry is the CRC and the info byte, so for it the high byte of `aid` becomes
        /// the info byte (inferred).</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_UpdateMad(byte[] tag_id, byte slot, byte sector, ushort aid);

        /// <summary>`SPROX_Rss_UpdateMad` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_UpdateMad(InstanceHandle rInst, byte[] tag_id, byte slot, byte sector, ushort aid);

        /// <summary>Stores the application that owns `sector`, from 1 to 15, in a directory; 0 means that it is free.
        /// A directory whose CRC is wrong gives MI_CRCERR. It needs no reader.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_GetMadEntry(byte[] mad, byte sector, ref ushort aid);

        /// <summary>The same as `SPROX_Rss_GetMadEntry`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_GetMadEntry(byte[] mad, byte sector, ref ushort aid);

        /// <summary>Stores the sectors that the application `aid` owns in a directory, with bit n for sector n, as
        /// SPROX_MifStReadTag768 takes them. A wrong CRC gives MI_CRCERR. It needs no reader.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_FindMadSectors(byte[] mad, ushort aid, ref ushort sectors);

        /// <summary>The same as `SPROX_Rss_FindMadSectors`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_FindMadSectors(byte[] mad, ushort aid, ref ushort sectors);

        /// <summary>Stores the CRC of a directory's bytes 1 to 31, which belongs in its byte 0. It needs no reader.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_ComputeMadCrc(byte[] mad, ref byte crc);

        /// <summary>The same as `SPROX_Rss_ComputeMadCrc`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_ComputeMadCrc(byte[] mad, ref byte crc);

        /// <summary>Reads a sector with the key in `slot`: 48 data bytes, then the trailer, in which the keys that
        /// the card hides are zeros. Never write that trailer back.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_ReadSector(byte[] tag_id, byte sector, byte slot, [In, Out] byte[] data);

        /// <summary>`SPROX_Rss_ReadSector` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_ReadSector(InstanceHandle rInst, byte[] tag_id, byte sector, byte slot, [In, Out] byte[] data);

        /// <summary>Writes a sector's three data blocks with the key in `slot`. In sector 0 the first 16 bytes are
        /// ignored. After MI_WRITEERR or MI_NOTAGERR the sector may be partly written.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_RewriteSector(byte[] tag_id, byte sector, byte slot, byte[] data);

        /// <summary>`SPROX_Rss_RewriteSector` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_RewriteSector(InstanceHandle rInst, byte[] tag_id, byte sector, byte slot, byte[] data);

        /// <summary>As SPROX_Rss_RewriteSector, and writes the trailer too: key A, 4 access bytes, key B. If the card
        /// refuses the key in `slot`, the reader tries FFFFFFFFFFFF and B0B1B2B3B4B5. Access bits that would
        /// lock the sector for good give MI_WRONG_PARAMETER, and nothing is sent.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_WriteSector(byte[] tag_id, byte sector, byte slot, byte[] data, byte[] trailer);

        /// <summary>`SPROX_Rss_WriteSector` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_WriteSector(InstanceHandle rInst, byte[] tag_id, byte sector, byte slot, byte[] data, byte[] trailer);

        /// <summary>Applies SPROX_RSS_DECREMENT, SPROX_RSS_INCREMENT or SPROX_RSS_RESTORE to the counter in block
        /// `source`, and stores the result in block `target`, which may be the same. Blocks count from the
        /// start of the card, and both must be data blocks of one sector. A restore ignores `amount`.
        ///
        /// It runs at most once. MI_TRANSERR means that the card did not complete it, as when `source` holds
        /// no counter. After an MI_SER_ error or MI_NOTAGERR, read the counter before trying again.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_ValueTransaction(byte[] tag_id, byte slot, byte operation, byte source, byte target, uint amount);

        /// <summary>`SPROX_Rss_ValueTransaction` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_ValueTransaction(InstanceHandle rInst, byte[] tag_id, byte slot, byte operation, byte source, byte target, uint amount);

        /// <summary>Stores a key in a slot of the reader, where it stays after a close. The classic calls overwrite
        /// slot 31, or the one that SPRINGPROX_RSS_KEY_SLOT names, with the keys that they are given.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_LoadKey(byte slot, byte[] key);

        /// <summary>`SPROX_Rss_LoadKey` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_LoadKey(InstanceHandle rInst, byte slot, byte[] key);

        /// <summary>Sends an APDU of 4 bytes or more, at most once, to the card that was announced with `cid`.
        ///
        /// `*response_len` gives the room in `response`, and takes the response's length, SW1 and SW2
        /// included. Too little room gives MI_RESPONSE_OVERFLOW, after the card has run the command. A card
        /// that has gone gives MI_CID_NOT_ACTIVE or MI_NOTAGERR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_SendApdu(byte cid, byte[] apdu, ushort apdu_len, [In, Out] byte[] response, ref ushort response_len);

        /// <summary>`SPROX_Rss_SendApdu` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_SendApdu(InstanceHandle rInst, byte cid, byte[] apdu, ushort apdu_len, [In, Out] byte[] response, ref ushort response_len);

        /// <summary>Ends ISO 14443-4 with the card that was announced with `cid`. It then stays silent until it is
        /// presented again. MI_NOTAGERR if it has gone.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_SendDeselect(byte cid);

        /// <summary>`SPROX_Rss_SendDeselect` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_SendDeselect(InstanceHandle rInst, byte cid);

        /// <summary>Sends any request, of a `type` up to 0x7F, without checking its data, and stores the data of the
        /// reply without interpreting it. `*reply_len` gives the room in `reply`, and takes the length.
        ///
        /// If the reader sends an Error message instead, the status is MI_UNKNOWN_FUNCTION for its codes 0
        /// and 3, MI_WRONG_PARAMETER for 1 and MI_WRONG_MODE for 2, and SPROX_GetLastErrorDetail has the code.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Rss_Request(byte type, byte[] data, ushort data_len, [In, Out] byte[] reply, ref ushort reply_len);

        /// <summary>`SPROX_Rss_Request` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Rss_Request(InstanceHandle rInst, byte type, byte[] data, ushort data_len, [In, Out] byte[] reply, ref ushort reply_len);

        #endregion

        #region What the SpringProx manual has and the vendor's API never offered, and the link's counters.

        /// <summary>An option of a wait: the coupler saves power, and does not listen until the wait ends.</summary>
        public const byte SPROX_WAIT_POWER_SAVING = 0x01;

        /// <summary>ISO 15693 at its low rate, on the firmware of manual revision CA.</summary>
        public const byte CFG_MODE_ISO_15693_SLOW = 0x14;

        /// <summary>ICODE1 at its low rate, on the same firmware.</summary>
        public const byte CFG_MODE_ICODE1_SLOW = 0x15;

        /// <summary>SPROX_FindWait with options. `delay_ms` passes before the first look, and must be 0, 50, 100,
        /// 250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10000, 30000 or 60000. `options` is 0 or
        /// SPROX_WAIT_POWER_SAVING, which has the limits of SPROX_FindLpcd. Any other value of either gives
        /// MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindWaitOptions(ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, ushort timeout_s, ushort interval_ms, ushort delay_ms, byte options);

        /// <summary>`SPROX_FindWaitOptions` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindWaitOptions(InstanceHandle rInst, ushort want_protos, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, ushort timeout_s, ushort interval_ms, ushort delay_ms, byte options);

        /// <summary>Starts the manual's Wait Multiple Cards, whose cards SPROX_FindStreamNext takes. The coupler
        /// looks every `interval_ms`, and reports a card that stays every `present_interval_ms`, until
        /// `timeout_s` (0xFFFF is never) or SPROX_FindWaitCancel. Meanwhile other commands give MI_POLLING.
        /// `delay_ms` and `options` are those of SPROX_FindWaitOptions.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindStreamStart(ushort want_protos, ushort timeout_s, ushort interval_ms, ushort present_interval_ms, ushort delay_ms, byte options);

        /// <summary>`SPROX_FindStreamStart` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindStreamStart(InstanceHandle rInst, ushort want_protos, ushort timeout_s, ushort interval_ms, ushort present_interval_ms, ushort delay_ms, byte options);

        /// <summary>Takes the stream's next card, with the outputs of SPROX_Find. Gives MI_NOTAGERR if none comes
        /// within `wait_ms` (0xFFFFFFFF is no limit), and the stream goes on. Gives MI_QUIT once the stream
        /// has ended, by its timeout or by SPROX_FindWaitCancel from any thread.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindStreamNext(ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, uint wait_ms);

        /// <summary>`SPROX_FindStreamNext` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindStreamNext(InstanceHandle rInst, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen, uint wait_ms);

        /// <summary>Asks the coupler again for the card last found, with the outputs of SPROX_Find. It also ends a
        /// stream.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindGetUid(ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen);

        /// <summary>`SPROX_FindGetUid` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindGetUid(InstanceHandle rInst, ref ushort got_proto, [In, Out] byte[] uid, ref byte uidlen);

        /// <summary>Fetches the protocol bytes of the card last found, as SPROX_FindEx does. `*infolen` gives the
        /// room in `info`, where 0 or NULL means 32, and takes their length; too little room gives
        /// MI_RESPONSE_OVERFLOW. It also ends a stream.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_FindGetInfo([In, Out] byte[] info, ref byte infolen);

        /// <summary>`SPROX_FindGetInfo` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_FindGetInfo(InstanceHandle rInst, [In, Out] byte[] info, ref byte infolen);

        /// <summary>SPROX_A_SelectIdle through the manual's own command, 0x4D.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_A_ActivateIdle([In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>`SPROX_A_ActivateIdle` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_A_ActivateIdle(InstanceHandle rInst, [In, Out] byte[] atq, [In, Out] byte[] snr, ref byte snrlen, [In, Out] byte[] sak);

        /// <summary>Wakes and selects the last type B card again. Gives MI_NOTAGERR if it has gone.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_B_SelectAgain();

        /// <summary>`SPROX_B_SelectAgain` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_B_SelectAgain(InstanceHandle rInst);

        /// <summary>Reads four pages of the selected Ultralight through the manual's own command, 0x46. A NULL
        /// `data` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifUlReadPages(byte page, [In, Out] byte[] data);

        /// <summary>`SPROX_MifUlReadPages` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifUlReadPages(InstanceHandle rInst, byte page, [In, Out] byte[] data);

        /// <summary>Writes one page of the selected Ultralight through the manual's own command, 0x47. A NULL `data`
        /// gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_MifUlWritePage(byte page, byte[] data);

        /// <summary>`SPROX_MifUlWritePage` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_MifUlWritePage(InstanceHandle rInst, byte page, byte[] data);

        /// <summary>Reads `count` bytes of an ISO 15693 card into `data`, from the start of block `addr` on. `snr`
        /// may be NULL for the selected card; a NULL `data` gives MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_Iso15693_ReadBytes(byte[] snr, byte addr, byte count, [In, Out] byte[] data);

        /// <summary>`SPROX_Iso15693_ReadBytes` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_Iso15693_ReadBytes(InstanceHandle rInst, byte[] snr, byte addr, byte count, [In, Out] byte[] data);

        /// <summary>Writes one block of the selected ICODE1 card, at most once. A NULL `data` gives
        /// MI_LIB_CALL_ERROR.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_ICode1_WriteBlock(byte addr, byte[] data);

        /// <summary>`SPROX_ICode1_WriteBlock` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_ICode1_WriteBlock(InstanceHandle rInst, byte addr, byte[] data);

        /// <summary>Has the ISO 15693 and ICODE1 calls select CFG_MODE_ISO_15693_SLOW and CFG_MODE_ICODE1_SLOW from
        /// now on, or their usual modes again. Nothing is sent.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_UseSlowModes([MarshalAs(UnmanagedType.U1)] bool slow);

        /// <summary>`SPROX_UseSlowModes` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_UseSlowModes(InstanceHandle rInst, [MarshalAs(UnmanagedType.U1)] bool slow);

        /// <summary>Stores what the instance's link has been through since the instance was made: commands, frames
        /// sent again, damaged frames, and connections that the library made again by itself. Each count
        /// wraps at 2^32. Every pointer may be NULL.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROX_GetCounters(ref uint exchanges, ref uint retries, ref uint checksum_errors, ref uint reconnections);

        /// <summary>`SPROX_GetCounters` on the instance `rInst`.</summary>
        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        public static extern short SPROXx_GetCounters(InstanceHandle rInst, ref uint exchanges, ref uint retries, ref uint checksum_errors, ref uint reconnections);

        #endregion
    }
}
