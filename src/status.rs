//! The `MI_*` status codes. The build script reads this table too, so it imports nothing.

use std::fmt;

/// A result code of the C API: zero for success, negative otherwise.
///
/// A coupler's status byte arrives here negated, whatever its value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Status(pub i16);

/// One row of [`Status::KNOWN`].
#[derive(Clone, Copy, Debug)]
pub struct StatusInfo {
    /// The code.
    pub status: Status,
    /// Its name in `springprox_errno.h`.
    pub name: &'static str,
    /// Its meaning, in one line.
    pub message: &'static str,
}

macro_rules! statuses {
    ($($constant:ident = $code:literal, $name:ident, $message:literal;)*) => {
        impl Status {
            $(
                #[doc = concat!("`", stringify!($name), "`: ", $message, ".")]
                pub const $constant: Self = Self($code);
            )*

            /// Every code that has a name, from 0 downwards.
            pub const KNOWN: &[StatusInfo] = &[
                $(StatusInfo { status: Self($code), name: stringify!($name), message: $message },)*
            ];
        }
    };
}

statuses! {
    OK = 0, MI_OK, "Success";
    NO_CARD = -1, MI_NOTAGERR, "No card answered";
    CRC = -2, MI_CRCERR, "The card's answer has a wrong CRC";
    EMPTY = -3, MI_EMPTY, "The card sent an empty frame";
    AUTH_FAILED = -4, MI_AUTHERR, "The card refused the key, or the access";
    PARITY = -5, MI_PARITYERR, "The card's answer has a wrong parity bit";
    CARD_NAK = -6, MI_CODEERR, "The card refused the command";
    CASCADE_LEVEL = -7, MI_CASCLEVEX, "Anticollision needs too many levels";
    UID_CHECK = -8, MI_SERNRERR, "The card's UID has a wrong check byte";
    LOCKED = -9, MI_LOCKED, "The block or the card is locked";
    NOT_AUTHENTICATED = -10, MI_NOTAUTHERR, "The card needs an authentication first";
    BIT_COUNT = -11, MI_BITCOUNTERR, "The card's answer has an unexpected number of bits";
    BYTE_COUNT = -12, MI_BYTECOUNTERR, "The card's answer has an unexpected number of bytes";
    NOT_A_VALUE = -13, MI_VALUEERR, "The block does not hold a counter";
    TRANSFER_FAILED = -14, MI_TRANSERR, "The card did not complete the transaction";
    WRITE_FAILED = -15, MI_WRITEERR, "The card could not be written";
    INCREMENT_FAILED = -16, MI_INCRERR, "The counter could not be increased";
    DECREMENT_FAILED = -17, MI_DECRERR, "The counter could not be decreased";
    READ_FAILED = -18, MI_READERR, "The card could not be read";
    CHIP_OVERFLOW = -19, MI_OVFLERR, "The RF chip's buffer overflowed";
    POLLING = -20, MI_POLLING, "The reader is busy waiting for a card";
    CARD_FRAMING = -21, MI_FRAMINGERR, "The card's answer is badly framed";
    ACCESS_DENIED = -22, MI_ACCESSERR, "The card has no such address, or denies access to it";
    CHIP_COMMAND = -23, MI_UNKNOWN_COMMAND, "The RF chip does not know the command";
    COLLISION = -24, MI_COLLERR, "Several cards answered at once";
    COMMAND_FAILED = -25, MI_COMMAND_FAILED, "The reader could not carry out the command";
    HARDWARE = -26, MI_INTERFACEERR, "The reader has a hardware fault";
    CHIP_TIMEOUT = -27, MI_ACCESSTIMEOUT, "The RF chip timed out";
    NO_ANTICOLLISION = -28, MI_NOBITWISEANTICOLL, "One of several cards cannot do anticollision";
    EXTERNAL_FIELD = -29, MI_EXTERNAL_FIELD, "Another device's RF field is present";
    QUIT = -30, MI_QUIT, "The wait ended without a card";
    CODING = -31, MI_CODINGERR, "The card's answer has a meaningless status";
    CARD_CUSTOM = -32, MI_CUSTERR, "The card reported an error of its maker's own";
    CARD_UNSUPPORTED = -33, MI_CMDSUPERR, "The card does not support the command";
    CARD_FORMAT = -34, MI_CMDFMTERR, "The card did not understand the command";
    CARD_OPTION = -35, MI_CMDOPTERR, "The card does not support the command's option";
    CARD_OTHER = -36, MI_OTHERERR, "The card reported an unspecified error";
    TARGET_NOT_ACTIVE = -38, MI_TARGET_NOT_ACTIVE, "The NFC target is not active";
    FIELD_DOWN = -39, MI_FIELD_DOWN, "The RF field has gone";
    WRONG_MODE = -59, MI_WRONG_MODE, "The reader's present mode does not allow the command";
    WRONG_PARAMETER = -60, MI_WRONG_PARAMETER, "A parameter is out of range";
    CID_NOT_ACTIVE = -71, MI_CID_NOT_ACTIVE, "No card is active under that CID";
    ATS_LENGTH = -75, MI_BAD_ATS_LENGTH, "The card's ATS has a wrong length";
    ATTRIB_FAILED = -76, MI_ATTRIB_ERROR, "The card answered ATTRIB wrongly";
    ATS_FORMAT = -77, MI_BAD_ATS_FORMAT, "The card's ATS is malformed";
    TCL_PROTOCOL = -78, MI_TCL_PROTOCOL, "The card broke the T=CL protocol";
    TCL_RETRIES = -79, MI_TCL_TOO_MANY_RETRIES, "The T=CL exchange failed too many times";
    PPS_FORMAT = -87, MI_BAD_PPS_FORMAT, "The card's answer to PPS is malformed";
    PPS_FAILED = -88, MI_PPS_ERROR, "The card did not accept PPS";
    CID_UNSUPPORTED = -92, MI_CID_NOT_SUPPORTED, "The card cannot take a CID";
    CID_IN_USE = -93, MI_CID_ALREADY_ACTIVE, "Another card already has that CID";
    UNKNOWN_FUNCTION = -100, MI_UNKNOWN_FUNCTION, "The reader does not know the command";
    READER_INTERNAL = -111, MI_INTERNAL_ERROR, "The reader's firmware failed";
    READER_OVERFLOW = -112, MI_BUFFER_OVERFLOW, "The data does not fit the reader's buffer";
    WRONG_LENGTH = -125, MI_WRONG_LENGTH, "The data has a wrong length for the command";
    TIME_EXTENSION = -128, MI_TIME_EXTENSION, "The reader needs more time";
    NOT_TCL = -131, MI_CARD_NOT_TCL, "The card does not speak ISO 14443-4";
    RESPONSE_OVERFLOW = -132, MI_RESPONSE_OVERFLOW, "The reply is longer than the room for it";
    RESPONSE_INVALID = -133, MI_RESPONSE_INVALID, "The reply does not have the expected layout";
    COMMAND_OVERFLOW = -134, MI_COMMAND_OVERFLOW, "The command is too long to send";
    NOT_AVAILABLE = -240, MI_FUNCTION_NOT_AVAILABLE, "This reader cannot do that";
    LINK_LENGTH = -241, MI_SER_LENGTH_ERR, "A frame on the line has a wrong length";
    LINK_CHECKSUM = -242, MI_SER_CHECKSUM_ERR, "A frame on the line has a wrong checksum";
    LINK_PROTOCOL = -243, MI_SER_PROTO_ERR, "The bytes on the line do not form the expected frame";
    LINK_NAK = -244, MI_SER_PROTO_NAK, "The reader rejected the frame";
    PORT_ACCESS = -245, MI_SER_ACCESS_ERR, "The port is closed, missing or unusable";
    LINK_TIMEOUT = -246, MI_SER_TIMEOUT_ERR, "The reader fell silent in mid-exchange";
    NO_RESPONSE = -247, MI_SER_NORESP_ERR, "The reader does not answer";
    BAD_CALL = -248, MI_LIB_CALL_ERROR, "An argument or a setting is invalid";
    OUT_OF_MEMORY = -249, MI_OUT_OF_MEMORY_ERROR, "Out of memory";
    BAD_DEVICE_NAME = -250, MI_READER_NAME_INVALID, "The device name is invalid";
    CONNECT_FAILED = -251, MI_READER_CONNECT_FAILED, "The network connection to the reader failed";
    INVALID_INSTANCE = -252, MI_INVALID_READER_CONTEXT, "The instance handle is not valid";
    INTERNAL = -253, MI_LIB_INTERNAL_ERROR, "The library failed internally";
}

impl Status {
    /// The status that a coupler's `STA` byte stands for.
    pub const fn from_wire(byte: u8) -> Self {
        Self(-(byte as i16))
    }

    /// The `STA` byte that stands for this status.
    pub const fn to_wire(self) -> u8 {
        self.0.unsigned_abs() as u8
    }

    /// The name and meaning of the code, if it has any.
    pub fn info(self) -> Option<&'static StatusInfo> {
        Self::KNOWN.iter().find(|row| row.status == self)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.info() {
            Some(row) => f.write_str(row.message),
            None => write!(f, "Unknown status {}", self.0),
        }
    }
}

impl fmt::Debug for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.info() {
            Some(row) => f.write_str(row.name),
            None => write!(f, "status {}", self.0),
        }
    }
}
