/* springprox_errno.h: the statuses that the functions return.
 * Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
 *
 * A coupler's own status is passed on negated, so a code that has no name here can occur.
 */
#ifndef SPRINGPROX_ERRNO_H
#define SPRINGPROX_ERRNO_H

/* ==== Statuses. ==== */

/** Success. */
#define MI_OK 0
/** No card answered. */
#define MI_NOTAGERR (-1)
/** The card's answer has a wrong CRC. */
#define MI_CRCERR (-2)
/** The card sent an empty frame. */
#define MI_EMPTY (-3)
/** The card refused the key, or the access. */
#define MI_AUTHERR (-4)
/** The card's answer has a wrong parity bit. */
#define MI_PARITYERR (-5)
/** The card refused the command. */
#define MI_CODEERR (-6)
/** Anticollision needs too many levels. */
#define MI_CASCLEVEX (-7)
/** The card's UID has a wrong check byte. */
#define MI_SERNRERR (-8)
/** The block or the card is locked. */
#define MI_LOCKED (-9)
/** The card needs an authentication first. */
#define MI_NOTAUTHERR (-10)
/** The card's answer has an unexpected number of bits. */
#define MI_BITCOUNTERR (-11)
/** The card's answer has an unexpected number of bytes. */
#define MI_BYTECOUNTERR (-12)
/** The block does not hold a counter. */
#define MI_VALUEERR (-13)
/** The card did not complete the transaction. */
#define MI_TRANSERR (-14)
/** The card could not be written. */
#define MI_WRITEERR (-15)
/** The counter could not be increased. */
#define MI_INCRERR (-16)
/** The counter could not be decreased. */
#define MI_DECRERR (-17)
/** The card could not be read. */
#define MI_READERR (-18)
/** The RF chip's buffer overflowed. */
#define MI_OVFLERR (-19)
/** The reader is busy waiting for a card. */
#define MI_POLLING (-20)
/** The card's answer is badly framed. */
#define MI_FRAMINGERR (-21)
/** The card has no such address, or denies access to it. */
#define MI_ACCESSERR (-22)
/** The RF chip does not know the command. */
#define MI_UNKNOWN_COMMAND (-23)
/** Several cards answered at once. */
#define MI_COLLERR (-24)
/** The reader could not carry out the command. */
#define MI_COMMAND_FAILED (-25)
/** The reader has a hardware fault. */
#define MI_INTERFACEERR (-26)
/** The RF chip timed out. */
#define MI_ACCESSTIMEOUT (-27)
/** One of several cards cannot do anticollision. */
#define MI_NOBITWISEANTICOLL (-28)
/** Another device's RF field is present. */
#define MI_EXTERNAL_FIELD (-29)
/** The wait ended without a card. */
#define MI_QUIT (-30)
/** The card's answer has a meaningless status. */
#define MI_CODINGERR (-31)
/** The card reported an error of its maker's own. */
#define MI_CUSTERR (-32)
/** The card does not support the command. */
#define MI_CMDSUPERR (-33)
/** The card did not understand the command. */
#define MI_CMDFMTERR (-34)
/** The card does not support the command's option. */
#define MI_CMDOPTERR (-35)
/** The card reported an unspecified error. */
#define MI_OTHERERR (-36)
/** The NFC target is not active. */
#define MI_TARGET_NOT_ACTIVE (-38)
/** The RF field has gone. */
#define MI_FIELD_DOWN (-39)
/** The reader's present mode does not allow the command. */
#define MI_WRONG_MODE (-59)
/** A parameter is out of range. */
#define MI_WRONG_PARAMETER (-60)
/** No card is active under that CID. */
#define MI_CID_NOT_ACTIVE (-71)
/** The card's ATS has a wrong length. */
#define MI_BAD_ATS_LENGTH (-75)
/** The card answered ATTRIB wrongly. */
#define MI_ATTRIB_ERROR (-76)
/** The card's ATS is malformed. */
#define MI_BAD_ATS_FORMAT (-77)
/** The card broke the T=CL protocol. */
#define MI_TCL_PROTOCOL (-78)
/** The T=CL exchange failed too many times. */
#define MI_TCL_TOO_MANY_RETRIES (-79)
/** The card's answer to PPS is malformed. */
#define MI_BAD_PPS_FORMAT (-87)
/** The card did not accept PPS. */
#define MI_PPS_ERROR (-88)
/** The card cannot take a CID. */
#define MI_CID_NOT_SUPPORTED (-92)
/** Another card already has that CID. */
#define MI_CID_ALREADY_ACTIVE (-93)
/** The reader does not know the command. */
#define MI_UNKNOWN_FUNCTION (-100)
/** The reader's firmware failed. */
#define MI_INTERNAL_ERROR (-111)
/** The data does not fit the reader's buffer. */
#define MI_BUFFER_OVERFLOW (-112)
/** The data has a wrong length for the command. */
#define MI_WRONG_LENGTH (-125)
/** The reader needs more time. */
#define MI_TIME_EXTENSION (-128)
/** The card does not speak ISO 14443-4. */
#define MI_CARD_NOT_TCL (-131)
/** The reply is longer than the room for it. */
#define MI_RESPONSE_OVERFLOW (-132)
/** The reply does not have the expected layout. */
#define MI_RESPONSE_INVALID (-133)
/** The command is too long to send. */
#define MI_COMMAND_OVERFLOW (-134)
/** This reader cannot do that. */
#define MI_FUNCTION_NOT_AVAILABLE (-240)
/** A frame on the line has a wrong length. */
#define MI_SER_LENGTH_ERR (-241)
/** A frame on the line has a wrong checksum. */
#define MI_SER_CHECKSUM_ERR (-242)
/** The bytes on the line do not form the expected frame. */
#define MI_SER_PROTO_ERR (-243)
/** The reader rejected the frame. */
#define MI_SER_PROTO_NAK (-244)
/** The port is closed, missing or unusable. */
#define MI_SER_ACCESS_ERR (-245)
/** The reader fell silent in mid-exchange. */
#define MI_SER_TIMEOUT_ERR (-246)
/** The reader does not answer. */
#define MI_SER_NORESP_ERR (-247)
/** An argument or a setting is invalid. */
#define MI_LIB_CALL_ERROR (-248)
/** Out of memory. */
#define MI_OUT_OF_MEMORY_ERROR (-249)
/** The device name is invalid. */
#define MI_READER_NAME_INVALID (-250)
/** The network connection to the reader failed. */
#define MI_READER_CONNECT_FAILED (-251)
/** The instance handle is not valid. */
#define MI_INVALID_READER_CONTEXT (-252)
/** The library failed internally. */
#define MI_LIB_INTERNAL_ERROR (-253)

#endif
