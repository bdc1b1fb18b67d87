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

/* ==== Statuses of the 1.41 and 1.52 headers. ==== */

#ifndef SPRINGPROX_NO_OLDER_NAMES
#ifndef TCL_OK
/** Success. */
#define TCL_OK 0
#endif
#ifndef MI_KEYERR
/** The key could not be loaded. */
#define MI_KEYERR (-9)
#endif
#ifndef MI_IDLE
/** The RF chip is idle. */
#define MI_IDLE (-13)
#endif
#ifndef MI_INITERR
/** The RF chip could not be set up. */
#define MI_INITERR (-25)
#endif
#ifndef MI_RESETERR
/** The RF chip could not be reset. */
#define MI_RESETERR (-25)
#endif
#ifndef VIC_CUSTOMERR
/** The ISO 15693 card reported an error of its maker's own. */
#define VIC_CUSTOMERR (-40)
#endif
#ifndef VIC_CMD_OPTION_NOT_SUPPORTED
/** The ISO 15693 card does not support the command's option. */
#define VIC_CMD_OPTION_NOT_SUPPORTED (-41)
#endif
#ifndef VIC_ERR
/** The ISO 15693 card reported an error. */
#define VIC_ERR (-42)
#endif
#ifndef VIC_BLOCK_NOT_EXIST
/** The card has no such block. */
#define VIC_BLOCK_NOT_EXIST (-43)
#endif
#ifndef VIC_BLOCK_ALREADY_LOCKED
/** The block is locked already. */
#define VIC_BLOCK_ALREADY_LOCKED (-44)
#endif
#ifndef VIC_BLOCK_LOCKED
/** The block is locked. */
#define VIC_BLOCK_LOCKED (-45)
#endif
#ifndef VIC_BLOCK_PROGRAMERR
/** The block could not be written. */
#define VIC_BLOCK_PROGRAMERR (-46)
#endif
#ifndef VIC_BLOCK_LOCKERR
/** The block could not be locked. */
#define VIC_BLOCK_LOCKERR (-47)
#endif
#ifndef I1_TIMESLOTOCCUPIED
/** The ICODE1 time slot is taken. */
#define I1_TIMESLOTOCCUPIED (-48)
#endif
#ifndef I1_NO_HALT
/** The ICODE1 card did not halt. */
#define I1_NO_HALT (-49)
#endif
#ifndef MI_SENDBYTENR
/** The number of bytes to send is wrong. */
#define MI_SENDBYTENR (-51)
#endif
#ifndef MI_SENDBUF_OVERFLOW
/** The data to send does not fit the buffer. */
#define MI_SENDBUF_OVERFLOW (-53)
#endif
#ifndef MI_BAUDRATE_NOT_SUPPORTED
/** That bit rate is not supported. */
#define MI_BAUDRATE_NOT_SUPPORTED (-54)
#endif
#ifndef MI_SAME_BAUDRATE_REQUIRED
/** The bit rate must be the same in both directions. */
#define MI_SAME_BAUDRATE_REQUIRED (-55)
#endif
#ifndef MI_WRONG_PARAMETER_VALUE
/** A parameter is out of range. */
#define MI_WRONG_PARAMETER_VALUE (-60)
#endif
#ifndef MI_RFOff
/** The RF field is off. */
#define MI_RFOff (-98)
#endif
#ifndef MI_BREAK
/** The command was interrupted. */
#define MI_BREAK (-99)
#endif
#ifndef MI_NY_IMPLEMENTED
/** The reader does not know the command. */
#define MI_NY_IMPLEMENTED (-100)
#endif
#ifndef MI_NO_MFRC
/** The RF chip was not found. */
#define MI_NO_MFRC (-101)
#endif
#ifndef MI_MFRC_NOTAUTH
/** The RF chip needs an authentication first. */
#define MI_MFRC_NOTAUTH (-102)
#endif
#ifndef MI_WRONG_DES_MODE
/** The DES mode is wrong. */
#define MI_WRONG_DES_MODE (-103)
#endif
#ifndef MI_HOST_AUTH_FAILED
/** The reader did not accept the host. */
#define MI_HOST_AUTH_FAILED (-104)
#endif
#ifndef MI_WRONG_LOAD_MODE
/** The mode of loading a key is wrong. */
#define MI_WRONG_LOAD_MODE (-106)
#endif
#ifndef MI_WRONG_DESKEY
/** The DES key is wrong. */
#define MI_WRONG_DESKEY (-107)
#endif
#ifndef MI_MKLOAD_FAILED
/** The master key could not be loaded. */
#define MI_MKLOAD_FAILED (-108)
#endif
#ifndef MI_FIFOERR
/** The RF chip's buffer failed. */
#define MI_FIFOERR (-109)
#endif
#ifndef MI_WRONG_ADDR
/** The address is wrong. */
#define MI_WRONG_ADDR (-110)
#endif
#ifndef MI_DESKEYLOAD_FAILED
/** The DES key could not be loaded. */
#define MI_DESKEYLOAD_FAILED (-111)
#endif
#ifndef MI_RECBUF_OVERFLOW
/** The reply is longer than the room for it. */
#define MI_RECBUF_OVERFLOW (-112)
#endif
#ifndef MI_WRONG_SEL_CNT
/** The count of selections is wrong. */
#define MI_WRONG_SEL_CNT (-114)
#endif
#ifndef MI_WRONG_TEST_MODE
/** The test mode is wrong. */
#define MI_WRONG_TEST_MODE (-117)
#endif
#ifndef MI_TEST_FAILED
/** The test failed. */
#define MI_TEST_FAILED (-118)
#endif
#ifndef MI_TOC_ERROR
/** The RF chip's timer failed. */
#define MI_TOC_ERROR (-119)
#endif
#ifndef MI_COMM_ABORT
/** The exchange was abandoned. */
#define MI_COMM_ABORT (-120)
#endif
#ifndef MI_INVALID_BASE
/** The RF chip's base address is invalid. */
#define MI_INVALID_BASE (-121)
#endif
#ifndef MI_MFRC_RESET
/** The RF chip has been reset. */
#define MI_MFRC_RESET (-122)
#endif
#ifndef MI_WRONG_VALUE
/** The value is wrong. */
#define MI_WRONG_VALUE (-123)
#endif
#ifndef MI_VALERR
/** The block does not hold a counter. */
#define MI_VALERR (-124)
#endif
#ifndef TCL_NOTAGERR
/** No card answered in T=CL. */
#define TCL_NOTAGERR (-131)
#endif
#ifndef TCL_CRCERR
/** The card's T=CL block has a wrong CRC. */
#define TCL_CRCERR (-132)
#endif
#ifndef TCL_PRITYERR
/** The card's T=CL block has a wrong parity bit. */
#define TCL_PRITYERR (-133)
#endif
#ifndef TCL_OTHERERR
/** The card's T=CL block is damaged. */
#define TCL_OTHERERR (-134)
#endif
#ifndef TCL_SERNRERR
/** The T=CL card's UID has a wrong check byte. */
#define TCL_SERNRERR (-135)
#endif
#ifndef TCL_BITCOUNTERR
/** The card's T=CL block has an unexpected number of bits. */
#define TCL_BITCOUNTERR (-136)
#endif
#ifndef TCL_POLLING
/** The reader is busy waiting for a T=CL card. */
#define TCL_POLLING (-137)
#endif
#ifndef TCL_RF_CHANNEL
/** The RF channel is disturbed. */
#define TCL_RF_CHANNEL (-138)
#endif
#ifndef TCL_MULTACT_DISABLED
/** Only one card may be active at a time. */
#define TCL_MULTACT_DISABLED (-139)
#endif
#ifndef TCL_MULTACT_ENABLED
/** Several cards may be active at a time. */
#define TCL_MULTACT_ENABLED (-140)
#endif
#ifndef TCL_CID_NOT_ACTIVE
/** No card is active under that CID. */
#define TCL_CID_NOT_ACTIVE (-141)
#endif
#ifndef TCL_BITANTICOLL
/** One of several T=CL cards cannot do anticollision. */
#define TCL_BITANTICOLL (-142)
#endif
#ifndef TCL_UIDLEN
/** The T=CL card's UID has a wrong length. */
#define TCL_UIDLEN (-143)
#endif
#ifndef TCL_CIDINVALID
/** The CID is not valid. */
#define TCL_CIDINVALID (-144)
#endif
#ifndef TCL_ATSLEN
/** The card's ATS has a wrong length, or does not fit. */
#define TCL_ATSLEN (-145)
#endif
#ifndef TCL_NO_ATS_AVAILABLE
/** The card gave no ATS, or answered ATTRIB wrongly. */
#define TCL_NO_ATS_AVAILABLE (-146)
#endif
#ifndef TCL_ATS_ERROR
/** The card's ATS is malformed. */
#define TCL_ATS_ERROR (-147)
#endif
#ifndef TCL_FATAL_PROTOCOL
/** The card broke the T=CL protocol. */
#define TCL_FATAL_PROTOCOL (-148)
#endif
#ifndef TCL_RECBUF_OVERFLOW
/** The T=CL response does not fit the reader's buffer, or failed too often. */
#define TCL_RECBUF_OVERFLOW (-149)
#endif
#ifndef TCL_SENDBYTENR
/** The T=CL command has a wrong length. */
#define TCL_SENDBYTENR (-150)
#endif
#ifndef TCL_TRANSMERR_HALTED
/** The T=CL exchange failed, and the card was halted. */
#define TCL_TRANSMERR_HALTED (-151)
#endif
#ifndef TCL_TRANSMERR_NOTAG
/** The card was removed during a T=CL exchange. */
#define TCL_TRANSMERR_NOTAG (-152)
#endif
#ifndef TCL_BAUDRATE_NOT_SUPPORTED_PICC
/** The card does not support that bit rate. */
#define TCL_BAUDRATE_NOT_SUPPORTED_PICC (-153)
#endif
#ifndef TCL_CID_NOT_SUPPORTED
/** The card cannot take a CID. */
#define TCL_CID_NOT_SUPPORTED (-154)
#endif
#ifndef TCL_NAD_NOT_SUPPORTED
/** The card cannot take a node address. */
#define TCL_NAD_NOT_SUPPORTED (-155)
#endif
#ifndef TCL_PROTOCOL_NOT_SUPPORTED
/** The card does not speak ISO 14443-4. */
#define TCL_PROTOCOL_NOT_SUPPORTED (-156)
#endif
#ifndef TCL_PPS_FORMAT
/** The card's answer to PPS is malformed. */
#define TCL_PPS_FORMAT (-157)
#endif
#ifndef TCL_PPS_ERROR
/** The card did not accept PPS. */
#define TCL_PPS_ERROR (-158)
#endif
#ifndef TCL_ERROR
/** The name that 1.41 has for TCL_PPS_ERROR. */
#define TCL_ERROR (-158)
#endif
#ifndef TCL_NADINVALID
/** The node address is not valid. */
#define TCL_NADINVALID (-159)
#endif
#ifndef TCL_OTHER_ERR
/** The T=CL exchange failed. */
#define TCL_OTHER_ERR (-161)
#endif
#ifndef TCL_BAUDRATE_NOT_SUPPORTED_PCD
/** The reader does not support that bit rate, or the card takes no CID. */
#define TCL_BAUDRATE_NOT_SUPPORTED_PCD (-162)
#endif
#ifndef TCL_CID_ACTIVE
/** Another card already has that CID. */
#define TCL_CID_ACTIVE (-163)
#endif
#ifndef MI_FILE_ACCESS_ERROR
/** A file cannot be used. */
#define MI_FILE_ACCESS_ERROR (-250)
#endif
#ifndef MI_READER_ACTIVE_ERROR
/** The reader is active already. */
#define MI_READER_ACTIVE_ERROR (-251)
#endif
#endif

#endif
