// The C API as it is, for Delphi and Free Pascal. A pointer may be nil where C allows NULL.
// Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
unit springprox;

{$IFDEF FPC}{$MODE DELPHI}{$ENDIF}

interface

const
{$IFDEF MSWINDOWS}
  SPROX_LIBRARY = 'springprox.dll';
{$ELSE}
  SPROX_LIBRARY = 'libspringprox.so';
  // Without the C library's own start-up code, the library's threads cannot run.
  {$IFDEF FPC}{$LINKLIB c}{$ENDIF}
{$ENDIF}

type
  SPROX_INSTANCE = type Pointer;

// ==== Statuses. ====

const
  // Success.
  MI_OK = 0;
  // No card answered.
  MI_NOTAGERR = -1;
  // The card's answer has a wrong CRC.
  MI_CRCERR = -2;
  // The card sent an empty frame.
  MI_EMPTY = -3;
  // The card refused the key, or the access.
  MI_AUTHERR = -4;
  // The card's answer has a wrong parity bit.
  MI_PARITYERR = -5;
  // The card refused the command.
  MI_CODEERR = -6;
  // Anticollision needs too many levels.
  MI_CASCLEVEX = -7;
  // The card's UID has a wrong check byte.
  MI_SERNRERR = -8;
  // The block or the card is locked.
  MI_LOCKED = -9;
  // The card needs an authentication first.
  MI_NOTAUTHERR = -10;
  // The card's answer has an unexpected number of bits.
  MI_BITCOUNTERR = -11;
  // The card's answer has an unexpected number of bytes.
  MI_BYTECOUNTERR = -12;
  // The block does not hold a counter.
  MI_VALUEERR = -13;
  // The card did not complete the transaction.
  MI_TRANSERR = -14;
  // The card could not be written.
  MI_WRITEERR = -15;
  // The counter could not be increased.
  MI_INCRERR = -16;
  // The counter could not be decreased.
  MI_DECRERR = -17;
  // The card could not be read.
  MI_READERR = -18;
  // The RF chip's buffer overflowed.
  MI_OVFLERR = -19;
  // The reader is busy waiting for a card.
  MI_POLLING = -20;
  // The card's answer is badly framed.
  MI_FRAMINGERR = -21;
  // The card has no such address, or denies access to it.
  MI_ACCESSERR = -22;
  // The RF chip does not know the command.
  MI_UNKNOWN_COMMAND = -23;
  // Several cards answered at once.
  MI_COLLERR = -24;
  // The reader could not carry out the command.
  MI_COMMAND_FAILED = -25;
  // The reader has a hardware fault.
  MI_INTERFACEERR = -26;
  // The RF chip timed out.
  MI_ACCESSTIMEOUT = -27;
  // One of several cards cannot do anticollision.
  MI_NOBITWISEANTICOLL = -28;
  // Another device's RF field is present.
  MI_EXTERNAL_FIELD = -29;
  // The wait ended without a card.
  MI_QUIT = -30;
  // The card's answer has a meaningless status.
  MI_CODINGERR = -31;
  // The card reported an error of its maker's own.
  MI_CUSTERR = -32;
  // The card does not support the command.
  MI_CMDSUPERR = -33;
  // The card did not understand the command.
  MI_CMDFMTERR = -34;
  // The card does not support the command's option.
  MI_CMDOPTERR = -35;
  // The card reported an unspecified error.
  MI_OTHERERR = -36;
  // The NFC target is not active.
  MI_TARGET_NOT_ACTIVE = -38;
  // The RF field has gone.
  MI_FIELD_DOWN = -39;
  // The reader's present mode does not allow the command.
  MI_WRONG_MODE = -59;
  // A parameter is out of range.
  MI_WRONG_PARAMETER = -60;
  // No card is active under that CID.
  MI_CID_NOT_ACTIVE = -71;
  // The card's ATS has a wrong length.
  MI_BAD_ATS_LENGTH = -75;
  // The card answered ATTRIB wrongly.
  MI_ATTRIB_ERROR = -76;
  // The card's ATS is malformed.
  MI_BAD_ATS_FORMAT = -77;
  // The card broke the T=CL protocol.
  MI_TCL_PROTOCOL = -78;
  // The T=CL exchange failed too many times.
  MI_TCL_TOO_MANY_RETRIES = -79;
  // The card's answer to PPS is malformed.
  MI_BAD_PPS_FORMAT = -87;
  // The card did not accept PPS.
  MI_PPS_ERROR = -88;
  // The card cannot take a CID.
  MI_CID_NOT_SUPPORTED = -92;
  // Another card already has that CID.
  MI_CID_ALREADY_ACTIVE = -93;
  // The reader does not know the command.
  MI_UNKNOWN_FUNCTION = -100;
  // The reader's firmware failed.
  MI_INTERNAL_ERROR = -111;
  // The data does not fit the reader's buffer.
  MI_BUFFER_OVERFLOW = -112;
  // The data has a wrong length for the command.
  MI_WRONG_LENGTH = -125;
  // The reader needs more time.
  MI_TIME_EXTENSION = -128;
  // The card does not speak ISO 14443-4.
  MI_CARD_NOT_TCL = -131;
  // The reply is longer than the room for it.
  MI_RESPONSE_OVERFLOW = -132;
  // The reply does not have the expected layout.
  MI_RESPONSE_INVALID = -133;
  // The command is too long to send.
  MI_COMMAND_OVERFLOW = -134;
  // This reader cannot do that.
  MI_FUNCTION_NOT_AVAILABLE = -240;
  // A frame on the line has a wrong length.
  MI_SER_LENGTH_ERR = -241;
  // A frame on the line has a wrong checksum.
  MI_SER_CHECKSUM_ERR = -242;
  // The bytes on the line do not form the expected frame.
  MI_SER_PROTO_ERR = -243;
  // The reader rejected the frame.
  MI_SER_PROTO_NAK = -244;
  // The port is closed, missing or unusable.
  MI_SER_ACCESS_ERR = -245;
  // The reader fell silent in mid-exchange.
  MI_SER_TIMEOUT_ERR = -246;
  // The reader does not answer.
  MI_SER_NORESP_ERR = -247;
  // An argument or a setting is invalid.
  MI_LIB_CALL_ERROR = -248;
  // Out of memory.
  MI_OUT_OF_MEMORY_ERROR = -249;
  // The device name is invalid.
  MI_READER_NAME_INVALID = -250;
  // The network connection to the reader failed.
  MI_READER_CONNECT_FAILED = -251;
  // The instance handle is not valid.
  MI_INVALID_READER_CONTEXT = -252;
  // The library failed internally.
  MI_LIB_INTERNAL_ERROR = -253;

// ==== The bits of `SPROX_ReaderGetFeatures`. ====

const
  // ISO 14443 cards.
  SPROX_WITH_ISO_14443 = $00000001;
  // ISO 15693 cards.
  SPROX_WITH_ISO_15693 = $00000002;
  // FeliCa cards.
  SPROX_WITH_FELICA = $00000004;
  // NFC initiator mode.
  SPROX_WITH_ISO_18092 = $00000008;
  // NFC target mode.
  SPROX_WITH_TARGET = $00000010;
  // Contact card slots.
  SPROX_WITH_ISO_7816 = $00000020;
  // 125 kHz tags; before firmware 1.72, a fingerprint module.
  SPROX_WITH_125_KHZ = $00000040;
  // Card emulation.
  SPROX_WITH_EMUL = $00000080;
  // The ASCII framing.
  SPROX_WITH_ASCII_PROTOCOL = $00000100;
  // The Fast framing.
  SPROX_WITH_BIN_PROTOCOL = $00000200;
  // RS-485 line control.
  SPROX_WITH_RS485_SERIAL = $00000400;
  // The Bus framing.
  SPROX_WITH_BIN_BUS_PROTOCOL = $00000800;
  // An RS-485 line driver.
  SPROX_WITH_RS485_DRIVER = $00001000;
  // The last reply is kept, and can be asked for again.
  SPROX_WITH_DUAL_BUFFERS = $00002000;
  // 115200 bit/s.
  SPROX_WITH_BAUDRATE_115200 = $00004000;
  // Frames of 1024 bytes.
  SPROX_WITH_XXL_BUFFERS = $00008000;
  // USB, as a serial port.
  SPROX_WITH_USB_VCP = $00010000;
  // USB, as a smart card reader.
  SPROX_WITH_USB_CCID = $00020000;
  // USB, as a HID device.
  SPROX_WITH_USB_HID = $00040000;
  // Several antennas.
  SPROX_WITH_MANY_ANTENNAS = $00100000;
  // An I2C bus.
  SPROX_WITH_I2C_BUS = $00200000;
  // Configuration registers.
  SPROX_WITH_FEED = $00400000;
  // Memory for the user's data.
  SPROX_WITH_STORAGE = $00800000;
  // A text console.
  SPROX_WITH_HUMAN_CONSOLE = $01000000;
  // One customer's variant of the firmware.
  SPROX_WITH_NORALSY_SPECIFIC = $02000000;

// ==== Constants. ====

const
  // The framing's bits in the device settings.
  SPROX_SETTINGS_PROTOCOL_MASK = $00000003;
  // The OSI3964R framing.
  SPROX_SETTINGS_PROTOCOL_OSI = $00000000;
  // The ASCII framing.
  SPROX_SETTINGS_PROTOCOL_ASCII = $00000001;
  // The Fast framing.
  SPROX_SETTINGS_PROTOCOL_BIN = $00000002;
  // The Bus framing.
  SPROX_SETTINGS_PROTOCOL_BUS = $00000003;
  // Never reported. When set, the bit means SPROX_SETTINGS_FORCE_PROTOCOL.
  SPROX_SETTINGS_HARDWARE_CTRL = $00000004;
  // The speed's bit in the device settings.
  SPROX_SETTINGS_BAUDRATE_MASK = $00000008;
  // 38400 bit/s.
  SPROX_SETTINGS_BAUDRATE_38400 = $00000000;
  // 115200 bit/s.
  SPROX_SETTINGS_BAUDRATE_115200 = $00000008;
  // The channel's bits in the device settings.
  SPROX_SETTINGS_CHANNEL_MASK = $00000060;
  // A plain serial line.
  SPROX_SETTINGS_CHANNEL_RS232 = $00000000;
  // An RS-485 line.
  SPROX_SETTINGS_CHANNEL_RS485 = $00000020;
  // USB. Never reported.
  SPROX_SETTINGS_CHANNEL_USB = $00000040;
  // TCP. Never reported.
  SPROX_SETTINGS_CHANNEL_TCP = $00000060;
  // Use RS-485 line control.
  SPROX_SETTINGS_FORCE_CHANNEL_RS485 = $00000020;
  // Allow only the given speed.
  SPROX_SETTINGS_FORCE_BAUDRATE = $00000010;
  // Allow only the given framing.
  SPROX_SETTINGS_FORCE_PROTOCOL = $00000004;
  // The LED is off.
  LED_OFF = $00;
  // The LED is on.
  LED_ON = $01;
  // The LED blinks slowly.
  LED_BLINK_SLOW = $02;
  // The coupler uses the LED as it sees fit.
  LED_AUTO = $03;
  // The LED blinks fast.
  LED_BLINK_FAST = $04;
  // The LED beats like a heart.
  LED_HEART_BEAT = $05;
  // The inverse of LED_BLINK_SLOW.
  LED_BLINK_SLOW_INV = $06;
  // The inverse of LED_BLINK_FAST.
  LED_BLINK_FAST_INV = $07;
  // The inverse of LED_HEART_BEAT.
  LED_BLINK_HEART_INV = $08;
  // The RF mode for ISO 14443-A.
  CFG_MODE_ISO_14443_A = $01;
  // The RF mode for ISO 14443-B.
  CFG_MODE_ISO_14443_B = $02;
  // The RF mode for Innovatron.
  CFG_MODE_ISO_14443_Bi = $03;
  // The RF mode for ISO 15693.
  CFG_MODE_ISO_15693 = $04;
  // The RF mode for ICODE1.
  CFG_MODE_ICODE1 = $05;
  // The RF mode for PicoPass over ISO 14443-B.
  CFG_MODE_INSIDE_PICO_14443 = $10;
  // The RF mode for PicoPass over ISO 15693.
  CFG_MODE_INSIDE_PICO_15693 = $13;
  // The usual RF mode for PicoPass.
  CFG_MODE_INSIDE_PICO = CFG_MODE_INSIDE_PICO_14443;
  // ISO 14443-A cards, Mifare and NTAG included.
  PROTO_14443_A = $0001;
  // ISO 14443-B cards.
  PROTO_14443_B = $0002;
  // ISO 15693 cards.
  PROTO_15693 = $0004;
  // ICODE1 cards.
  PROTO_ICODE1 = $0008;
  // PicoPass and PicoTag over ISO 14443-B.
  PROTO_INSIDE_PICO_14443 = $0010;
  // The usual protocol of PicoPass.
  PROTO_INSIDE_PICO = PROTO_INSIDE_PICO_14443;
  // ST SRx memories.
  PROTO_ST_SR = $0020;
  // ASK CTS tickets.
  PROTO_ASK_CTS = $0040;
  // Innovatron cards.
  PROTO_INNOVATRON = $0080;
  // Innovatron cards, also called type B'.
  PROTO_14443_Bi = PROTO_INNOVATRON;
  // Early Calypso cards, which speak Innovatron.
  PROTO_CALYPSO = PROTO_INNOVATRON;
  // Jewel and Topaz tags.
  PROTO_INNOVISION_JEWEL = $0400;
  // Kovio RF barcodes.
  PROTO_KOVIO_BARCODE = $0800;
  // FeliCa cards.
  PROTO_FELICA = $1000;
  // PicoPass and PicoTag over ISO 15693.
  PROTO_INSIDE_PICO_15693 = $2000;
  // Whatever the reader supports.
  PROTO_ANY = $FFFF;
  // Access to a Mifare block: either key may do anything.
  ACC_BLOCK_TRANSPORT = $00;
  // Access to a Mifare block: either key reads, and key B writes.
  ACC_BLOCK_DATA = $04;
  // The same as ACC_BLOCK_DATA. A counter needs ACC_BLOCK_COUNTER.
  ACC_BLOCK_VALUE = ACC_BLOCK_DATA;
  // Access to a Mifare block: either key reads and decrements; key B writes and increments.
  ACC_BLOCK_COUNTER = $06;
  // Access to a Mifare trailer: key B changes the keys and the access bits.
  ACC_AUTH_NORMAL = $03;
  // Access to a Mifare trailer: key A changes everything, and can read key B.
  ACC_AUTH_TRANSPORT = $01;
  // In a key index: a key in the coupler's RAM.
  MIF_RAM_KEY = $80;
  // In a key index: a key in the coupler's EEPROM.
  MIF_E2_KEY = $40;
  // In a key index: a key that was passed by value.
  MIF_CODED_KEY = $C0;
  // In a key index: key A.
  MIF_KEY_A = $00;
  // In a key index: key B.
  MIF_KEY_B = $20;
  // A mode of `Mf500InterfaceOpen`.
  USB = $00000031;
  // The other mode of `Mf500InterfaceOpen`.
  RS232 = $00000040;

// ==== DES and MD5, for compatibility with the 1.41 DLL only: both are broken. ====

// For compatibility only. Prepares `context` for DES with `key`. A NULL `context`, here and in the
// other DES and 3DES functions, means one built-in context that they all share.
//
// A NULL `key` gives MI_LIB_CALL_ERROR.
function SPROX_DES_Init(context: PByte; key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. Prepares `context` for triple DES (encrypt, decrypt, encrypt).
//
// A NULL key gives MI_LIB_CALL_ERROR.
function SPROX_3DES_Init(context: PByte; key1: PByte; key2: PByte; key3: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. Encrypts one block with DES. A NULL `input` means what `output` holds.
//
// A NULL `output` gives MI_LIB_CALL_ERROR.
function SPROX_DES_Encrypt(context: PByte; output: PByte; input: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. The inverse of `SPROX_DES_Encrypt`, with the same rules.
function SPROX_DES_Decrypt(context: PByte; output: PByte; input: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. As `SPROX_DES_Encrypt`, with triple DES.
function SPROX_3DES_Encrypt(context: PByte; output: PByte; input: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. As `SPROX_DES_Decrypt`, with triple DES.
function SPROX_3DES_Decrypt(context: PByte; output: PByte; input: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. Starts an MD5 digest in `context`. A NULL `context`, here and in the
// other MD5 functions, means a built-in one.
function SPROX_MD5_Init(context: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. Adds the `size` bytes of `input` to the digest.
//
// A NULL `input` with a size, or a damaged context, gives MI_LIB_CALL_ERROR.
function SPROX_MD5_Update(context: PByte; input: PByte; size: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// For compatibility only. Stores the digest of all that was added.
//
// A NULL `digest`, or a damaged context, gives MI_LIB_CALL_ERROR.
function SPROX_MD5_Final(context: PByte; digest: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== The machine's USB devices and serial ports. Listing them opens none. ====

// Stores the name by which SPROX_ReaderOpen opens the USB device number `idx`, counted from 0, as
// `USB:serial`, and its product text. Each buffer takes 64 characters, and `description` may be
// NULL. The devices are those of FTDI's D2XX driver or, if it has none, the serial ports of FTDI's
// and SpringCard's USB devices.
//
// A NULL `device`, or an `idx` past the last device, gives MI_LIB_CALL_ERROR. If the system cannot
// list its devices, the result is MI_SER_ACCESS_ERR.
function SPROX_EnumUSBDevices(idx: Cardinal; device: PAnsiChar; description: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_EnumUSBDevices`.
function SPROXx_EnumUSBDevices(idx: Cardinal; device: PAnsiChar; description: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores a line for each serial port: `name=description;manufacturer;driver;bus;vid;pid;` and a
// line feed. The last four fields are in lower case, and a field that is not known is empty. The
// text is cut to fit `length` characters, its NUL included.
//
// A NULL `buffer`, a `length` of 0, or a system that cannot list its ports, gives
// MI_LIB_INTERNAL_ERROR.
function SPROX_GetCommNames(buffer: PAnsiChar; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_GetCommNames`.
function SPROXx_GetCommNames(buffer: PAnsiChar; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Helpers for CRCs, hexadecimal text and memory. ====

// Returns the ISO 14443-A CRC of the `size` bytes of `buffer`, which counts as empty if NULL.
// Unless `crc` is NULL, also stores it there as it goes on the air, low byte first.
function SPROX_ComputeIso14443ACrc(crc: PByte; buffer: PByte; size: Word): Word;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_ComputeIso14443ACrc`, for the CRC of ISO 14443-B and ISO 15693.
function SPROX_ComputeIso14443BCrc(crc: PByte; buffer: PByte; size: Word): Word;
  cdecl; external SPROX_LIBRARY;

// Returns the number of characters before the NUL, modulo 65536. NULL has none.
function SPROX_StrLen(buffer: PAnsiChar): Word;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_StrLen`.
function SPROXx_StrLen(buffer: PAnsiChar): Word;
  cdecl; external SPROX_LIBRARY;

// Spells the `size` bytes of `buffer` in upper-case hexadecimal. `string` must have room for
// twice `size` characters and a NUL.
//
// A NULL gives MI_LIB_CALL_ERROR, even with a `size` of 0.
function SPROX_ArrayToString(string_: PAnsiChar; buffer: PByte; size: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_ArrayToString`.
function SPROXx_ArrayToString(string_: PAnsiChar; buffer: PByte; size: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores in `buffer` the `size` bytes that `string` begins with, in hexadecimal of either case.
// What follows them is ignored.
//
// A NULL, a shorter text or a character that is not a digit gives MI_LIB_CALL_ERROR.
function SPROX_StringToArray(buffer: PByte; string_: PAnsiChar; size: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_StringToArray`.
function SPROXx_StringToArray(buffer: PByte; string_: PAnsiChar; size: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Allocates `size` bytes, not cleared, and stores their address. `SPROX_Free` releases them.
//
// A NULL `buffer` gives MI_LIB_CALL_ERROR, and a lack of memory MI_OUT_OF_MEMORY_ERROR.
function SPROX_Malloc(buffer: PPointer; size: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_Malloc`.
function SPROXx_Malloc(buffer: PPointer; size: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Releases memory from `SPROX_Malloc`. NULL gives MI_LIB_CALL_ERROR.
function SPROX_Free(buffer: Pointer): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_Free`.
function SPROXx_Free(buffer: Pointer): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Instances. ====

// Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made.
function SPROXx_CreateInstance(): SPROX_INSTANCE;
  cdecl; external SPROX_LIBRARY;

// Ends the instance's waits, closes its reader and frees it. From then on its handle gives
// MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored.
procedure SPROXx_DestroyInstance(rInst: SPROX_INSTANCE);
  cdecl; external SPROX_LIBRARY;

// Chooses, for the whole process, the instance on which functions without a handle work. NULL
// chooses the built-in one, which is selected at first. Nothing is opened or closed.
//
// While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT.
procedure SPROX_SelectInstance(rInst: SPROX_INSTANCE);
  cdecl; external SPROX_LIBRARY;

// ==== The library's name and messages. ====

// Stores the library's name and the version of the API that it offers, as `NAME M.mm`. The text
// has under 64 characters, and is cut to fit `len`, its NUL included.
//
// A NULL `library`, or a `len` of 0, gives MI_LIB_CALL_ERROR.
function SPROX_GetLibrary(library_: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_GetLibrary`.
function SPROXx_GetLibrary(library_: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Returns the meaning of a status, in one line of English. An unknown status gives a text with
// its number. The result is never NULL, stays valid for ever and must not be freed.
function SPROX_GetErrorMessage(status: SmallInt): PAnsiChar;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_GetErrorMessage`.
function SPROXx_GetErrorMessage(status: SmallInt): PAnsiChar;
  cdecl; external SPROX_LIBRARY;

// ==== The trace. ====

// Starts or ends the program's own trace, for the whole process. Keys and sector trailers are
// masked. A trace that SPRINGPROX_LOG asks for goes on regardless.
//
// `level` is a sum of 0x02 or 0x01 (frames and retries), 0x04 (opening and closing) and 0x10
// (calls). `filename` is "stdout" or "CON", "stderr" or "ERR", or a file to append to. NULL, an
// empty name, "DLG" and a file that cannot be opened give no trace.
procedure SPROX_SetVerbose(level: Byte; filename: PAnsiChar);
  cdecl; external SPROX_LIBRARY;

// ==== Why a call failed. ====

// Stores the cause of the calling thread's last failure, and its cure where there is one, as a
// line of English. The text is cut to fit `len`, its NUL included; 512 is ample. It is empty if no
// call has failed on this thread, and a call that succeeds does not clear it.
//
// A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.
function SPROX_GetLastErrorDetail(text: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_GetLastErrorDetail`.
function SPROXx_GetLastErrorDetail(text: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

implementation

end.
