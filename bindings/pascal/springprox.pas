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
  // See SPROX_Sim_PresentHandler.
  SPROX_APDU_HANDLER = function(context: Pointer; index: Cardinal; command: PByte;
    command_length: Word; response: PByte; response_room: Word): Integer; cdecl;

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

// ==== Contact card slots. Their statuses come from the chip that drives them, and may lie below -128: -214 for a slot that is not wired, -216 for one that does not exist. ====

// SPROX_Card_PowerUp_Auto. `config` is ignored.
function SPROX_Card_PowerUp(slot: Byte; config: Byte; atr: PByte; atr_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_PowerUp` on the instance `rInst`.
function SPROXx_Card_PowerUp(rInst: SPROX_INSTANCE; slot: Byte; config: Byte; atr: PByte; atr_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Resets the card in `slot`. `*atr_len` gives the room in `atr`, where 0 means 32, and takes the
// ATR's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
function SPROX_Card_PowerUp_Auto(slot: Byte; atr: PByte; atr_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_PowerUp_Auto` on the instance `rInst`.
function SPROXx_Card_PowerUp_Auto(rInst: SPROX_INSTANCE; slot: Byte; atr: PByte; atr_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Card_PowerUp_Auto, with a parameter for the slot's chip.
function SPROX_Card_PowerUp_Ex(slot: Byte; options: Byte; atr: PByte; atr_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_PowerUp_Ex` on the instance `rInst`.
function SPROXx_Card_PowerUp_Ex(rInst: SPROX_INSTANCE; slot: Byte; options: Byte; atr: PByte; atr_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Cuts the power of the card in `slot`.
function SPROX_Card_PowerDown(slot: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_PowerDown` on the instance `rInst`.
function SPROXx_Card_PowerDown(rInst: SPROX_INSTANCE; slot: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends an APDU to the card in `slot`, at most once; 61xx and 6Cxx are left to the caller. The
// response is stored as in SPROX_Function. More than 398 bytes give MI_COMMAND_OVERFLOW, and a
// NULL `send_buffer` with a length MI_LIB_CALL_ERROR.
function SPROX_Card_Exchange(slot: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_Exchange` on the instance `rInst`.
function SPROXx_Card_Exchange(rInst: SPROX_INSTANCE; slot: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the state of `slot`. `*stat` has 0x04 if a card is present, 0x02 if it is powered, 0x01
// at 3 V and 0x08 in T=1. `config` takes TA1, TC1, then WI and 0, or IFSC and TB3. Every pointer
// may be NULL.
function SPROX_Card_Status(slot: Byte; stat: PByte; type_: PByte; config: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_Status` on the instance `rInst`.
function SPROXx_Card_Status(rInst: SPROX_INSTANCE; slot: Byte; stat: PByte; type_: PByte; config: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.
function SPROX_Card_SetConfig(slot: Byte; mode: Byte; type_: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_SetConfig` on the instance `rInst`.
function SPROXx_Card_SetConfig(rInst: SPROX_INSTANCE; slot: Byte; mode: Byte; type_: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library.
function SPROX_Card_GetConfig(slot: Byte; mode: PByte; type_: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_GetConfig` on the instance `rInst`.
function SPROXx_Card_GetConfig(rInst: SPROX_INSTANCE; slot: Byte; mode: PByte; type_: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the version text of the slots' chip, cut to fit `len` characters with its NUL; 33 are
// enough. `firmware` may be NULL.
function SPROX_Card_GetFirmware(firmware: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_GetFirmware` on the instance `rInst`.
function SPROXx_Card_GetFirmware(rInst: SPROX_INSTANCE; firmware: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Passes a native command to the slots' chip, with the buffers and statuses of SPROX_Function.
function SPROX_Card_Control(send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Card_Control` on the instance `rInst`.
function SPROXx_Card_Control(rInst: SPROX_INSTANCE; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== The RF field, LEDs, buzzer, pins and resets. ====

// Sets the red and green LEDs to LED_* values.
function SPROX_ControlLed(led_r: Byte; led_g: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlLed` on the instance `rInst`.
function SPROXx_ControlLed(rInst: SPROX_INSTANCE; led_r: Byte; led_g: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets the red, green and yellow LEDs to LED_* values.
function SPROX_ControlLedY(led_r: Byte; led_g: Byte; led_y: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlLedY` on the instance `rInst`.
function SPROXx_ControlLedY(rInst: SPROX_INSTANCE; led_r: Byte; led_g: Byte; led_y: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets four LEDs, each to the LED_* value in one nibble of `leds`, from red in the lowest.
function SPROX_ControlLeds(leds: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlLeds` on the instance `rInst`.
function SPROXx_ControlLeds(rInst: SPROX_INSTANCE; leds: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_ControlLeds, for `ms` milliseconds.
function SPROX_ControlLedsT(leds: Word; ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlLedsT` on the instance `rInst`.
function SPROXx_ControlLedsT(rInst: SPROX_INSTANCE; leds: Word; ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sounds the buzzer for `time_ms` milliseconds, and returns at once; 0 stops it.
function SPROX_ControlBuzzer(time_ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlBuzzer` on the instance `rInst`.
function SPROXx_ControlBuzzer(rInst: SPROX_INSTANCE; time_ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads the MODE pin. One byte is stored, also where BOOL is wider, so clear `*in_value` first.
// NULL gives MI_LIB_CALL_ERROR.
function SPROX_ControlReadModeIO(in_value: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlReadModeIO` on the instance `rInst`.
function SPROXx_ControlReadModeIO(rInst: SPROX_INSTANCE; in_value: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes the USER pin an input, and reads it. One byte is stored, also where BOOL is wider, so
// clear `*in_value` first. NULL gives MI_LIB_CALL_ERROR.
function SPROX_ControlReadUserIO(in_value: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlReadUserIO` on the instance `rInst`.
function SPROXx_ControlReadUserIO(rInst: SPROX_INSTANCE; in_value: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes the USER pin an output, at this level.
function SPROX_ControlWriteUserIO(out_value: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlWriteUserIO` on the instance `rInst`.
function SPROXx_ControlWriteUserIO(rInst: SPROX_INSTANCE; out_value: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_ControlWriteUserIO if `is_output`, and `in_value` may then be NULL; else
// SPROX_ControlReadUserIO. It comes from the older DLLs.
function SPROX_ControlUserIO(is_output: Boolean; out_value: Boolean; in_value: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlUserIO` on the instance `rInst`.
function SPROXx_ControlUserIO(rInst: SPROX_INSTANCE; is_output: Boolean; out_value: Boolean; in_value: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Turns the RF field off (0), so that cards lose their state, or on (1). A larger value cuts it
// for that many milliseconds (inferred). A search or a selection turns it on again.
function SPROX_ControlRF(param: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlRF` on the instance `rInst`.
function SPROXx_ControlRF(rInst: SPROX_INSTANCE; param: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Selects a CFG_MODE_* RF mode. Nothing is sent if it is known to be in force. Card functions
// select their own mode. Under SPRINGPROX_COMPAT, `mode` is in the numbering of the 1.52 DLL.
function SPROX_SetConfig(mode: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_SetConfig` on the instance `rInst`.
function SPROXx_SetConfig(rInst: SPROX_INSTANCE; mode: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes the library take `mode` to be in force, without telling the coupler; 0 means unknown.
function SPROX_Debug_SetApiConfig(mode: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Debug_SetApiConfig` on the instance `rInst`.
function SPROXx_Debug_SetApiConfig(rInst: SPROX_INSTANCE; mode: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Resets the RF interface, which returns to ISO 14443-A.
function SPROX_ReaderRestart(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderRestart` on the instance `rInst`.
function SPROXx_ReaderRestart(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Restarts the reader, which loses its RAM keys. The next call connects to it again.
function SPROX_ReaderReset(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderReset` on the instance `rInst`.
function SPROXx_ReaderReset(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Calibrates or sets up low-power card detection (inferred). Action 1 ignores the buffer. For any
// other, a negative size, or a NULL `buffer` with a size, gives MI_LIB_CALL_ERROR.
function SPROX_ReaderLpcd(action: Byte; buffer: PByte; buffer_size: Integer): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderLpcd` on the instance `rInst`.
function SPROXx_ReaderLpcd(rInst: SPROX_INSTANCE; action: Byte; buffer: PByte; buffer_size: Integer): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the delay before the card's last frame, in the coupler's own unit. `Fdt` may be NULL.
function SPROX_ReaderFdt(Fdt: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderFdt` on the instance `rInst`.
function SPROXx_ReaderFdt(rInst: SPROX_INSTANCE; Fdt: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes a register of the RF chip.
function SPROX_WriteRCRegister(reg: Byte; value: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_WriteRCRegister` on the instance `rInst`.
function SPROXx_WriteRCRegister(rInst: SPROX_INSTANCE; reg: Byte; value: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Finding a card of any protocol. ====

// Looks once for a card in the PROTO_* protocols `want_protos`, and leaves it selected. No card
// gives MI_NOTAGERR. Every pointer may be NULL.
//
// `*uidlen` gives the room in `uid`, where 0 to 3 or NULL means 10, and takes the UID's length. It
// need be set only once: a length that the last find into the same `uid` left there stands for the
// room given before. A UID that does not fit gives MI_RESPONSE_OVERFLOW, with `*got_proto` and
// `*uidlen` set.
function SPROX_Find(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Find` on the instance `rInst`.
function SPROXx_Find(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Find, which also fetches the card's protocol bytes unless `info` is NULL: ATQA and SAK
// for type A, the ATQB for type B, REPGEN for Innovatron. `*infolen` gives the room, and takes
// their length: 0 if there are none or they do not fit. A NULL `infolen` stands for 32 bytes, and
// under the setting COMPAT for none.
function SPROX_FindEx(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; info: PByte; infolen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindEx` on the instance `rInst`.
function SPROXx_FindEx(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; info: PByte; infolen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Waits for a card, looking every `interval_ms`, with the outputs of SPROX_Find. Gives MI_QUIT
// after `timeout_s` (0xFFFF is never), or when another thread calls SPROX_FindWaitCancel or
// closes the reader. Meanwhile another thread may set the LEDs and sound the buzzer. Before
// firmware 1.54, gives MI_FUNCTION_NOT_AVAILABLE.
function SPROX_FindWait(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; timeout_s: Word; interval_ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindWait` on the instance `rInst`.
function SPROXx_FindWait(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; timeout_s: Word; interval_ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_FindWait, with the outputs of SPROX_FindEx.
function SPROX_FindWaitEx(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; info: PByte; infolen: PByte; timeout_s: Word; interval_ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindWaitEx` on the instance `rInst`.
function SPROXx_FindWaitEx(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; info: PByte; infolen: PByte; timeout_s: Word; interval_ms: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_FindWait in the coupler's power-saving mode, in which it does not listen. A cancel ends
// the call, but other calls then give MI_POLLING until a card comes or `timeout_s` has passed.
function SPROX_FindLpcd(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; timeout_s: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindLpcd` on the instance `rInst`.
function SPROXx_FindLpcd(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; timeout_s: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_FindLpcd, with the outputs of SPROX_FindEx. `forced_pulses` adds a real look now and then
// to the low-power detection (inferred).
function SPROX_FindLpcdEx(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; info: PByte; infolen: PByte; timeout_s: Word; forced_pulses: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindLpcdEx` on the instance `rInst`.
function SPROXx_FindLpcdEx(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; info: PByte; infolen: PByte; timeout_s: Word; forced_pulses: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Ends the wait that another thread is in, which then gives MI_QUIT; a later wait is not
// affected. If no thread is waiting, tells the coupler to stop polling and returns its status.
function SPROX_FindWaitCancel(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindWaitCancel` on the instance `rInst`.
function SPROXx_FindWaitCancel(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== The Sagem MorphoSmart fingerprint module. ====

// Powers the module up, and stores its three descriptions. Each buffer holds 256 characters, and
// may be NULL.
function SPROX_MSO_Open(mso_product: PAnsiChar; mso_firmware: PAnsiChar; mso_sensor: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MSO_Open` on the instance `rInst`.
function SPROXx_MSO_Open(rInst: SPROX_INSTANCE; mso_product: PAnsiChar; mso_firmware: PAnsiChar; mso_sensor: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Powers the module down.
function SPROX_MSO_Close(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MSO_Close` on the instance `rInst`.
function SPROXx_MSO_Close(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends the module a message of up to 1039 bytes, or for NULL none, and waits `timeout`
// milliseconds for its next one. With a NULL `async`, reports of progress are skipped; otherwise
// each is handed over with `*async` set to 1, and the caller asks again with no message.
//
// `*recv_len` gives the room in `recv_buffer` and takes the message's length. A longer message
// fills the buffer and gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; with it, a NULL
// `recv_len` gives MI_LIB_CALL_ERROR.
function SPROX_MSO_Exchange(send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Cardinal; async: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MSO_Exchange` on the instance `rInst`.
function SPROXx_MSO_Exchange(rInst: SPROX_INSTANCE; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Cardinal; async: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== ICODE1. ====

// Selects a card, and stores its UID. `afi` is ignored. No card gives MI_NOTAGERR, and a NULL
// `snr` MI_LIB_CALL_ERROR.
function SPROX_ICode1_SelectAny(afi: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ICode1_SelectAny` on the instance `rInst`.
function SPROXx_ICode1_SelectAny(rInst: SPROX_INSTANCE; afi: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads `count` blocks of 4 bytes from the one card in the field. `*datalen` gives the room in
// `data` and takes the length; too little room gives MI_RESPONSE_OVERFLOW. `data` may be NULL;
// with it, a NULL `datalen` gives MI_LIB_CALL_ERROR.
function SPROX_ICode1_UnselectedRead(addr: Byte; count: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ICode1_UnselectedRead` on the instance `rInst`.
function SPROXx_ICode1_UnselectedRead(rInst: SPROX_INSTANCE; addr: Byte; count: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_ICode1_SelectAny. Under SPRINGPROX_COMPAT, `afi` says whether to use the fast
// mode.
function SPROX_I1_SelectAny(afi: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_I1_SelectAny` on the instance `rInst`.
function SPROXx_I1_SelectAny(rInst: SPROX_INSTANCE; afi: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_ICode1_UnselectedRead.
function SPROX_I1_Read(addr: Byte; count: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_I1_Read` on the instance `rInst`.
function SPROXx_I1_Read(rInst: SPROX_INSTANCE; addr: Byte; count: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends nothing and gives MI_UNKNOWN_FUNCTION, as the vendor's current library does. Under
// SPRINGPROX_COMPAT it writes the block, as SPROX_ICode1_WriteBlock always does.
function SPROX_I1_Write(addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_I1_Write` on the instance `rInst`.
function SPROXx_I1_Write(rInst: SPROX_INSTANCE; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Halts the selected card.
function SPROX_I1_Halt(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_I1_Halt` on the instance `rInst`.
function SPROXx_I1_Halt(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Innovatron, the radio protocol of early Calypso cards. ====

// Looks for a card. No card gives MI_NOTAGERR. `*atrlen` gives the room in `atr`, where 0 or NULL
// means 32, and takes the ATR's length; too little room gives MI_RESPONSE_OVERFLOW, with `uid`
// filled. Every pointer may be NULL.
function SPROX_Bi_Apgen(uid: PByte; atr: PByte; atrlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Bi_Apgen` on the instance `rInst`.
function SPROXx_Bi_Apgen(rInst: SPROX_INSTANCE; uid: PByte; atr: PByte; atrlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Opens a session with the card that has this UID, or for NULL with the last card.
function SPROX_Bi_Attrib(uid: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Bi_Attrib` on the instance `rInst`.
function SPROXx_Bi_Attrib(rInst: SPROX_INSTANCE; uid: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends an APDU in that session, with the buffers and statuses of SPROX_Tcl_Exchange.
function SPROX_Bi_Exchange(send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Bi_Exchange` on the instance `rInst`.
function SPROXx_Bi_Exchange(rInst: SPROX_INSTANCE; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Ends the session.
function SPROX_Bi_Disc(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Bi_Disc` on the instance `rInst`.
function SPROXx_Bi_Disc(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Switches the Calypso SAM in a contact slot to its fast bit rate.
function SPROX_Bi_SamFastSpeed(card_slot: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Bi_SamFastSpeed` on the instance `rInst`.
function SPROXx_Bi_SamFastSpeed(rInst: SPROX_INSTANCE; card_slot: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Mifare Classic counters. `snr` and the keys are as in SPROX_MifStReadBlock. ====

// Reads the counter in `block`. A block in another format gives MI_VALUEERR. `snr`, `value` and
// `key_val` may be NULL.
function SPROX_MifStReadCounter(snr: PByte; block: Byte; value: PInteger; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadCounter` on the instance `rInst`.
function SPROXx_MifStReadCounter(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; value: PInteger; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStReadCounter with the stored key `key_idx`.
function SPROX_MifStReadCounter2(snr: PByte; block: Byte; value: PInteger; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadCounter2` on the instance `rInst`.
function SPROXx_MifStReadCounter2(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; value: PInteger; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Formats `block` as a counter that holds `value`, by SPROX_MifStWriteBlock.
function SPROX_MifStWriteCounter(snr: PByte; block: Byte; value: Integer; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteCounter` on the instance `rInst`.
function SPROXx_MifStWriteCounter(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; value: Integer; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStWriteCounter with the stored key `key_idx`.
function SPROX_MifStWriteCounter2(snr: PByte; block: Byte; value: Integer; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteCounter2` on the instance `rInst`.
function SPROXx_MifStWriteCounter2(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; value: Integer; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Subtracts `step` from the counter in `block`, at most once. `snr` and `key_val` may be NULL.
//
// MI_OK means that it ran. After a link error, or if the card left (MI_NOTAGERR), it may have run:
// read the counter before trying again.
function SPROX_MifStDecrementCounter(snr: PByte; block: Byte; step: Cardinal; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStDecrementCounter` on the instance `rInst`.
function SPROXx_MifStDecrementCounter(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; step: Cardinal; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStDecrementCounter with the stored key `key_idx`.
function SPROX_MifStDecrementCounter2(snr: PByte; block: Byte; step: Cardinal; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStDecrementCounter2` on the instance `rInst`.
function SPROXx_MifStDecrementCounter2(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; step: Cardinal; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Adds `step` to the counter in `block`, as SPROX_MifStDecrementCounter subtracts it.
function SPROX_MifStIncrementCounter(snr: PByte; block: Byte; step: Cardinal; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStIncrementCounter` on the instance `rInst`.
function SPROXx_MifStIncrementCounter(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; step: Cardinal; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStIncrementCounter with the stored key `key_idx`.
function SPROX_MifStIncrementCounter2(snr: PByte; block: Byte; step: Cardinal; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStIncrementCounter2` on the instance `rInst`.
function SPROXx_MifStIncrementCounter2(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; step: Cardinal; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Copies the counter in `src_block` to `dst_block`, in the same sector. `snr` and `key_val` may be
// NULL.
function SPROX_MifStRestoreCounter(snr: PByte; src_block: Byte; dst_block: Byte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStRestoreCounter` on the instance `rInst`.
function SPROXx_MifStRestoreCounter(rInst: SPROX_INSTANCE; snr: PByte; src_block: Byte; dst_block: Byte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStRestoreCounter with the stored key `key_idx`.
function SPROX_MifStRestoreCounter2(snr: PByte; src_block: Byte; dst_block: Byte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStRestoreCounter2` on the instance `rInst`.
function SPROXx_MifStRestoreCounter2(rInst: SPROX_INSTANCE; snr: PByte; src_block: Byte; dst_block: Byte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Decrements (`opcode` 0xC0), increments (0xC1) or copies (0xC2) the counter in `src_bloc`, and
// puts the result in `dst_bloc`, at most once. `snr` and `key` may be NULL.
function SPROX_MifStCounterOperation(snr: PByte; opcode: Byte; src_bloc: Byte; value: Cardinal; dst_bloc: Byte; key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStCounterOperation` on the instance `rInst`.
function SPROXx_MifStCounterOperation(rInst: SPROX_INSTANCE; snr: PByte; opcode: Byte; src_bloc: Byte; value: Cardinal; dst_bloc: Byte; key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStCounterOperation with the stored key `key_idx`.
function SPROX_MifStCounterOperation2(snr: PByte; opcode: Byte; src_bloc: Byte; value: Cardinal; dst_bloc: Byte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStCounterOperation2` on the instance `rInst`.
function SPROXx_MifStCounterOperation2(rInst: SPROX_INSTANCE; snr: PByte; opcode: Byte; src_bloc: Byte; value: Cardinal; dst_bloc: Byte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStCounterOperation in the current authentication. `value` holds the amount, low byte
// first; NULL gives MI_LIB_CALL_ERROR.
function SPROX_MifStValue(dd_mode: Byte; addr: Byte; value: PByte; trans_addr: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStValue` on the instance `rInst`.
function SPROXx_MifStValue(rInst: SPROX_INSTANCE; dd_mode: Byte; addr: Byte; value: PByte; trans_addr: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Mifare Classic keys and authentication. An `auth_mode` is 0x60 for key A and 0x61 for key B. ====

// Stores a key in the reader: number 0 to 15 in its EEPROM, or 0 to 3 in its RAM. The library
// loads RAM keys again if the same coupler restarts.
//
// `key_type` is 'A', 'a', 0 or 0x60 for an A key, and 'B', 'b' or 1 for a B key. Note that 0x61 is
// 'a'. Another type or number, or a NULL key, gives MI_LIB_CALL_ERROR.
function SPROX_MifLoadKey(eeprom: Boolean; key_type: Byte; key_offset: Byte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifLoadKey` on the instance `rInst`.
function SPROXx_MifLoadKey(rInst: SPROX_INSTANCE; eeprom: Boolean; key_type: Byte; key_offset: Byte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifLoadKey by index: MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A or MIF_KEY_B, plus the
// key's number.
function SPROX_MifLoadKeyEx(key_idx: Byte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifLoadKeyEx` on the instance `rInst`.
function SPROXx_MifLoadKeyEx(rInst: SPROX_INSTANCE; key_idx: Byte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores a key in EEPROM. `key_type` (0x60 or 0x61) and `key_offset` (0 to 15) go to the coupler
// unchecked. A NULL key gives MI_LIB_CALL_ERROR.
function SPROX_MifLoadKeyE2(key_type: Byte; key_offset: Byte; key_data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifLoadKeyE2` on the instance `rInst`.
function SPROXx_MifLoadKeyE2(rInst: SPROX_INSTANCE; key_type: Byte; key_offset: Byte; key_data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores key `key_offset` (0 to 3) of type 0x60 or 0x61 in RAM. Another type or number, or a NULL
// key, gives MI_LIB_CALL_ERROR.
function SPROX_MifLoadKeyRam(key_type: Byte; key_offset: Byte; key_data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifLoadKeyRam` on the instance `rInst`.
function SPROXx_MifLoadKeyRam(rInst: SPROX_INSTANCE; key_type: Byte; key_offset: Byte; key_data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Authenticates for the sector of `block` with this key, for SPROX_MifRead, SPROX_MifWrite and
// SPROX_MifStValue. A NULL `snr` means the UID last selected. A wrong key gives MI_AUTHERR, and
// the card must then be selected again; a NULL key gives MI_LIB_CALL_ERROR.
function SPROX_MifStAuthKey(auth_mode: Byte; snr: PByte; key_val: PByte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStAuthKey` on the instance `rInst`.
function SPROXx_MifStAuthKey(rInst: SPROX_INSTANCE; auth_mode: Byte; snr: PByte; key_val: PByte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStAuthKey with the stored key `key_idx`. For a RAM key, `snr` is selected again first.
function SPROX_MifStAuthKey2(snr: PByte; key_idx: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStAuthKey2` on the instance `rInst`.
function SPROXx_MifStAuthKey2(rInst: SPROX_INSTANCE; snr: PByte; key_idx: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStAuthKey with EEPROM key number `key_sector`.
function SPROX_MifStAuthE2(auth_mode: Byte; snr: PByte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStAuthE2` on the instance `rInst`.
function SPROXx_MifStAuthE2(rInst: SPROX_INSTANCE; auth_mode: Byte; snr: PByte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStAuthKey with RAM key number `key_sector`. A number over 3, or another mode, gives
// MI_LIB_CALL_ERROR.
function SPROX_MifStAuthRam(auth_mode: Byte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStAuthRam` on the instance `rInst`.
function SPROXx_MifStAuthRam(rInst: SPROX_INSTANCE; auth_mode: Byte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the index of the key that last worked, or MIF_CODED_KEY plus MIF_KEY_A or MIF_KEY_B for a
// key that was passed by value. `info` may be NULL.
function SPROX_MifLastAuthKey(info: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifLastAuthKey` on the instance `rInst`.
function SPROXx_MifLastAuthKey(rInst: SPROX_INSTANCE; info: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Mifare Classic and Ultralight memory. `snr` is the 4-byte UID of a card to select again first, or NULL for the selected card, which is the only way to reach one with a longer UID. ====

// Reads four Ultralight or NTAG pages from `addr` on, or a Classic block in the current
// authentication. `snr` and `data` may be NULL.
function SPROX_MifRead(snr: PByte; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifRead` on the instance `rInst`.
function SPROXx_MifRead(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes a Classic block in the current authentication, with no check of a trailer's access bits;
// an Ultralight keeps the first 4 bytes. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.
function SPROX_MifWrite(snr: PByte; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifWrite` on the instance `rInst`.
function SPROXx_MifWrite(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes one Ultralight or NTAG page. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR.
function SPROX_MifWrite4(snr: PByte; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifWrite4` on the instance `rInst`.
function SPROXx_MifWrite4(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Authenticates and reads one block. `key_val` is tried as key A and as key B; NULL tries the keys
// stored in the reader. `snr` may be NULL.
//
// Gives MI_AUTHERR if no key works, MI_NOTAGERR if the card has gone, and MI_LIB_CALL_ERROR for a
// NULL `data`.
function SPROX_MifStReadBlock(snr: PByte; block: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadBlock` on the instance `rInst`.
function SPROXx_MifStReadBlock(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStReadBlock with one stored key: `key_idx` is MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A
// or MIF_KEY_B, plus its number. `data` may be NULL.
function SPROX_MifStReadBlock2(snr: PByte; block: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadBlock2` on the instance `rInst`.
function SPROXx_MifStReadBlock2(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Authenticates and writes one block, at most once, with the keys and statuses of
// SPROX_MifStReadBlock. A trailer whose access bits contradict themselves would lock its sector
// for good, and gives MI_WRONG_PARAMETER unless a setting allows it.
function SPROX_MifStWriteBlock(snr: PByte; block: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteBlock` on the instance `rInst`.
function SPROXx_MifStWriteBlock(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStWriteBlock with the stored key `key_idx`.
function SPROX_MifStWriteBlock2(snr: PByte; block: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteBlock2` on the instance `rInst`.
function SPROXx_MifStWriteBlock2(rInst: SPROX_INSTANCE; snr: PByte; block: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads a sector without its trailer, with the keys and statuses of SPROX_MifStReadBlock. `data`
// takes 48 bytes, or 240 from sector 32 on.
function SPROX_MifStReadSector(snr: PByte; sector: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadSector` on the instance `rInst`.
function SPROXx_MifStReadSector(rInst: SPROX_INSTANCE; snr: PByte; sector: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStReadSector with the stored key `key_idx`. `data` may be NULL.
function SPROX_MifStReadSector2(snr: PByte; sector: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadSector2` on the instance `rInst`.
function SPROXx_MifStReadSector2(rInst: SPROX_INSTANCE; snr: PByte; sector: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes a sector without its trailer, at most once, with the keys and statuses of
// SPROX_MifStReadBlock. `data` holds 48 bytes, or 240 from sector 32 on; block 0 is skipped.
function SPROX_MifStWriteSector(snr: PByte; sector: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteSector` on the instance `rInst`.
function SPROXx_MifStWriteSector(rInst: SPROX_INSTANCE; snr: PByte; sector: Byte; data: PByte; key_val: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStWriteSector with the stored key `key_idx`.
function SPROX_MifStWriteSector2(snr: PByte; sector: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteSector2` on the instance `rInst`.
function SPROXx_MifStWriteSector2(rInst: SPROX_INSTANCE; snr: PByte; sector: Byte; data: PByte; key_idx: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads the sectors of a 1K whose bits are set in `*sectors`, with the stored keys. `data` has 768
// bytes, with sector n at 48 times n. Sectors that no key opens are skipped, and `*sectors`
// becomes the mask of those read. A NULL `sectors` or `data` gives MI_LIB_CALL_ERROR.
function SPROX_MifStReadTag768(snr: PByte; sectors: PWord; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStReadTag768` on the instance `rInst`.
function SPROXx_MifStReadTag768(rInst: SPROX_INSTANCE; snr: PByte; sectors: PWord; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes sectors as SPROX_MifStReadTag768 reads them.
function SPROX_MifStWriteTag768(snr: PByte; sectors: PWord; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStWriteTag768` on the instance `rInst`.
function SPROXx_MifStWriteTag768(rInst: SPROX_INSTANCE; snr: PByte; sectors: PWord; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Gives a sector new keys and access conditions, under `old_key_val`, or for NULL the stored keys.
// `ac0` to `ac2` are the ACC_BLOCK_* conditions of its data, and `ac3` the ACC_AUTH_* one of its
// trailer, whose byte 9 becomes 0. A NULL new key stands for A0A1A2A3A4A5 or B0B1B2B3B4B5. `snr`
// may be NULL. A sector over 39 gives MI_LIB_CALL_ERROR.
function SPROX_MifStUpdateAccessBlock(snr: PByte; sect: Byte; old_key_val: PByte; new_key_A: PByte; new_key_B: PByte; ac0: Byte; ac1: Byte; ac2: Byte; ac3: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStUpdateAccessBlock` on the instance `rInst`.
function SPROXx_MifStUpdateAccessBlock(rInst: SPROX_INSTANCE; snr: PByte; sect: Byte; old_key_val: PByte; new_key_A: PByte; new_key_B: PByte; ac0: Byte; ac1: Byte; ac2: Byte; ac3: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStUpdateAccessBlock under the stored key `old_key_idx`.
function SPROX_MifStUpdateAccessBlock2(snr: PByte; sect: Byte; old_key_idx: Byte; new_key_A: PByte; new_key_B: PByte; ac0: Byte; ac1: Byte; ac2: Byte; ac3: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStUpdateAccessBlock2` on the instance `rInst`.
function SPROXx_MifStUpdateAccessBlock2(rInst: SPROX_INSTANCE; snr: PByte; sect: Byte; old_key_idx: Byte; new_key_A: PByte; new_key_B: PByte; ac0: Byte; ac1: Byte; ac2: Byte; ac3: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Selecting a Mifare card. ====

// The same as SPROX_A_Request.
function SPROX_MifStRequest(req_code: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStRequest` on the instance `rInst`.
function SPROXx_MifStRequest(rInst: SPROX_INSTANCE; req_code: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_RequestAny.
function SPROX_MifStRequestAny(atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStRequestAny` on the instance `rInst`.
function SPROXx_MifStRequestAny(rInst: SPROX_INSTANCE; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_RequestIdle.
function SPROX_MifStRequestIdle(atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStRequestIdle` on the instance `rInst`.
function SPROXx_MifStRequestIdle(rInst: SPROX_INSTANCE; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Activates one type A card, even a halted one. Only the UID's own 4, 7 or 10 bytes go to `snr`.
// No card gives MI_NOTAGERR, and a NULL pointer MI_LIB_CALL_ERROR.
function SPROX_MifStSelectAny(snr: PByte; atq: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStSelectAny` on the instance `rInst`.
function SPROXx_MifStSelectAny(rInst: SPROX_INSTANCE; snr: PByte; atq: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStSelectAny for cards that are not halted. Every pointer may be NULL.
function SPROX_MifStSelectIdle(snr: PByte; atq: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStSelectIdle` on the instance `rInst`.
function SPROXx_MifStSelectIdle(rInst: SPROX_INSTANCE; snr: PByte; atq: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Wakes and selects the card with this 4-byte UID, or for NULL the last card. Gives MI_NOTAGERR if
// it has gone.
function SPROX_MifStSelectAgain(snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStSelectAgain` on the instance `rInst`.
function SPROXx_MifStSelectAgain(rInst: SPROX_INSTANCE; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_Halt.
function SPROX_MifStHalt(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifStHalt` on the instance `rInst`.
function SPROXx_MifStHalt(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== NFC initiator (ISO 18092). ====

// Exchanges up to 256 bytes with the active target `did`, with the buffers and statuses of
// SPROX_Tcl_Exchange. No pointer may be NULL.
function SPROX_NfcI_Exchange(did: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NfcI_Exchange` on the instance `rInst`.
function SPROXx_NfcI_Exchange(rInst: SPROX_INSTANCE; did: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command that activates a target is not published.
function SPROX_NfcI_Atr(did: Byte; gi: PByte; gi_len: Word; nfcid3t: PByte; gt: PByte; gt_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NfcI_Atr` on the instance `rInst`.
function SPROXx_NfcI_Atr(rInst: SPROX_INSTANCE; did: Byte; gi: PByte; gi_len: Word; nfcid3t: PByte; gt: PByte; gt_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command that deselects a target is not published.
function SPROX_NfcI_Dsl(did: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NfcI_Dsl` on the instance `rInst`.
function SPROXx_NfcI_Dsl(rInst: SPROX_INSTANCE; did: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command that releases a target is not published.
function SPROX_NfcI_Rls(did: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NfcI_Rls` on the instance `rInst`.
function SPROXx_NfcI_Rls(rInst: SPROX_INSTANCE; did: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Opening and closing a reader. ====

// Opens the reader on `device`: a port such as "COM3" or "/dev/ttyUSB0", "USB", "TCP:host",
// "socket:host:port", any of those after "inside:" or "rss:", "pcsc:" for a PC/SC reader, or
// "sim:" for the emulator. NULL, "" and "auto" look for a reader. A reader that is open under
// that name stays open; any other is closed first.
//
// Gives MI_SER_ACCESS_ERR if the port is missing, forbidden or in use, or if no reader is
// detected; MI_SER_NORESP_ERR if nothing answers on it; MI_READER_NAME_INVALID or
// MI_READER_CONNECT_FAILED for a bad name or an unreachable host; and MI_LIB_CALL_ERROR for a bad
// setting. SPROX_GetLastErrorDetail says which.
function SPROX_ReaderOpen(device: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderOpen` on the instance `rInst`.
function SPROXx_ReaderOpen(rInst: SPROX_INSTANCE; device: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_ReaderOpen with no name: looks for a reader, unless one is open.
function SPROX_ReaderOpenAuto(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderOpenAuto` on the instance `rInst`.
function SPROXx_ReaderOpenAuto(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Closes the reader, after ending any wait of another thread. The RF field stays as it is.
// Always gives MI_OK, even if no reader is open.
function SPROX_ReaderClose(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderClose` on the instance `rInst`.
function SPROXx_ReaderClose(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Turns the RF field off, or cuts the coupler's power where it is wired for that. The port stays
// the program's. Gives MI_SER_ACCESS_ERR if no reader is open.
function SPROX_ReaderDeactivate(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderDeactivate` on the instance `rInst`.
function SPROXx_ReaderDeactivate(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Undoes SPROX_ReaderDeactivate. Gives MI_SER_ACCESS_ERR if no reader is open, or if the coupler
// does not come back, in which case it is closed.
function SPROX_ReaderActivate(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderActivate` on the instance `rInst`.
function SPROXx_ReaderActivate(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Chooses the coupler on an RS-485 bus, before or after the open; 0 means the broadcast address.
// Nothing is sent, and the choice outlives a close.
function SPROX_ReaderSelectAddress(address: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderSelectAddress` on the instance `rInst`.
function SPROXx_ReaderSelectAddress(rInst: SPROX_INSTANCE; address: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the name of the device last opened, which is empty at first, cut to fit `len`
// characters with its NUL. A NULL `device`, or a `len` of 0, gives MI_LIB_CALL_ERROR.
function SPROX_ReaderGetDevice(device: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetDevice` on the instance `rInst`.
function SPROXx_ReaderGetDevice(rInst: SPROX_INSTANCE; device: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the framing, the speed and the RS-485 option of the last connection, as
// SPROX_SETTINGS_* bits; 0 before any. An INSIDE or RSS reader counts as the Fast framing, and any
// speed from 115200 up sets the speed bit. `settings` may be NULL. Nothing is sent.
function SPROX_ReaderGetDeviceSettings(settings: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetDeviceSettings` on the instance `rInst`.
function SPROXx_ReaderGetDeviceSettings(rInst: SPROX_INSTANCE; settings: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Restricts the next connections of every instance: to the framing in the SPROX_SETTINGS_* bits
// if SPROX_SETTINGS_FORCE_PROTOCOL is among them, and to their speed with
// SPROX_SETTINGS_FORCE_BAUDRATE. SPROX_SETTINGS_FORCE_CHANNEL_RS485 has RTS drive the line.
// Nothing is sent, and the result is MI_OK.
function SPROX_ReaderSetDeviceSettings(settings: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderSetDeviceSettings` on the instance `rInst`.
function SPROXx_ReaderSetDeviceSettings(rInst: SPROX_INSTANCE; settings: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== For programs written for the Philips Pegoda reader: cards. These calls work on the selected instance. Any output may be NULL; a NULL input gives MI_LIB_CALL_ERROR unless it says otherwise. ====

// Sends `req_code`, 0x26 (REQA) or 0x52 (WUPA), and stores the ATQA. No card gives MI_NOTAGERR.
function Mf500PiccRequest(req_code: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Mf500PiccRequest, without its fallback for the CSB3.
function Mf500PiccCommonRequest(req_code: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Mf500PiccCascAnticoll at the first level.
function Mf500PiccAnticoll(bcnt: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Runs anticollision at the cascade level 0x93, 0x95 or 0x97, and stores that part of the UID,
// which starts with 0x88 if another level follows. `bcnt` is normally 0.
function Mf500PiccCascAnticoll(select_code: Byte; bcnt: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Mf500PiccCascSelect at the first level.
function Mf500PiccSelect(snr: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Selects that part of the UID at a cascade level. The SAK has 0x04 if another level follows.
function Mf500PiccCascSelect(sel_code: Byte; snr: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Activates a card that is not halted; `br` 0 is 106 kbit/s. Only the UID's own 4, 7 or 10 bytes
// go to `uid`, whatever `*uid_len` held.
function Mf500PiccActivateIdle(br: Byte; atq: PByte; sak: PByte; uid: PByte; uid_len: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Wakes and selects the card whose UID is the `uid_len` bytes of `uid`. Gives MI_NOTAGERR if it is
// absent.
function Mf500PiccActivateWakeup(br: Byte; atq: PByte; sak: PByte; uid: PByte; uid_len: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_Halt.
function Mf500PiccHalt(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Turns a key into the form that Mf500PiccAuthKey takes. It needs no reader. Neither pointer may
// be NULL.
function Mf500HostCodeKey(uncoded: PByte; coded: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_MifLoadKeyE2.
function Mf500PcdLoadKeyE2(key_type: Byte; sector: Byte; uncoded_keys: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores key number `sector` (0 to 3) of type 0x60 or 0x61 in RAM.
function Mf500PcdLoadKeyRam(key_type: Byte; sector: Byte; uncoded_keys: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Mf500PiccAuthE2 with the UID last selected.
function Mf500PiccAuth(auth_mode: Byte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_MifStAuthE2; `snr` may be NULL.
function Mf500PiccAuthE2(auth_mode: Byte; snr: PByte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_MifStAuthRam.
function Mf500PiccAuthRam(auth_mode: Byte; key_sector: Byte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_MifStAuthKey with a key from Mf500HostCodeKey; `snr` may be NULL.
function Mf500PiccAuthKey(auth_mode: Byte; snr: PByte; keys: PByte; block: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads a block in the current authentication, or four Ultralight pages.
function Mf500PiccRead(addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends the card `cmd` and `addr`, and stores `datalen` bytes of its answer. Fewer give
// MI_WRONG_LENGTH.
function Mf500PiccCommonRead(cmd: Byte; addr: Byte; datalen: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes a block in the current authentication, at most once, with no check of its contents.
function Mf500PiccWrite(addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes one Ultralight page, at most once.
function Mf500PiccWrite4(addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends the card `cmd`, `addr` and `datalen` bytes, at most once. `data` may be NULL for none.
function Mf500PiccCommonWrite(cmd: Byte; addr: Byte; datalen: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_MifStValue.
function Mf500PiccValue(dd_mode: Byte; addr: Byte; value: PByte; trans_addr: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Mf500PiccValue with no transfer, for cards that store the result by themselves. A Mifare Classic
// keeps its value.
function Mf500PiccValueDebit(dd_mode: Byte; addr: Byte; value: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_Exchange, in which a `timeout` over 0xFFFF counts as 0xFFFF.
function Mf500PiccExchangeBlock(send_data: PByte; send_bytelen: Word; rec_data: PByte; rec_bytelen: PWord; append_crc: Byte; timeout: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_Exchange.
function Mf500PiccExchangeBlock_A(send_data: PByte; send_bytelen: Word; rec_data: PByte; rec_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_B_Exchange.
function Mf500PiccExchangeBlock_B(send_data: PByte; send_bytelen: Word; rec_data: PByte; rec_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== For programs written for the Philips Pegoda reader: opening, and the RF chip. These calls work on the selected instance, and select no RF mode. ====

// Opens a reader, and turns its field off. `mode` is RS232 plus 1 to 9 for that serial port
// (COM1 or /dev/ttyS0 is 1); on Windows also USB, or RS232 for auto-detection. Any other gives
// MI_FUNCTION_NOT_AVAILABLE.
function Mf500InterfaceOpen(mode: Cardinal; unused: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Turns the field off, and closes the reader. Always gives MI_OK.
function Mf500InterfaceClose(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets the RF chip up for type A, and turns the field on.
function Mf500PcdConfig(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Resets the RF chip. Cards lose their state.
function PcdReset(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Returns to 106 kbit/s.
function Mf500PcdSetDefaultAttrib(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets the rates from (`DSI`) and to (`DRI`) the card: 0 to 3 for 106 to 848 kbit/s.
function Mf500PcdSetAttrib(DSI: Byte; DRI: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the chip's largest frame size codes, the masks of its rates, and whether the two rates
// must be equal. Every pointer may be NULL.
function Mf500PcdGetAttrib(FSCImax: PByte; FSDImax: PByte; DSsupp: PByte; DRsupp: PByte; DREQDS: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets how long ExchangeByteStream waits for the card, in bit periods.
function PcdSetTmo(tmoLength: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the chip's serial number, as last read. NULL gives MI_LIB_CALL_ERROR.
function PcdGetSnr(snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
function PcdReadE2(startaddr: Word; length: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
function PcdWriteE2(startaddr: Word; length: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
function PcdSetIdleMode(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published.
function PcdClearIdleMode(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads a register of the chip. `value` may be NULL.
function ReadRIC(reg: Byte; value: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_WriteRCRegister.
function WriteRIC(reg: Byte; value: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets the bits of `mask` in a register of the chip.
function SetRCBitMask(reg: Byte; mask: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Clears the bits of `mask` in a register of the chip.
function ClearRCBitMask(reg: Byte; mask: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Runs the chip's command `cmd` on up to 1038 bytes, with the framing in its registers.
// `*rec_bytelen` gives the room in `rec_data`, where NULL means none, and takes the answer's
// length; too little room gives MI_RESPONSE_OVERFLOW. `rec_data` may be NULL.
function ExchangeByteStream(cmd: Byte; send_data: PByte; send_bytelen: Word; rec_data: PByte; rec_bytelen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== PicoPass, PicoTag and iClass frames. ====

// Exchanges one frame with a Pico card over ISO 14443-B. Buffers and statuses are those of
// SPROX_B_Exchange.
function SPROX_Pico_Exchange14443(send_data: PByte; send_bytelen: Word; recv_data: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Pico_Exchange14443` on the instance `rInst`.
function SPROXx_Pico_Exchange14443(rInst: SPROX_INSTANCE; send_data: PByte; send_bytelen: Word; recv_data: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Pico_Exchange14443, over ISO 15693.
function SPROX_Pico_Exchange15693(send_data: PByte; send_bytelen: Word; recv_data: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Pico_Exchange15693` on the instance `rInst`.
function SPROXx_Pico_Exchange15693(rInst: SPROX_INSTANCE; send_data: PByte; send_bytelen: Word; recv_data: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Pico_Exchange14443 through the coupler's command `opcode`, with no change of RF mode.
function SPROX_Pico_ExchangeEx(opcode: Byte; send_data: PByte; send_bytelen: Word; recv_data: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Pico_ExchangeEx` on the instance `rInst`.
function SPROXx_Pico_ExchangeEx(rInst: SPROX_INSTANCE; opcode: Byte; send_data: PByte; send_bytelen: Word; recv_data: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Any command to a SpringProx coupler. ====

// Sends the command `cmd` with `send_bytelen` bytes, or with none if `send_buffer` is NULL, and
// returns the coupler's status. More than 1043 bytes give MI_COMMAND_OVERFLOW. A command that
// may change a card, or that the library does not know, is never sent twice.
//
// `*recv_bytelen` gives the room in `recv_buffer` and takes the reply's length, after an error
// status too; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
// The two buffers may be one.
function SPROX_Function(cmd: Byte; send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Function` on the instance `rInst`.
function SPROXx_Function(rInst: SPROX_INSTANCE; cmd: Byte; send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Function for the Control command, 0x58.
function SPROX_ControlEx(send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ControlEx` on the instance `rInst`.
function SPROXx_ControlEx(rInst: SPROX_INSTANCE; send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends nothing, and takes the coupler's next reply as SPROX_Function does. Silence gives
// MI_SER_NORESP_ERR two seconds after `timeout_s`; 0xFFFF waits for ever. SPROX_FindWaitCancel
// from another thread ends it with MI_QUIT.
function SPROX_FunctionWaitResp(recv_buffer: PByte; recv_bytelen: PWord; timeout_s: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FunctionWaitResp` on the instance `rInst`.
function SPROXx_FunctionWaitResp(rInst: SPROX_INSTANCE; recv_buffer: PByte; recv_bytelen: PWord; timeout_s: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Tests the line with `len` bytes, which the coupler must send back. A different reply gives
// MI_RESPONSE_INVALID, and more than 1043 bytes MI_COMMAND_OVERFLOW.
function SPROX_Echo(len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Echo` on the instance `rInst`.
function SPROXx_Echo(rInst: SPROX_INSTANCE; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== The reader's identity, configuration and storage. ====

// Asks the reader who it is, and stores a text such as "SPRINGCARD K632 1.56 [25]", cut to fit
// `len` characters with its NUL; 64 are enough. `firmware` may be NULL.
function SPROX_ReaderGetFirmware(firmware: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetFirmware` on the instance `rInst`.
function SPROXx_ReaderGetFirmware(rInst: SPROX_INSTANCE; firmware: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Asks the reader for its capabilities, the SPROX_WITH_* bits of sprox_capas.h. A failure stores
// 0. `features` may be NULL.
function SPROX_ReaderGetFeatures(features: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetFeatures` on the instance `rInst`.
function SPROXx_ReaderGetFeatures(rInst: SPROX_INSTANCE; features: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the RF chip's type and serial number, as last read; nothing is sent. One of the two may
// be NULL; both give MI_LIB_CALL_ERROR.
function SPROX_ReaderGetRc500Id(micore_type: PByte; micore_snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetRc500Id` on the instance `rInst`.
function SPROXx_ReaderGetRc500Id(rInst: SPROX_INSTANCE; micore_type: PByte; micore_snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes the library behave as for this firmware, until the identity is next read: 0x015619 is
// 1.56 build 25. Nothing is sent.
function SPROX_ReaderSetFirmwareVersion(version: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderSetFirmwareVersion` on the instance `rInst`.
function SPROXx_ReaderSetFirmwareVersion(rInst: SPROX_INSTANCE; version: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes the library behave as for these SPROX_WITH_* bits, until they are next read. Nothing is
// sent.
function SPROX_ReaderSetFirmwareFeatures(features: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderSetFirmwareFeatures` on the instance `rInst`.
function SPROXx_ReaderSetFirmwareFeatures(rInst: SPROX_INSTANCE; features: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads the coupler's non-volatile configuration word. `consts` may be NULL.
function SPROX_ReaderGetConsts(consts: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetConsts` on the instance `rInst`.
function SPROXx_ReaderGetConsts(rInst: SPROX_INSTANCE; consts: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes the coupler's non-volatile configuration word.
function SPROX_ReaderSetConsts(consts: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderSetConsts` on the instance `rInst`.
function SPROXx_ReaderSetConsts(rInst: SPROX_INSTANCE; consts: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads the configuration register `ident`. `*length` gives the room in `consts` and takes the
// value's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
function SPROX_ReaderGetConstsEx(ident: Byte; consts: PByte; length: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderGetConstsEx` on the instance `rInst`.
function SPROXx_ReaderGetConstsEx(rInst: SPROX_INSTANCE; ident: Byte; consts: PByte; length: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes `length` bytes to the configuration register `ident`. More than 128, or a NULL `consts`
// with a length, give MI_LIB_CALL_ERROR.
function SPROX_ReaderSetConstsEx(ident: Byte; consts: PByte; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReaderSetConstsEx` on the instance `rInst`.
function SPROXx_ReaderSetConstsEx(rInst: SPROX_INSTANCE; ident: Byte; consts: PByte; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the size of the reader's user memory, in bytes. `size` may be NULL.
function SPROX_StorageSize(size: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_StorageSize` on the instance `rInst`.
function SPROXx_StorageSize(rInst: SPROX_INSTANCE; size: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads `length` bytes of user memory into `buffer`. A NULL `buffer`, or a length outside 1 to
// 256, gives MI_WRONG_PARAMETER.
function SPROX_ReadStorage(address: Cardinal; buffer: PByte; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ReadStorage` on the instance `rInst`.
function SPROXx_ReadStorage(rInst: SPROX_INSTANCE; address: Cardinal; buffer: PByte; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes `length` bytes of user memory. A NULL `buffer`, or a length outside 1 to 256, gives
// MI_WRONG_PARAMETER.
function SPROX_WriteStorage(address: Cardinal; buffer: PByte; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_WriteStorage` on the instance `rInst`.
function SPROXx_WriteStorage(rInst: SPROX_INSTANCE; address: Cardinal; buffer: PByte; length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== ISO 14443-4 (T=CL). A CID, NAD or FSCI of 0xFF means none, or the card's own. ====

// SPROX_A_SelectAny, where `sak` may be NULL. A card that does not speak T=CL gives
// MI_CARD_NOT_TCL, with the outputs filled.
function SPROX_TclA_ActivateAny(atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_ActivateAny` on the instance `rInst`.
function SPROXx_TclA_ActivateAny(rInst: SPROX_INSTANCE; atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with the outputs
// filled.
function SPROX_TclA_ActivateIdle(atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_ActivateIdle` on the instance `rInst`.
function SPROXx_TclA_ActivateIdle(rInst: SPROX_INSTANCE; atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_SelectAgain.
function SPROX_TclA_ActivateAgain(snr: PByte; snrlen: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_ActivateAgain` on the instance `rInst`.
function SPROXx_TclA_ActivateAgain(rInst: SPROX_INSTANCE; snr: PByte; snrlen: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_A_Halt.
function SPROX_TclA_Halt(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_Halt` on the instance `rInst`.
function SPROXx_TclA_Halt(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Takes the selected type A card into T=CL under `cid` (0 to 14, or 0xFF), freeing the CID first
// if it is in use. `ats` takes the ATS from T0 on. `*atslen` gives the room, where NULL means 32,
// and takes the length; too little room gives MI_RESPONSE_OVERFLOW. Both may be NULL.
function SPROX_TclA_GetAts(cid: Byte; ats: PByte; atslen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_GetAts` on the instance `rInst`.
function SPROXx_TclA_GetAts(rInst: SPROX_INSTANCE; cid: Byte; ats: PByte; atslen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Changes the bit rates from (`dsi`) and to (`dri`) the card: 0 to 3 for 106 to 847 kbit/s.
function SPROX_TclA_Pps(cid: Byte; dsi: Byte; dri: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_Pps` on the instance `rInst`.
function SPROXx_TclA_Pps(rInst: SPROX_INSTANCE; cid: Byte; dsi: Byte; dri: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Tcl_Exchange for a type A card, with its frame size code and node address, and for APDUs
// of up to 256 bytes. It works on the oldest firmware too. No pointer may be NULL.
function SPROX_TclA_Exchange(fsci: Byte; cid: Byte; nad: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_Exchange` on the instance `rInst`.
function SPROXx_TclA_Exchange(rInst: SPROX_INSTANCE; fsci: Byte; cid: Byte; nad: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Tcl_Exchange as the coupler tunes it for DESFire cards, for commands of up to 256 bytes.
// No pointer may be NULL.
function SPROX_TclA_ExchangeDF(cid: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_ExchangeDF` on the instance `rInst`.
function SPROXx_TclA_ExchangeDF(rInst: SPROX_INSTANCE; cid: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Tcl_Deselect for a type A card. It works on the oldest firmware too.
function SPROX_TclA_Deselect(cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclA_Deselect` on the instance `rInst`.
function SPROXx_TclA_Deselect(rInst: SPROX_INSTANCE; cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_B_SelectAny. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.
function SPROX_TclB_ActivateAny(afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_ActivateAny` on the instance `rInst`.
function SPROXx_TclB_ActivateAny(rInst: SPROX_INSTANCE; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_B_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled.
function SPROX_TclB_ActivateIdle(afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_ActivateIdle` on the instance `rInst`.
function SPROXx_TclB_ActivateIdle(rInst: SPROX_INSTANCE; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_TclB_AttribEx at 106 kbit/s.
function SPROX_TclB_Attrib(pupi: PByte; cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_Attrib` on the instance `rInst`.
function SPROXx_TclB_Attrib(rInst: SPROX_INSTANCE; pupi: PByte; cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Takes the type B card with this 4-byte PUPI, or for NULL the last one, into T=CL under `cid`, freeing
// the CID first if it is in use. The bit rates are as in SPROX_TclA_Pps. Under SPRINGPROX_COMPAT,
// `pupi` is the card's whole ATQB of 11 bytes.
function SPROX_TclB_AttribEx(pupi: PByte; cid: Byte; dsi: Byte; dri: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_AttribEx` on the instance `rInst`.
function SPROXx_TclB_AttribEx(rInst: SPROX_INSTANCE; pupi: PByte; cid: Byte; dsi: Byte; dri: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_TclA_Exchange for a type B card.
function SPROX_TclB_Exchange(fsci: Byte; cid: Byte; nad: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_Exchange` on the instance `rInst`.
function SPROXx_TclB_Exchange(rInst: SPROX_INSTANCE; fsci: Byte; cid: Byte; nad: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Tcl_Deselect for a type B card. It works on the oldest firmware too.
function SPROX_TclB_Deselect(cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_Deselect` on the instance `rInst`.
function SPROXx_TclB_Deselect(rInst: SPROX_INSTANCE; cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as SPROX_B_Halt.
function SPROX_TclB_Halt(pupi: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_TclB_Halt` on the instance `rInst`.
function SPROXx_TclB_Halt(rInst: SPROX_INSTANCE; pupi: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends an APDU of up to 261 bytes to the card under `cid`, at most once, and stores its whole
// response. After a link error, SPROX_GetLastErrorDetail says whether the card may have run it.
//
// `*recv_len` gives the room in `recv_buffer` and takes the response's length, which is 0 after an
// error status; too little room gives MI_RESPONSE_OVERFLOW. The two buffers may be one. A longer
// APDU or a NULL pointer gives MI_LIB_CALL_ERROR, but `send_buffer` may be NULL for no bytes.
function SPROX_Tcl_Exchange(cid: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Tcl_Exchange` on the instance `rInst`.
function SPROXx_Tcl_Exchange(rInst: SPROX_INSTANCE; cid: Byte; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Ends T=CL with the card under `cid`, which frees the CID and halts the card.
function SPROX_Tcl_Deselect(cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Tcl_Deselect` on the instance `rInst`.
function SPROXx_Tcl_Deselect(rInst: SPROX_INSTANCE; cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== ISO 14443-3 type A. ====

// Sends `req_code`: 0x26 (REQA) or 0x52 (WUPA). `atq` takes the ATQA, low byte first, and may be
// NULL. No card gives MI_NOTAGERR.
function SPROX_A_Request(req_code: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_Request` on the instance `rInst`.
function SPROXx_A_Request(rInst: SPROX_INSTANCE; req_code: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_Request with WUPA, which halted cards answer too. It tries twice.
function SPROX_A_RequestAny(atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_RequestAny` on the instance `rInst`.
function SPROXx_A_RequestAny(rInst: SPROX_INSTANCE; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_Request with REQA, which halted cards ignore. It tries twice.
function SPROX_A_RequestIdle(atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_RequestIdle` on the instance `rInst`.
function SPROXx_A_RequestIdle(rInst: SPROX_INSTANCE; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Runs anticollision at the first cascade level, after a request. `snr` may be NULL.
function SPROX_A_Anticoll(snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_Anticoll` on the instance `rInst`.
function SPROXx_A_Anticoll(rInst: SPROX_INSTANCE; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Selects the 4 bytes of `snr` at the first cascade level. `sak` takes one byte, and may be NULL;
// a NULL `snr` gives MI_LIB_CALL_ERROR.
function SPROX_A_Select(snr: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_Select` on the instance `rInst`.
function SPROXx_A_Select(rInst: SPROX_INSTANCE; snr: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Activates one card, even a halted one. No card gives MI_NOTAGERR.
//
// `*snrlen` gives the room in `snr`, where 0 or NULL means 10, and takes the UID's length; too
// little room gives MI_RESPONSE_OVERFLOW. A NULL `atq`, `snr` or `sak` gives MI_LIB_CALL_ERROR.
function SPROX_A_SelectAny(atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_SelectAny` on the instance `rInst`.
function SPROXx_A_SelectAny(rInst: SPROX_INSTANCE; atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_SelectAny for cards that are not halted. Every pointer may be NULL.
function SPROX_A_SelectIdle(atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_SelectIdle` on the instance `rInst`.
function SPROXx_A_SelectIdle(rInst: SPROX_INSTANCE; atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Wakes and selects the card whose UID is the `snrlen` bytes of `snr`, or for NULL the last card.
// Gives MI_NOTAGERR if it has gone.
function SPROX_A_SelectAgain(snr: PByte; snrlen: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_SelectAgain` on the instance `rInst`.
function SPROXx_A_SelectAgain(rInst: SPROX_INSTANCE; snr: PByte; snrlen: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Halts the selected card.
function SPROX_A_Halt(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_Halt` on the instance `rInst`.
function SPROXx_A_Halt(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Exchanges one frame of up to 1034 bytes with the selected card, at most once. With
// `append_crc`, the frame's last two bytes are replaced by its CRC; the answer ends in two CRC
// bytes. `timeout` is in ETU of 9.44 microseconds.
//
// `*recv_bytelen` gives the room in `recv_buffer` and takes the answer's length; too little room
// gives MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.
function SPROX_A_Exchange(send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_Exchange` on the instance `rInst`.
function SPROXx_A_Exchange(rInst: SPROX_INSTANCE; send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Exchanges `send_bitslen` bits with the card, with no CRC. `*recv_bitslen` gives the room in
// `recv_buffer` in bits, and takes the answer's length in bits; too little room gives
// MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR.
function SPROX_A_ExchangeRaw(send_buffer: PByte; send_bitslen: Word; recv_buffer: PByte; recv_bitslen: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_ExchangeRaw` on the instance `rInst`.
function SPROXx_A_ExchangeRaw(rInst: SPROX_INSTANCE; send_buffer: PByte; send_bitslen: Word; recv_buffer: PByte; recv_bitslen: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_ExchangeRaw with two parameters for the coupler, whose meaning is unknown.
function SPROX_A_ExchangeRawEx(param1: Byte; param2: Byte; send_data: PByte; send_bitslen: Word; recv_data: PByte; recv_bitslen: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_ExchangeRawEx` on the instance `rInst`.
function SPROXx_A_ExchangeRawEx(rInst: SPROX_INSTANCE; param1: Byte; param2: Byte; send_data: PByte; send_bitslen: Word; recv_data: PByte; recv_bitslen: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== ISO 14443-3 type B. ====

// Activates one card of the application family `afi` (0 is any), even a halted one. `atq` takes
// its PUPI (4 bytes), application data (4) and protocol information (3), and may be NULL. No card
// gives MI_NOTAGERR.
function SPROX_B_SelectAny(afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_SelectAny` on the instance `rInst`.
function SPROXx_B_SelectAny(rInst: SPROX_INSTANCE; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_B_SelectAny for cards that are not halted.
function SPROX_B_SelectIdle(afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_SelectIdle` on the instance `rInst`.
function SPROXx_B_SelectIdle(rInst: SPROX_INSTANCE; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Opens a round of anticollision, and reports its first slot as SPROX_B_SelectAny does. `slots`
// other than 16 gives MI_UNKNOWN_FUNCTION.
function SPROX_B_AnticollAny(slots: Byte; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_AnticollAny` on the instance `rInst`.
function SPROXx_B_AnticollAny(rInst: SPROX_INSTANCE; slots: Byte; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_B_AnticollAny for cards that are not halted.
function SPROX_B_AnticollIdle(slots: Byte; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_AnticollIdle` on the instance `rInst`.
function SPROXx_B_AnticollIdle(rInst: SPROX_INSTANCE; slots: Byte; afi: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reports another slot of the open round. `atq` may be NULL. A `slot` outside 1 to 15 gives
// MI_LIB_CALL_ERROR.
function SPROX_B_AnticollSlot(slot: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_AnticollSlot` on the instance `rInst`.
function SPROXx_B_AnticollSlot(rInst: SPROX_INSTANCE; slot: Byte; atq: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Halts the card with this PUPI, or for NULL the last card.
function SPROX_B_Halt(pupi: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_Halt` on the instance `rInst`.
function SPROXx_B_Halt(rInst: SPROX_INSTANCE; pupi: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Exchanges one frame of up to 1036 bytes with the card, at most once; the CRC and `timeout` are
// as in SPROX_A_Exchange.
//
// `*recv_bytelen` gives the room in `recv_buffer`, where 0 or NULL means 256, and takes the
// answer's length; too little room gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; a NULL
// `send_buffer` gives MI_LIB_CALL_ERROR.
function SPROX_B_Exchange(send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_Exchange` on the instance `rInst`.
function SPROXx_B_Exchange(rInst: SPROX_INSTANCE; send_buffer: PByte; send_bytelen: Word; recv_buffer: PByte; recv_bytelen: PWord; append_crc: Byte; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== ISO 15693. A UID has 8 bytes, E0 first. A function that is given one as `snr` selects that card first; with NULL it works on the selected card. ====

// Selects one card of the application family `afi` (0 is any), and stores its UID. No card gives
// MI_NOTAGERR, and a NULL `snr` MI_LIB_CALL_ERROR. Under SPRINGPROX_COMPAT, `afi` says whether to
// use the fast mode.
function SPROX_Iso15693_SelectAny(afi: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_SelectAny` on the instance `rInst`.
function SPROXx_Iso15693_SelectAny(rInst: SPROX_INSTANCE; afi: Byte; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Selects the card with this UID, or for NULL the last one. Gives MI_NOTAGERR if it has gone.
function SPROX_Iso15693_SelectAgain(snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_SelectAgain` on the instance `rInst`.
function SPROXx_Iso15693_SelectAgain(rInst: SPROX_INSTANCE; snr: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Tells the selected card to stay quiet.
function SPROX_Iso15693_Halt(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_Halt` on the instance `rInst`.
function SPROXx_Iso15693_Halt(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads one block. `*datalen` gives the room in `data` and takes the block's length, which is 0
// after an error status; too little room gives MI_RESPONSE_OVERFLOW. `snr` may be NULL; a NULL
// `data` or `datalen` gives MI_LIB_CALL_ERROR.
function SPROX_Iso15693_ReadSingleBlock(snr: PByte; addr: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ReadSingleBlock` on the instance `rInst`.
function SPROXx_Iso15693_ReadSingleBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_ReadSingleBlock for `count` blocks, which must not be 0.
function SPROX_Iso15693_ReadMultipleBlocks(snr: PByte; addr: Byte; count: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ReadMultipleBlocks` on the instance `rInst`.
function SPROXx_Iso15693_ReadMultipleBlocks(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; count: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_ReadSingleBlock, on a card with 16-bit addresses.
function SPROX_Iso15693_ExtendedReadSingleBlock(snr: PByte; addr: Word; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExtendedReadSingleBlock` on the instance `rInst`.
function SPROXx_Iso15693_ExtendedReadSingleBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Word; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_ReadMultipleBlocks, on a card with 16-bit addresses.
function SPROX_Iso15693_ExtendedReadMultipleBlocks(snr: PByte; addr: Word; count: Word; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExtendedReadMultipleBlocks` on the instance `rInst`.
function SPROXx_Iso15693_ExtendedReadMultipleBlocks(rInst: SPROX_INSTANCE; snr: PByte; addr: Word; count: Word; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_ReadSingleBlock for as many bytes as the low byte of `*datalen` says. It comes
// from the 1.52 DLL.
function SPROX_Iso15693_ReadMultipleBytes(snr: PByte; addr: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ReadMultipleBytes` on the instance `rInst`.
function SPROXx_Iso15693_ReadMultipleBytes(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes one block of `datalen` bytes, at most once. A locked block gives MI_LOCKED. `snr` may be
// NULL; a NULL `data`, or more than 254 bytes, gives MI_LIB_CALL_ERROR.
function SPROX_Iso15693_WriteSingleBlock(snr: PByte; addr: Byte; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_WriteSingleBlock` on the instance `rInst`.
function SPROXx_Iso15693_WriteSingleBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_WriteSingleBlock for `count` blocks, which must not be 0.
function SPROX_Iso15693_WriteMultipleBlocks(snr: PByte; addr: Byte; count: Byte; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_WriteMultipleBlocks` on the instance `rInst`.
function SPROXx_Iso15693_WriteMultipleBlocks(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; count: Byte; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_WriteSingleBlock, on a card with 16-bit addresses, for up to 252 bytes.
function SPROX_Iso15693_ExtendedWriteSingleBlock(snr: PByte; addr: Word; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExtendedWriteSingleBlock` on the instance `rInst`.
function SPROXx_Iso15693_ExtendedWriteSingleBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Word; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_WriteMultipleBlocks, on a card with 16-bit addresses, for up to 252 bytes.
function SPROX_Iso15693_ExtendedWriteMultipleBlocks(snr: PByte; addr: Word; count: Word; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExtendedWriteMultipleBlocks` on the instance `rInst`.
function SPROXx_Iso15693_ExtendedWriteMultipleBlocks(rInst: SPROX_INSTANCE; snr: PByte; addr: Word; count: Word; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_WriteSingleBlock and, if that is refused, its extended form. If both fail, the
// first status is returned.
function SPROX_Iso15693_WriteBlock(snr: PByte; addr: Byte; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_WriteBlock` on the instance `rInst`.
function SPROXx_Iso15693_WriteBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; data: PByte; datalen: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Locks one block for good. `snr` may be NULL.
function SPROX_Iso15693_LockBlock(snr: PByte; addr: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_LockBlock` on the instance `rInst`.
function SPROXx_Iso15693_LockBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_LockBlock, on a card with 16-bit addresses. Firmware that lacks this form might
// take the address's high byte for the block.
function SPROX_Iso15693_ExtendedLockBlock(snr: PByte; addr: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExtendedLockBlock` on the instance `rInst`.
function SPROXx_Iso15693_ExtendedLockBlock(rInst: SPROX_INSTANCE; snr: PByte; addr: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the card's information flags, its UID with E0 last, and the fields that the flags
// announce. `*datalen` gives the room in `data`, where 0 or NULL means 15, and takes the length.
// Every pointer may be NULL.
function SPROX_Iso15693_GetSystemInformation(snr: PByte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_GetSystemInformation` on the instance `rInst`.
function SPROXx_Iso15693_GetSystemInformation(rInst: SPROX_INSTANCE; snr: PByte; data: PByte; datalen: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Exchanges one frame with the card, at most once. The frame has no CRC; the answer has its flags
// byte and two CRC bytes. Buffers, `timeout` and statuses are those of SPROX_A_Exchange.
function SPROX_Iso15693_Exchange(send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_Exchange` on the instance `rInst`.
function SPROXx_Iso15693_Exchange(rInst: SPROX_INSTANCE; send_buffer: PByte; send_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_Exchange of a standard command, addressed to `snr`, or for NULL to the card last
// selected. An error that the card reports is part of the answer. `cmd_params` may be NULL for no
// bytes.
function SPROX_Iso15693_ExchangeStdCommand(opt_flag: Boolean; snr: PByte; cmd_opcode: Byte; cmd_params: PByte; cmd_params_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExchangeStdCommand` on the instance `rInst`.
function SPROXx_Iso15693_ExchangeStdCommand(rInst: SPROX_INSTANCE; opt_flag: Boolean; snr: PByte; cmd_opcode: Byte; cmd_params: PByte; cmd_params_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_Iso15693_ExchangeStdCommand for a command of the maker `mfg_id`. A NULL `cmd_params` means
// no parameters.
function SPROX_Iso15693_ExchangeCustomCommand(opt_flag: Boolean; mfg_id: Byte; snr: PByte; cmd_opcode: Byte; cmd_params: PByte; cmd_params_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ExchangeCustomCommand` on the instance `rInst`.
function SPROXx_Iso15693_ExchangeCustomCommand(rInst: SPROX_INSTANCE; opt_flag: Boolean; mfg_id: Byte; snr: PByte; cmd_opcode: Byte; cmd_params: PByte; cmd_params_len: Word; recv_buffer: PByte; recv_len: PWord; timeout: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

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

// ==== Using a port that the program has opened, on Windows. ====

{$IFDEF MSWINDOWS}
// Connects to a coupler on a COM port that the program has opened and set to 38400 or 115200
// bit/s, with or without FILE_FLAG_OVERLAPPED. It probes once, in the Fast framing, at that speed.
// SPROX_ReaderClose puts the port's timeouts back, and leaves the handle open.
//
// A handle that is not valid gives MI_LIB_CALL_ERROR. One that is no serial port, or is at another
// speed, gives MI_SER_ACCESS_ERR.
function SPROX_ReaderAttachSerial(hComm: THandle): SmallInt;
  cdecl; external SPROX_LIBRARY;
{$ENDIF}

{$IFDEF MSWINDOWS}
// `SPROX_ReaderAttachSerial` on the instance `rInst`.
function SPROXx_ReaderAttachSerial(rInst: SPROX_INSTANCE; hComm: THandle): SmallInt;
  cdecl; external SPROX_LIBRARY;
{$ENDIF}

{$IFDEF MSWINDOWS}
// Connects to a coupler through an `FT_HANDLE` that the program has opened with FTDI's D2XX driver,
// and keeps open until SPROX_ReaderClose. The driver cannot tell its speed, so this probes in the
// Fast framing at 115200 and then at 38400 bit/s. It replaces the handle's timeouts and its event
// notification. SPROX_ReaderClose leaves the handle open.
//
// NULL gives MI_LIB_CALL_ERROR. A handle that the driver rejects gives MI_SER_ACCESS_ERR.
function SPROX_ReaderAttachUSB(hComm: THandle): SmallInt;
  cdecl; external SPROX_LIBRARY;
{$ENDIF}

{$IFDEF MSWINDOWS}
// `SPROX_ReaderAttachUSB` on the instance `rInst`.
function SPROXx_ReaderAttachUSB(rInst: SPROX_INSTANCE; hComm: THandle): SmallInt;
  cdecl; external SPROX_LIBRARY;
{$ENDIF}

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
// its number. The result is never NULL, stays valid for ever and must not be freed. Under
// SPRINGPROX_COMPAT, the codes of the older DLLs have their words too.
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

// ==== Whole jobs on a card, on any reader that can do them. ====

const
  // The card's blocks can be read.
  SPROX_CARD_CAN_READ = $01;
  // Its blocks can be written.
  SPROX_CARD_CAN_WRITE = $02;
  // SPROX_CardDump can save it.
  SPROX_CARD_CAN_DUMP = $04;
  // It has the counters of a Mifare Classic.
  SPROX_CARD_CAN_COUNT = $08;
  // It takes APDUs.
  SPROX_CARD_CAN_APDU = $10;
  // It is of a kind that holds an NDEF message, though it may need formatting first.
  SPROX_CARD_CAN_NDEF = $20;
  // A card has come, or was there at the first call.
  SPROX_CARD_ARRIVED = 1;
  // A card has gone.
  SPROX_CARD_LEFT = 2;
  // The timeout of a SPROX_CardWatch that only an event or a cancel ends.
  SPROX_WATCH_FOREVER = $FFFFFFFF;
  // A complete dump may replace a file.
  SPROX_DUMP_REPLACE = $01;
  // The Mifare Classic keys that are stored in the reader are tried too.
  SPROX_DUMP_READER_KEYS = $02;

// Finds a card, asks it what it is, and leaves it selected. Nothing is written to it. No card gives
// MI_NOTAGERR. Every pointer may be NULL.
//
// `*protocol` takes its PROTO_* bit, and `*uidlen` the length of `uid`. `chip` and `maker` take
// text such as "NTAG213" and "NXP", or "unknown" where the card does not show it; each is cut to
// fit its length, NUL included, and 64 is ample. `*memory_size` takes the whole memory in bytes, or
// 0 if that is unknown. `*abilities` takes the SPROX_CARD_CAN_* bits that hold on this reader.
function SPROX_CardIdentify(want_uid: PByte; want_uidlen: Byte; protocol: PWord; uid: PByte; uidlen: PByte; chip: PAnsiChar; chip_len: Word; maker: PAnsiChar; maker_len: Word; memory_size: PCardinal; abilities: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_CardIdentify` on the instance `rInst`.
function SPROXx_CardIdentify(rInst: SPROX_INSTANCE; want_uid: PByte; want_uidlen: Byte; protocol: PWord; uid: PByte; uidlen: PByte; chip: PAnsiChar; chip_len: Word; maker: PAnsiChar; maker_len: Word; memory_size: PCardinal; abilities: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Waits until a card arrives or leaves. `*event` takes SPROX_CARD_ARRIVED or SPROX_CARD_LEFT, and
// the other outputs say which card, as in SPROX_CardIdentify. Every pointer may be NULL.
//
// The instance remembers the cards from one call to the next, until the reader is closed, and
// tells each change once. It looks ten times a second, and a card has left once it has missed two
// looks. A card that has arrived is left selected, if it is still there.
//
// Gives MI_QUIT after `timeout_ms`, where 0 looks once and SPROX_WATCH_FOREVER never gives up; and
// when another thread calls SPROX_FindWaitCancel or closes the reader. It lets another thread's
// LED and buzzer calls through, as SPROX_FindWait does.
function SPROX_CardWatch(timeout_ms: Cardinal; event: PWord; protocol: PWord; uid: PByte; uidlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_CardWatch` on the instance `rInst`.
function SPROXx_CardWatch(rInst: SPROX_INSTANCE; timeout_ms: Cardinal; event: PWord; protocol: PWord; uid: PByte; uidlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads a whole card, and saves it in the format that the extension of `path` names. `flags` has
// SPROX_DUMP_* bits. SPROX_FindWaitCancel stops the reading.
//
// A Mifare Classic is tried with `keys`, which has 6 bytes for each; then with the published keys;
// then with those in the list `key_file`. `password` has the 4 bytes of an NTAG's password, or the
// 16 of an Ultralight C's key. Each may be NULL, with a length of 0.
//
// If a key is missing, the card leaves or the call is cancelled, what was read is still saved:
// `*complete` becomes FALSE, and SPROX_GetLastErrorDetail says why. If `complete` is NULL, the call
// fails with that cause instead. A partial dump never replaces a file, and is saved beside it:
// `saved_as`, which may be NULL, takes the name of the file that was written.
function SPROX_CardDump(want_uid: PByte; want_uidlen: Byte; path: PAnsiChar; flags: Cardinal; keys: PByte; keys_len: Word; key_file: PAnsiChar; password: PByte; password_len: Byte; complete: PBoolean; saved_as: PAnsiChar; saved_as_len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_CardDump` on the instance `rInst`.
function SPROXx_CardDump(rInst: SPROX_INSTANCE; want_uid: PByte; want_uidlen: Byte; path: PAnsiChar; flags: Cardinal; keys: PByte; keys_len: Word; key_file: PAnsiChar; password: PByte; password_len: Byte; complete: PBoolean; saved_as: PAnsiChar; saved_as_len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Why a call failed. ====

const
  // No call has failed on this thread.
  SPROX_ERROR_KIND_NONE = 0;
  // The card may have executed the command: the line failed after it had left, or the card did not
  // confirm a write, a debit or an APDU. Read the card back before trying again. This comes before
  // any other kind that would fit.
  SPROX_ERROR_KIND_MAY_HAVE_EXECUTED = 1;
  // No card answered.
  SPROX_ERROR_KIND_NO_CARD = 2;
  // A card's answer was garbled, or several cards answered at once.
  SPROX_ERROR_KIND_RADIO = 3;
  // The card refused the key or the access, or needs an authentication first.
  SPROX_ERROR_KIND_AUTHENTICATION = 4;
  // The card refused the command for another reason.
  SPROX_ERROR_KIND_CARD_REFUSED = 5;
  // The reader refused the command, has a fault, or gave a reply that makes no sense.
  SPROX_ERROR_KIND_READER = 6;
  // The reader does not answer, or the line spoils its frames.
  SPROX_ERROR_KIND_LINK = 7;
  // The port is closed, missing, in use, forbidden or unplugged.
  SPROX_ERROR_KIND_PORT = 8;
  // An argument, a handle or a setting is wrong, or a buffer is too small.
  SPROX_ERROR_KIND_ARGUMENT = 9;
  // This reader, or its firmware, cannot do that.
  SPROX_ERROR_KIND_NOT_AVAILABLE = 10;
  // The reader is busy waiting for a card.
  SPROX_ERROR_KIND_BUSY = 11;
  // A wait ran out without a card.
  SPROX_ERROR_KIND_TIMED_OUT = 12;
  // Another thread ended the wait.
  SPROX_ERROR_KIND_CANCELLED = 13;
  // The library failed, or ran out of memory.
  SPROX_ERROR_KIND_INTERNAL = 14;

// The kind of the calling thread's last failure, as one of the SPROX_ERROR_KIND_* constants. The
// kinds are the same for every reader and every COMPAT setting. A call that succeeds does not
// clear it. Later versions may add kinds.
function SPROX_GetLastErrorKind(): Word;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_GetLastErrorKind`.
function SPROXx_GetLastErrorKind(): Word;
  cdecl; external SPROX_LIBRARY;

// Stores the cause of the calling thread's last failure, and its cure where there is one, as a
// line of English. The text is cut to fit `len`, its NUL included, and long names are shortened
// first; 512 is ample. It is empty if no call has failed on this thread, and a call that succeeds
// does not clear it.
//
// A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered.
function SPROX_GetLastErrorDetail(text: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_GetLastErrorDetail`.
function SPROXx_GetLastErrorDetail(text: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== The emulator, for tests of your own programs. ====

// Puts a card on the emulated reader, beside any others. `card` is a name such as "ntag213" or the
// path of a dump or of a file of APDU rules, optionally followed by ",uid=HEX", and by ",seed=N" or
// ",random=HEX" for random bytes that repeat; "passport" also takes ",mrz=TEXT" and ",picture=FILE".
// A name brings back a removed card that matches it, with its memory. NULL or ""
// puts back the cards that were last removed or torn away.
function SPROX_Sim_Present(card: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_Present` on the instance `rInst`.
function SPROXx_Sim_Present(rInst: SPROX_INSTANCE; card: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Puts a type A card on the emulated reader, whose APDUs your own function answers. `uid` has 4, 7
// or 10 bytes. `ats` starts with its own length; with an `ats_length` of 0 the card has a usual one.
// `card`, which may be NULL, gets the card's number.
//
// `handler` gets `context`, the number of commands that came before since the card was activated,
// and each command whole and once. It stores its response, with the status word, in a buffer of
// `response_room` bytes, which are at least 258, and returns the length. With 0 or less the card
// stays mute, and with more than the room it answers 6F00.
//
// It runs inside a call of this library, on that call's thread, and must return: no exception or
// longjmp may leave it, and it must not wait for another thread's call. A call that it makes to any
// reader or emulator gives MI_POLLING at once, but it may close the reader or cancel a wait. The
// function and `context` must stay valid while the card can be reached, which is until the instance
// opens another device or is destroyed.
function SPROX_Sim_PresentHandler(uid: PByte; uid_length: Byte; ats: PByte; ats_length: Byte; handler: SPROX_APDU_HANDLER; context: Pointer; card: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_PresentHandler` on the instance `rInst`.
function SPROXx_Sim_PresentHandler(rInst: SPROX_INSTANCE; uid: PByte; uid_length: Byte; ats: PByte; ats_length: Byte; handler: SPROX_APDU_HANDLER; context: Pointer; card: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Takes every card off the emulated reader. They keep their memory and their numbers.
function SPROX_Sim_Remove(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_Remove` on the instance `rInst`.
function SPROXx_Sim_Remove(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Puts back, or takes away, the one card that has this number.
function SPROX_Sim_SetPresent(card: Byte; present: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_SetPresent` on the instance `rInst`.
function SPROXx_Sim_SetPresent(rInst: SPROX_INSTANCE; card: Byte; present: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Injects a fault: "lose", "damage", "cut" or "late 1500ms" for a reply; "ignore" or "slow 2s" for
// a command; "tear before-write", "tear after-write", "tear before-3" or "tear after-3" for a card
// that leaves. It strikes once and at once, unless "after 2" or a chance such as "5%" follows.
// "none" withdraws every fault.
function SPROX_Sim_Fault(fault: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_Fault` on the instance `rInst`.
function SPROXx_Sim_Fault(rInst: SPROX_INSTANCE; fault: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Restarts the emulated reader, as a power cut does.
function SPROX_Sim_Reboot(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_Reboot` on the instance `rInst`.
function SPROXx_Sim_Reboot(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Tells whether a card is on the reader, and the size of its memory in bytes. Either may be NULL.
function SPROX_Sim_GetCard(card: Byte; present: PBoolean; memory_size: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_GetCard` on the instance `rInst`.
function SPROXx_Sim_GetCard(rInst: SPROX_INSTANCE; card: Byte; present: PBoolean; memory_size: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Copies `length` bytes of a card's memory from `offset` on, keys included, wherever the card is.
// A byte that its dump did not know is 0. A range past the end gives MI_LIB_CALL_ERROR. A DESFire
// has files in place of such a memory, which SPROX_Sim_SaveCard shows.
function SPROX_Sim_ReadMemory(card: Byte; offset: Cardinal; data: PByte; length: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_ReadMemory` on the instance `rInst`.
function SPROXx_Sim_ReadMemory(rInst: SPROX_INSTANCE; card: Byte; offset: Cardinal; data: PByte; length: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Counts the writes, the transfers of a counter's value and the APDUs that a card has really
// executed. Any pointer may be NULL.
function SPROX_Sim_GetActivity(card: Byte; writes: PCardinal; transfers: PCardinal; apdus: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_GetActivity` on the instance `rInst`.
function SPROXx_Sim_GetActivity(rInst: SPROX_INSTANCE; card: Byte; writes: PCardinal; transfers: PCardinal; apdus: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Saves a card as a dump, in the format that the extension of `path` names, over any file there.
function SPROX_Sim_SaveCard(card: Byte; path: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_SaveCard` on the instance `rInst`.
function SPROXx_Sim_SaveCard(rInst: SPROX_INSTANCE; card: Byte; path: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores what the red, green, yellow and blue LEDs show, as LED_* values.
function SPROX_Sim_GetLeds(leds: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Sim_GetLeds` on the instance `rInst`.
function SPROXx_Sim_GetLeds(rInst: SPROX_INSTANCE; leds: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== INSIDE couplers: each of their commands, and PicoPass memory in one call. On another reader these give `MI_FUNCTION_NOT_AVAILABLE`. Output pointers may be NULL. ====

const
  // Protocol 0: PicoPass over ISO 14443-B.
  SPROX_INSIDE_PICO_14443 = 0;
  // Protocol 1: PicoPass over ISO 15693.
  SPROX_INSIDE_PICO_15693 = 1;
  // Protocol 2: ISO 14443-B.
  SPROX_INSIDE_TYPE_B = 2;
  // Protocol 3: whatever RAM 5E and 5F define. That is ISO 14443-A from the factory, and ISO 15693
  // after a call that has looked for or used such a card.
  SPROX_INSIDE_USER = 3;
  // Selection goes on until a card comes, in silence.
  SPROX_INSIDE_SELECT_WAIT = $01;
  // Selection halts the card, so that the next one finds another.
  SPROX_INSIDE_SELECT_HALT = $02;
  // Selection goes on until a card comes, with a wait byte after each round.
  SPROX_INSIDE_SELECT_LOOP = $04;
  // Selection uses the anticollision for more than five chips.
  SPROX_INSIDE_SELECT_PRESELECT = $08;
  // Selection authenticates the current key as the chip's credit key.
  SPROX_INSIDE_SELECT_AUTH_CREDIT = $10;
  // Selection authenticates the current key as the chip's debit key.
  SPROX_INSIDE_SELECT_AUTH_DEBIT = $30;
  // The coupler adds the signature that an UPDATE of a secured page needs.
  SPROX_INSIDE_SIGN = $08;
  // The card has 0.2 ms to answer over ISO 14443, and 0.8 ms over ISO 15693.
  SPROX_INSIDE_TIMEOUT_0 = $00;
  // The card has 1 ms, or 4 ms.
  SPROX_INSIDE_TIMEOUT_1 = $10;
  // The card has 6 ms, or 24 ms.
  SPROX_INSIDE_TIMEOUT_2 = $20;
  // The card has 10 ms, or 40 ms.
  SPROX_INSIDE_TIMEOUT_3 = $30;
  // The coupler checks the answer's CRC, and strips it.
  SPROX_INSIDE_CHECK_CRC = $40;
  // The coupler adds the frame's CRC.
  SPROX_INSIDE_ADD_CRC = $80;
  // The settings at power-on. Addresses 00 to FF can be read; 00 to 07 and 3E to FF written.
  SPROX_INSIDE_EEPROM = 0;
  // The pins: outputs at 05 and 06, and the input at 07.
  SPROX_INSIDE_IO = 1;
  // The settings in force, at 50 to 6F.
  SPROX_INSIDE_RAM = 3;
  // A page's debit key Kd, for application 1.
  SPROX_INSIDE_DEBIT = 0;
  // A page's credit key Kc, for application 2.
  SPROX_INSIDE_CREDIT = 1;
  // In place of a key number: do not authenticate.
  SPROX_INSIDE_NO_KEY = $FF;
  // In place of a page number: stay on the present page.
  SPROX_INSIDE_SAME_PAGE = $FF;

// Selects a PicoPass and its `page` (0 on most chips), authenticates, and reads `count` blocks of
// 8 bytes into `data`, from block `first` on. `serial` names the chip, or is NULL for any.
//
// A secured page needs a `key_number` (1 to 16), and a `key_kind` that says which of the page's
// keys that is. Without the key that a block needs: `MI_NOTAUTHERR`, or `MI_AUTHERR` for a wrong
// one. No such page or block: `MI_ACCESSERR`. A secured page's blocks 3 and 4 read as FF.
function SPROX_Inside_PicoRead(serial: PByte; page: Byte; key_number: Byte; key_kind: Byte; first: Byte; count: Word; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_PicoRead` on the instance `rInst`.
function SPROXx_Inside_PicoRead(rInst: SPROX_INSTANCE; serial: PByte; page: Byte; key_number: Byte; key_kind: Byte; first: Byte; count: Word; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// As `SPROX_Inside_PicoRead`, but writes the `count` blocks in `data`, each at most once, and
// checks what the chip stored. A locked block gives `MI_NOTAGERR`, since the chip stays mute.
// After a failure, the blocks before the one that failed are written.
//
// Block 1 holds the locks and fuses, which cannot be undone. On a secured page, a write to block
// 3 or 4 changes a key, and the bytes go to the chip as they are, without diversification.
function SPROX_Inside_PicoWrite(serial: PByte; page: Byte; key_number: Byte; key_kind: Byte; first: Byte; count: Word; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_PicoWrite` on the instance `rInst`.
function SPROXx_Inside_PicoWrite(rInst: SPROX_INSTANCE; serial: PByte; page: Byte; key_number: Byte; key_kind: Byte; first: Byte; count: Word; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SELECT CARD. `options` is 0 or a sum of `SPROX_INSIDE_SELECT_*`, and bit n of `protocols` asks
// for protocol n. Gives the card's protocol and serial number, or `MI_NOTAGERR`.
//
// With `SPROX_INSIDE_SELECT_WAIT` or `_LOOP`, it ends with `MI_QUIT` after `timeout_ms`, or at
// `SPROX_FindWaitCancel`. To authenticate, call `SPROX_Inside_SelectKey` first.
function SPROX_Inside_SelectCard(options: Byte; protocols: Byte; timeout_ms: Cardinal; protocol: PByte; serial: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_SelectCard` on the instance `rInst`.
function SPROXx_Inside_SelectCard(rInst: SPROX_INSTANCE; options: Byte; protocols: Byte; timeout_ms: Cardinal; protocol: PByte; serial: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SELECT PAGE: turns the selected chip to `page` (0 to 7, or `SPROX_INSIDE_SAME_PAGE`), and gives
// that page's configuration block. Unless `key_number` is `SPROX_INSIDE_NO_KEY`, it authenticates
// that key (1 to 16) as the page's `key_kind`; call `SPROX_Inside_DiversifyKey` first.
function SPROX_Inside_SelectPage(protocol: Byte; page: Byte; key_number: Byte; key_kind: Byte; configuration: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_SelectPage` on the instance `rInst`.
function SPROXx_Inside_SelectPage(rInst: SPROX_INSTANCE; protocol: Byte; page: Byte; key_number: Byte; key_kind: Byte; configuration: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// TRANSMIT: sends a frame of 1 to 32 bytes to the selected card, at most once. `options` is a sum
// of one `SPROX_INSIDE_TIMEOUT_*` and any of `SPROX_INSIDE_ADD_CRC`, `_CHECK_CRC` and `_SIGN`.
//
// `answer_length` is the exact length of the answer, at most 35, without a CRC that the coupler
// checks. Another length gives `MI_CRCERR`, and silence `MI_NOTAGERR`. Old firmware needs nothing
// more: the library sends GET RESPONSE for it.
function SPROX_Inside_Transmit(protocol: Byte; options: Byte; frame: PByte; frame_length: Word; answer: PByte; answer_length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_Transmit` on the instance `rInst`.
function SPROXx_Inside_Transmit(rInst: SPROX_INSTANCE; protocol: Byte; options: Byte; frame: PByte; frame_length: Word; answer: PByte; answer_length: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// GET RESPONSE: the first `length` bytes (1 to 35) of the card's last answer.
function SPROX_Inside_GetResponse(answer: PByte; length: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_GetResponse` on the instance `rInst`.
function SPROXx_Inside_GetResponse(rInst: SPROX_INSTANCE; answer: PByte; length: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// READ STATUS: one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. An address that the space
// lacks gives `MI_WRONG_PARAMETER`.
function SPROX_Inside_ReadStatus(space: Byte; address: Byte; value: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_ReadStatus` on the instance `rInst`.
function SPROXx_Inside_ReadStatus(rInst: SPROX_INSTANCE; space: Byte; address: Byte; value: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SET STATUS: writes one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. The port follows a change
// of speed (address 6D). A write to the EEPROM lasts, and makes the coupler load its RAM from
// there; 00 at its address 42 has the coupler start asleep.
function SPROX_Inside_SetStatus(space: Byte; address: Byte; value: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_SetStatus` on the instance `rInst`.
function SPROXx_Inside_SetStatus(rInst: SPROX_INSTANCE; space: Byte; address: Byte; value: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Works at 9600, 19200, 38400, 57600 or 115200 bit/s until the reader is closed.
function SPROX_Inside_SetSpeed(speed: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_SetSpeed` on the instance `rInst`.
function SPROXx_Inside_SetSpeed(rInst: SPROX_INSTANCE; speed: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SET STATUS with its field bit: cuts the field for 20 ms, which wakes halted cards.
function SPROX_Inside_ResetField(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_ResetField` on the instance `rInst`.
function SPROXx_Inside_ResetField(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SET STATUS with its reset bit: restarts the coupler. It forgets the card and the current key.
function SPROX_Inside_Reset(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_Reset` on the instance `rInst`.
function SPROXx_Inside_Reset(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// DISABLE COUPLER: the field goes off and the coupler sleeps. Any later command wakes it.
function SPROX_Inside_Disable(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_Disable` on the instance `rInst`.
function SPROXx_Inside_Disable(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// DISABLE COUPLER ENHANCED, on 2G models: the coupler also wakes by itself, when a card answers
// in one of `protocols` (bit n for protocol n) or, with 0, when anything disturbs the field.
// With `pulse` it then raises OUT1 for 10 ms.
function SPROX_Inside_DisableEnhanced(protocols: Byte; pulse: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_DisableEnhanced` on the instance `rInst`.
function SPROXx_Inside_DisableEnhanced(rInst: SPROX_INSTANCE; protocols: Byte; pulse: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ENABLE COUPLER: wakes the coupler and turns its field on. It succeeds if that is so already.
function SPROX_Inside_Enable(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_Enable` on the instance `rInst`.
function SPROXx_Inside_Enable(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ASK RANDOM: the number from which the next `SPROX_Inside_LoadKeyFile` is computed.
function SPROX_Inside_AskRandom(random: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_AskRandom` on the instance `rInst`.
function SPROXx_Inside_AskRandom(rInst: SPROX_INSTANCE; random: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Loads a master `key`, which outlives a power-off and cannot be read back. `key_number` is 1 for
// Kd0, 2 for Kc0, and so on to 16 for Kc7; or 0 to replace the exchange key, without which no key
// can ever be loaded again. `exchange_key` is the present one; a wrong one gives `MI_AUTHERR`.
function SPROX_Inside_LoadKey(key_number: Byte; key: PByte; exchange_key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_LoadKey` on the instance `rInst`.
function SPROXx_Inside_LoadKey(rInst: SPROX_INSTANCE; key_number: Byte; key: PByte; exchange_key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// LOAD KEY FILE, for a program that must not hold the keys: `file` is the cryptogram and the
// checksum, computed elsewhere. Call it straight after `SPROX_Inside_AskRandom`.
function SPROX_Inside_LoadKeyFile(key_number: Byte; file_: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_LoadKeyFile` on the instance `rInst`.
function SPROXx_Inside_LoadKeyFile(rInst: SPROX_INSTANCE; key_number: Byte; file_: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes key 1 to 16 unusable until it is loaded again.
function SPROX_Inside_DeactivateKey(key_number: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_DeactivateKey` on the instance `rInst`.
function SPROXx_Inside_DeactivateKey(rInst: SPROX_INSTANCE; key_number: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Erases key 1 to 16.
function SPROX_Inside_DeleteKey(key_number: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_DeleteKey` on the instance `rInst`.
function SPROXx_Inside_DeleteKey(rInst: SPROX_INSTANCE; key_number: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SELECT CURRENT KEY: chooses key 1 to 16 for `SPROX_Inside_SelectCard` to authenticate. One that
// is deactivated or deleted gives `MI_WRONG_PARAMETER`.
function SPROX_Inside_SelectKey(key_number: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_SelectKey` on the instance `rInst`.
function SPROXx_Inside_SelectKey(rInst: SPROX_INSTANCE; key_number: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// DIVERSIFY KEY: derives, from key 1 to 16, the key of the chip with this `serial`, for
// `SPROX_Inside_SelectPage` to authenticate. The result stays in the coupler.
function SPROX_Inside_DiversifyKey(key_number: Byte; serial: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_DiversifyKey` on the instance `rInst`.
function SPROXx_Inside_DiversifyKey(rInst: SPROX_INSTANCE; key_number: Byte; serial: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// GET CONFIG: an identifier of 8 bytes and a code byte. The command's layout is inferred, and a
// coupler may answer `MI_UNKNOWN_FUNCTION`.
function SPROX_Inside_GetConfig(config: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_GetConfig` on the instance `rInst`.
function SPROXx_Inside_GetConfig(rInst: SPROX_INSTANCE; config: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends any `command`, at most once: five bytes of header, then P3 bytes of data or none. Gives
// the reply's data and its `status_word`, such as 0x9000; a refusal is `MI_OK` too.
function SPROX_Inside_Command(command: PByte; command_length: Word; data: PByte; data_length: PWord; status_word: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Inside_Command` on the instance `rInst`.
function SPROXx_Inside_Command(rInst: SPROX_INSTANCE; command: PByte; command_length: Word; data: PByte; data_length: PWord; status_word: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== NDEF messages on Type 2, Type 4 and Type 5 tags, and on the Mifare Classic. ====

const
  // Format the card first, if it is blank. One that holds other data gives MI_ACCESSERR.
  SPROX_NDEF_FORMAT = $01;
  // Format the card first if it needs that, whatever data it holds.
  SPROX_NDEF_OVERWRITE = $02;
  // Make the tag read-only after the write. This cannot be undone.
  SPROX_NDEF_READ_ONLY = $04;
  // A Mifare Ultralight or an NTAG.
  SPROX_NDEF_TAG_TYPE_2 = 2;
  // An ISO 14443-4 card with the NDEF application, such as a DESFire.
  SPROX_NDEF_TAG_TYPE_4 = 4;
  // An ISO 15693 card.
  SPROX_NDEF_TAG_TYPE_5 = 5;
  // A Mifare Classic.
  SPROX_NDEF_TAG_CLASSIC = 7;

// Reads the card's message into a buffer of `room` bytes. `*length` gets its length, which is 0 on
// an empty tag, even if `message` is NULL or too small; the latter gives MI_RESPONSE_OVERFLOW.
function SPROX_NdefRead(message: PByte; room: Cardinal; length: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NdefRead` on the instance `rInst`.
function SPROXx_NdefRead(rInst: SPROX_INSTANCE; message: PByte; room: Cardinal; length: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Replaces the card's message by `length` bytes, which are not checked, and reads them back. A
// length of 0 empties the tag. `flags` is 0, or a sum of SPROX_NDEF_FORMAT, SPROX_NDEF_OVERWRITE
// and SPROX_NDEF_READ_ONLY.
//
// A message that is too long is refused before anything is written. A card that leaves holds the
// old message, an empty one or the new one, and the same call may then be made again.
function SPROX_NdefWrite(message: PByte; length: Cardinal; flags: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NdefWrite` on the instance `rInst`.
function SPROXx_NdefWrite(rInst: SPROX_INSTANCE; message: PByte; length: Cardinal; flags: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Makes a blank card ready for NDEF, or empties the message of one that is ready. `flags` is 0 or
// SPROX_NDEF_OVERWRITE. If the card leaves, the same call may be made again.
function SPROX_NdefFormat(flags: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NdefFormat` on the instance `rInst`.
function SPROXx_NdefFormat(rInst: SPROX_INSTANCE; flags: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Tells of a formatted card its SPROX_NDEF_TAG_* type, the length of the longest message that it
// takes, and whether it says that it can be written. Any pointer may be NULL.
function SPROX_NdefGetInfo(tag_type: PByte; capacity: PCardinal; writable: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NdefGetInfo` on the instance `rInst`.
function SPROXx_NdefGetInfo(rInst: SPROX_INSTANCE; tag_type: PByte; capacity: PCardinal; writable: PBoolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_NdefRead on the card that has this UID, with a key. The key's length tells its kind: 4 for
// the password of an NTAG, 6 for a key of a Mifare Classic, and 16 for that of an Ultralight C. A
// length of 0 stands for any card, or for no key.
function SPROX_NdefReadCard(uid: PByte; uid_length: Byte; key: PByte; key_length: Byte; message: PByte; room: Cardinal; length: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NdefReadCard` on the instance `rInst`.
function SPROXx_NdefReadCard(rInst: SPROX_INSTANCE; uid: PByte; uid_length: Byte; key: PByte; key_length: Byte; message: PByte; room: Cardinal; length: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_NdefWrite, with a UID and a key as SPROX_NdefReadCard takes them.
function SPROX_NdefWriteCard(uid: PByte; uid_length: Byte; key: PByte; key_length: Byte; message: PByte; length: Cardinal; flags: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_NdefWriteCard` on the instance `rInst`.
function SPROXx_NdefWriteCard(rInst: SPROX_INSTANCE; uid: PByte; uid_length: Byte; key: PByte; key_length: Byte; message: PByte; length: Cardinal; flags: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== Building NDEF messages, and taking them apart. ====

const
  // The longest NDEF message. A buffer of this size holds that of any tag.
  SPROX_NDEF_MAX_MESSAGE = 65534;
  // A record with no type and no payload.
  SPROX_NDEF_TNF_EMPTY = 0;
  // The type is one of the NFC Forum's, such as "U", "T" or "Sp".
  SPROX_NDEF_TNF_WELL_KNOWN = 1;
  // The type is a media type, such as "text/vcard".
  SPROX_NDEF_TNF_MEDIA = 2;
  // The type is a URI.
  SPROX_NDEF_TNF_ABSOLUTE_URI = 3;
  // The type has the form "domain:name".
  SPROX_NDEF_TNF_EXTERNAL = 4;
  // The record has a payload and no type.
  SPROX_NDEF_TNF_UNKNOWN = 5;
  // SPROX_NdefGetUri and SPROX_NdefGetText both refuse the record.
  SPROX_NDEF_CONTENT_OTHER = 0;
  // The record is a link, for SPROX_NdefGetUri.
  SPROX_NDEF_CONTENT_URI = 1;
  // The record is a text, for SPROX_NdefGetText.
  SPROX_NDEF_CONTENT_TEXT = 2;
  // The record is a smart poster, whose payload is itself a message.
  SPROX_NDEF_CONTENT_POSTER = 3;

// Adds a link to the message in a buffer of `room` bytes. `*length` is the message's length before
// and after; start with 0. After a failure, both are as they were.
function SPROX_NdefAddUri(message: PByte; room: Cardinal; length: PCardinal; uri: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Adds a text, as SPROX_NdefAddUri adds a link. `language` is a code such as "fr-CA"; NULL stands
// for "en".
function SPROX_NdefAddText(message: PByte; room: Cardinal; length: PCardinal; language: PAnsiChar; text: PAnsiChar): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Adds any record, as SPROX_NdefAddUri adds a link. `tnf` is a SPROX_NDEF_TNF_* value. A pointer
// may be NULL if its length is 0.
function SPROX_NdefAddRecord(message: PByte; room: Cardinal; length: PCardinal; tnf: Byte; type_name: PByte; type_length: Byte; payload: PByte; payload_length: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Counts the records of a message. One of 0 bytes has none. A record in chunks counts once.
function SPROX_NdefCountRecords(message: PByte; length: Cardinal; count: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Tells what a record is. `content` gets a SPROX_NDEF_CONTENT_* value, `tnf` a SPROX_NDEF_TNF_*
// value, and `type_name` the `*type_length` bytes of its type, with no NUL. Each may be NULL.
function SPROX_NdefGetRecordType(message: PByte; length: Cardinal; index: Word; content: PByte; tnf: PByte; type_name: PByte; type_length: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores a record's payload in a buffer of `room` bytes; `length` is always enough.
// `*payload_length` gets its length, even if it does not fit or `payload` is NULL.
function SPROX_NdefGetPayload(message: PByte; length: Cardinal; index: Word; payload: PByte; room: Cardinal; payload_length: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores a record's link and a NUL in a buffer of `room` characters; 3 * `length` + 32 is always
// enough. A record that is no link gives MI_WRONG_PARAMETER.
function SPROX_NdefGetUri(message: PByte; length: Cardinal; index: Word; uri: PAnsiChar; room: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores a record's text, as SPROX_NdefGetUri stores a link, and its language unless `language` is
// NULL; 192 characters always hold that. A record that is no text gives MI_WRONG_PARAMETER.
function SPROX_NdefGetText(message: PByte; length: Cardinal; index: Word; language: PAnsiChar; language_room: Cardinal; text: PAnsiChar; room: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== RSS readers. Open one as "rss:PORT"; on any other reader these calls give MI_FUNCTION_NOT_AVAILABLE. A `tag_id` is the 4 bytes that SPROX_Find or a Tag Present event gave. Sectors run from 0 to 15 and key slots from 0 to 31; others give MI_WRONG_PARAMETER. The Mifare calls give MI_NOTAGERR if the card has gone, and MI_AUTHERR if it refuses the key or the access. ====

const
  // The most data in one message.
  SPROX_RSS_MAX_DATA = 1016;
  // The timeout of a wait that only an event or a cancel ends.
  SPROX_RSS_FOREVER = $FFFFFFFF;
  // The reader uses its LED display as it likes.
  SPROX_RSS_LED_AUTO = $00;
  // The LED display is dark.
  SPROX_RSS_LED_OFF = $01;
  // The LED display is lit.
  SPROX_RSS_LED_ON = $02;
  // The LED display flashes fast.
  SPROX_RSS_LED_FAST = $03;
  // The LED display flashes at a medium rate.
  SPROX_RSS_LED_MEDIUM = $04;
  // The LED display flashes slowly.
  SPROX_RSS_LED_SLOW = $05;
  // A card has come. The data is its SPROX_RSS_TAG_ type, its Tag ID (4 bytes), its CID, and then
  // what it told the reader, in no documented layout.
  SPROX_RSS_EVENT_TAG = $30;
  // The data is ASCII text, with no NUL. A reader that starts sends three of these.
  SPROX_RSS_EVENT_INFORMATION = $70;
  // The data is an error code of 2 bytes, high byte first: 1000 to 1FFF for an internal error, 2000
  // to 3FFF for a minor one and 4000 to 5FFF for a major one.
  SPROX_RSS_EVENT_ERROR = $71;
  // A type A card with a protocol of its own, such as an Ultralight.
  SPROX_RSS_TAG_A = $00;
  // A type B card with a protocol of its own.
  SPROX_RSS_TAG_B = $01;
  // A type A card that takes APDUs.
  SPROX_RSS_TAG_TCL_A = $02;
  // A type B card that takes APDUs.
  SPROX_RSS_TAG_TCL_B = $03;
  // A Mifare Classic.
  SPROX_RSS_TAG_MIFARE = $04;
  // A Mifare Classic with an application directory.
  SPROX_RSS_TAG_MIFARE_MAD = $05;
  // Subtracts from a counter.
  SPROX_RSS_DECREMENT = $C0;
  // Adds to a counter.
  SPROX_RSS_INCREMENT = $C1;
  // Copies a counter.
  SPROX_RSS_RESTORE = $C2;

// Asks whether the reader is well. MI_INTERFACEERR means that it reports a major error.
function SPROX_Rss_Status(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_Status` on the instance `rInst`.
function SPROXx_Rss_Status(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sets the LED display to an SPROX_RSS_LED_ value.
function SPROX_Rss_ControlLed(display: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_ControlLed` on the instance `rInst`.
function SPROXx_Rss_ControlLed(rInst: SPROX_INSTANCE; display: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Takes the oldest message that the reader has sent unasked, and stores its SPROX_RSS_EVENT_ type,
// its data and the data's length. Any output may be NULL.
//
// If there is none, it waits for `timeout_ms`, which may be 0 or SPROX_RSS_FOREVER, and then gives
// MI_QUIT. SPROX_FindWaitCancel ends the wait in the same way. The newest 64 events are kept,
// whether or not the program is in a call. SPROX_Find neither needs nor consumes them.
function SPROX_Rss_WaitEvent(timeout_ms: Cardinal; type_: PByte; data: PByte; len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_WaitEvent` on the instance `rInst`.
function SPROXx_Rss_WaitEvent(rInst: SPROX_INSTANCE; timeout_ms: Cardinal; type_: PByte; data: PByte; len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the number of events that were dropped unread since the reader was opened.
function SPROX_Rss_GetLostEvents(count: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_GetLostEvents` on the instance `rInst`.
function SPROXx_Rss_GetLostEvents(rInst: SPROX_INSTANCE; count: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the SPROX_RSS_TAG_ type, the Tag ID and the CID of the card that SPROX_Find or a select
// call last gave. Any output may be NULL. Nothing is sent. MI_NOTAGERR if it is known to have gone.
function SPROX_Rss_GetTag(type_: PByte; tag_id: PByte; cid: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_GetTag` on the instance `rInst`.
function SPROXx_Rss_GetTag(rInst: SPROX_INSTANCE; type_: PByte; tag_id: PByte; cid: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the reader's version (`index` 0), serial number (1) or protocol version (2), cut to fit
// `len` with its NUL. The reader says these only when it starts, so the text is empty unless that
// happened while it was open.
function SPROX_Rss_GetInformation(index: Byte; text: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_GetInformation` on the instance `rInst`.
function SPROXx_Rss_GetInformation(rInst: SPROX_INSTANCE; index: Byte; text: PAnsiChar; len: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads a card's application directory, which is its blocks 1 and 2. It needs no key. A card that
// has none gives MI_READERR. The CRC is not checked: SPROX_Rss_GetMadEntry does that.
function SPROX_Rss_ReadMad(tag_id: PByte; mad: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_ReadMad` on the instance `rInst`.
function SPROXx_Rss_ReadMad(rInst: SPROX_INSTANCE; tag_id: PByte; mad: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Gives `sector`, from 0 to 15, to the application `aid` in the card's directory. The high byte of
// `aid` is the function cluster, so NDEF is 0xE103. The key in `slot` must be able to write sector 0.
// That sector's own entry is the CRC and the info byte, so for it the high byte of `aid` becomes
// the info byte (inferred).
function SPROX_Rss_UpdateMad(tag_id: PByte; slot: Byte; sector: Byte; aid: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_UpdateMad` on the instance `rInst`.
function SPROXx_Rss_UpdateMad(rInst: SPROX_INSTANCE; tag_id: PByte; slot: Byte; sector: Byte; aid: Word): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the application that owns `sector`, from 1 to 15, in a directory; 0 means that it is free.
// A directory whose CRC is wrong gives MI_CRCERR. It needs no reader.
function SPROX_Rss_GetMadEntry(mad: PByte; sector: Byte; aid: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_Rss_GetMadEntry`.
function SPROXx_Rss_GetMadEntry(mad: PByte; sector: Byte; aid: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the sectors that the application `aid` owns in a directory, with bit n for sector n, as
// SPROX_MifStReadTag768 takes them. A wrong CRC gives MI_CRCERR. It needs no reader.
function SPROX_Rss_FindMadSectors(mad: PByte; aid: Word; sectors: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_Rss_FindMadSectors`.
function SPROXx_Rss_FindMadSectors(mad: PByte; aid: Word; sectors: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores the CRC of a directory's bytes 1 to 31, which belongs in its byte 0. It needs no reader.
function SPROX_Rss_ComputeMadCrc(mad: PByte; crc: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// The same as `SPROX_Rss_ComputeMadCrc`.
function SPROXx_Rss_ComputeMadCrc(mad: PByte; crc: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads a sector with the key in `slot`: 48 data bytes, then the trailer, in which the keys that
// the card hides are zeros. Never write that trailer back.
function SPROX_Rss_ReadSector(tag_id: PByte; sector: Byte; slot: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_ReadSector` on the instance `rInst`.
function SPROXx_Rss_ReadSector(rInst: SPROX_INSTANCE; tag_id: PByte; sector: Byte; slot: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes a sector's three data blocks with the key in `slot`. In sector 0 the first 16 bytes are
// ignored. After MI_WRITEERR or MI_NOTAGERR the sector may be partly written.
function SPROX_Rss_RewriteSector(tag_id: PByte; sector: Byte; slot: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_RewriteSector` on the instance `rInst`.
function SPROXx_Rss_RewriteSector(rInst: SPROX_INSTANCE; tag_id: PByte; sector: Byte; slot: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// As SPROX_Rss_RewriteSector, and writes the trailer too: key A, 4 access bytes, key B. If the card
// refuses the key in `slot`, the reader tries FFFFFFFFFFFF and B0B1B2B3B4B5. Access bits that would
// lock the sector for good give MI_WRONG_PARAMETER, and nothing is sent.
function SPROX_Rss_WriteSector(tag_id: PByte; sector: Byte; slot: Byte; data: PByte; trailer: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_WriteSector` on the instance `rInst`.
function SPROXx_Rss_WriteSector(rInst: SPROX_INSTANCE; tag_id: PByte; sector: Byte; slot: Byte; data: PByte; trailer: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Applies SPROX_RSS_DECREMENT, SPROX_RSS_INCREMENT or SPROX_RSS_RESTORE to the counter in block
// `source`, and stores the result in block `target`, which may be the same. Blocks count from the
// start of the card, and both must be data blocks of one sector. A restore ignores `amount`.
//
// It runs at most once. MI_TRANSERR means that the card did not complete it, as when `source` holds
// no counter. After an MI_SER_ error or MI_NOTAGERR, read the counter before trying again.
function SPROX_Rss_ValueTransaction(tag_id: PByte; slot: Byte; operation: Byte; source: Byte; target: Byte; amount: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_ValueTransaction` on the instance `rInst`.
function SPROXx_Rss_ValueTransaction(rInst: SPROX_INSTANCE; tag_id: PByte; slot: Byte; operation: Byte; source: Byte; target: Byte; amount: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores a key in a slot of the reader, where it stays after a close. The classic calls overwrite
// slot 31, or the one that SPRINGPROX_RSS_KEY_SLOT names, with the keys that they are given.
function SPROX_Rss_LoadKey(slot: Byte; key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_LoadKey` on the instance `rInst`.
function SPROXx_Rss_LoadKey(rInst: SPROX_INSTANCE; slot: Byte; key: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends an APDU of 4 bytes or more, at most once, to the card that was announced with `cid`.
//
// `*response_len` gives the room in `response`, and takes the response's length, SW1 and SW2
// included. Too little room gives MI_RESPONSE_OVERFLOW, after the card has run the command. A card
// that has gone gives MI_CID_NOT_ACTIVE or MI_NOTAGERR.
function SPROX_Rss_SendApdu(cid: Byte; apdu: PByte; apdu_len: Word; response: PByte; response_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_SendApdu` on the instance `rInst`.
function SPROXx_Rss_SendApdu(rInst: SPROX_INSTANCE; cid: Byte; apdu: PByte; apdu_len: Word; response: PByte; response_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Ends ISO 14443-4 with the card that was announced with `cid`. It then stays silent until it is
// presented again. MI_NOTAGERR if it has gone.
function SPROX_Rss_SendDeselect(cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_SendDeselect` on the instance `rInst`.
function SPROXx_Rss_SendDeselect(rInst: SPROX_INSTANCE; cid: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Sends any request, of a `type` up to 0x7F, without checking its data, and stores the data of the
// reply without interpreting it. `*reply_len` gives the room in `reply`, and takes the length.
//
// If the reader sends an Error message instead, the status is MI_UNKNOWN_FUNCTION for its codes 0
// and 3, MI_WRONG_PARAMETER for 1 and MI_WRONG_MODE for 2, and SPROX_GetLastErrorDetail has the code.
function SPROX_Rss_Request(type_: Byte; data: PByte; data_len: Word; reply: PByte; reply_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Rss_Request` on the instance `rInst`.
function SPROXx_Rss_Request(rInst: SPROX_INSTANCE; type_: Byte; data: PByte; data_len: Word; reply: PByte; reply_len: PWord): SmallInt;
  cdecl; external SPROX_LIBRARY;

// ==== What the SpringProx manual has and the vendor's API never offered, and the link's counters. ====

const
  // An option of a wait: the coupler saves power, and does not listen until the wait ends.
  SPROX_WAIT_POWER_SAVING = $01;
  // ISO 15693 at its low rate, on the firmware of manual revision CA.
  CFG_MODE_ISO_15693_SLOW = $14;
  // ICODE1 at its low rate, on the same firmware.
  CFG_MODE_ICODE1_SLOW = $15;

// SPROX_FindWait with options. `delay_ms` passes before the first look, and must be 0, 50, 100,
// 250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10000, 30000 or 60000. `options` is 0 or
// SPROX_WAIT_POWER_SAVING, which has the limits of SPROX_FindLpcd. Any other value of either gives
// MI_LIB_CALL_ERROR.
function SPROX_FindWaitOptions(want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; timeout_s: Word; interval_ms: Word; delay_ms: Word; options: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindWaitOptions` on the instance `rInst`.
function SPROXx_FindWaitOptions(rInst: SPROX_INSTANCE; want_protos: Word; got_proto: PWord; uid: PByte; uidlen: PByte; timeout_s: Word; interval_ms: Word; delay_ms: Word; options: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Starts the manual's Wait Multiple Cards, whose cards SPROX_FindStreamNext takes. The coupler
// looks every `interval_ms`, and reports a card that stays every `present_interval_ms`, until
// `timeout_s` (0xFFFF is never) or SPROX_FindWaitCancel. Meanwhile other commands give MI_POLLING.
// `delay_ms` and `options` are those of SPROX_FindWaitOptions.
function SPROX_FindStreamStart(want_protos: Word; timeout_s: Word; interval_ms: Word; present_interval_ms: Word; delay_ms: Word; options: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindStreamStart` on the instance `rInst`.
function SPROXx_FindStreamStart(rInst: SPROX_INSTANCE; want_protos: Word; timeout_s: Word; interval_ms: Word; present_interval_ms: Word; delay_ms: Word; options: Byte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Takes the stream's next card, with the outputs of SPROX_Find. Gives MI_NOTAGERR if none comes
// within `wait_ms` (0xFFFFFFFF is no limit), and the stream goes on. Gives MI_QUIT once the stream
// has ended, by its timeout or by SPROX_FindWaitCancel from any thread.
function SPROX_FindStreamNext(got_proto: PWord; uid: PByte; uidlen: PByte; wait_ms: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindStreamNext` on the instance `rInst`.
function SPROXx_FindStreamNext(rInst: SPROX_INSTANCE; got_proto: PWord; uid: PByte; uidlen: PByte; wait_ms: Cardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Asks the coupler again for the card last found, with the outputs of SPROX_Find. It also ends a
// stream.
function SPROX_FindGetUid(got_proto: PWord; uid: PByte; uidlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindGetUid` on the instance `rInst`.
function SPROXx_FindGetUid(rInst: SPROX_INSTANCE; got_proto: PWord; uid: PByte; uidlen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Fetches the protocol bytes of the card last found, as SPROX_FindEx does. `*infolen` gives the
// room in `info`, where 0 or NULL means 32, and takes their length; too little room gives
// MI_RESPONSE_OVERFLOW. It also ends a stream.
function SPROX_FindGetInfo(info: PByte; infolen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_FindGetInfo` on the instance `rInst`.
function SPROXx_FindGetInfo(rInst: SPROX_INSTANCE; info: PByte; infolen: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// SPROX_A_SelectIdle through the manual's own command, 0x4D.
function SPROX_A_ActivateIdle(atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_A_ActivateIdle` on the instance `rInst`.
function SPROXx_A_ActivateIdle(rInst: SPROX_INSTANCE; atq: PByte; snr: PByte; snrlen: PByte; sak: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Wakes and selects the last type B card again. Gives MI_NOTAGERR if it has gone.
function SPROX_B_SelectAgain(): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_B_SelectAgain` on the instance `rInst`.
function SPROXx_B_SelectAgain(rInst: SPROX_INSTANCE): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads four pages of the selected Ultralight through the manual's own command, 0x46. A NULL
// `data` gives MI_LIB_CALL_ERROR.
function SPROX_MifUlReadPages(page: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifUlReadPages` on the instance `rInst`.
function SPROXx_MifUlReadPages(rInst: SPROX_INSTANCE; page: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes one page of the selected Ultralight through the manual's own command, 0x47. A NULL `data`
// gives MI_LIB_CALL_ERROR.
function SPROX_MifUlWritePage(page: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_MifUlWritePage` on the instance `rInst`.
function SPROXx_MifUlWritePage(rInst: SPROX_INSTANCE; page: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Reads `count` bytes of an ISO 15693 card into `data`, from the start of block `addr` on. `snr`
// may be NULL for the selected card; a NULL `data` gives MI_LIB_CALL_ERROR.
function SPROX_Iso15693_ReadBytes(snr: PByte; addr: Byte; count: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_Iso15693_ReadBytes` on the instance `rInst`.
function SPROXx_Iso15693_ReadBytes(rInst: SPROX_INSTANCE; snr: PByte; addr: Byte; count: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Writes one block of the selected ICODE1 card, at most once. A NULL `data` gives
// MI_LIB_CALL_ERROR.
function SPROX_ICode1_WriteBlock(addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_ICode1_WriteBlock` on the instance `rInst`.
function SPROXx_ICode1_WriteBlock(rInst: SPROX_INSTANCE; addr: Byte; data: PByte): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Has the ISO 15693 and ICODE1 calls select CFG_MODE_ISO_15693_SLOW and CFG_MODE_ICODE1_SLOW from
// now on, or their usual modes again. Nothing is sent.
function SPROX_UseSlowModes(slow: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_UseSlowModes` on the instance `rInst`.
function SPROXx_UseSlowModes(rInst: SPROX_INSTANCE; slow: Boolean): SmallInt;
  cdecl; external SPROX_LIBRARY;

// Stores what the instance's link has been through since the instance was made: commands, frames
// sent again, damaged frames, and connections that the library made again by itself. Each count
// wraps at 2^32. Every pointer may be NULL.
function SPROX_GetCounters(exchanges: PCardinal; retries: PCardinal; checksum_errors: PCardinal; reconnections: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

// `SPROX_GetCounters` on the instance `rInst`.
function SPROXx_GetCounters(rInst: SPROX_INSTANCE; exchanges: PCardinal; retries: PCardinal; checksum_errors: PCardinal; reconnections: PCardinal): SmallInt;
  cdecl; external SPROX_LIBRARY;

implementation

end.
