/* springprox_ex.h: the classic API for several readers at once.
 * Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
 *
 * Each SPROXx_ function does what its SPROX_ namesake in springprox.h does, on the instance that
 * it is given. A NULL, destroyed or invented instance gives MI_INVALID_READER_CONTEXT.
 */
#ifndef SPRINGPROX_EX_H
#define SPRINGPROX_EX_H

#include "springprox.h"

/** One reader, open or closed. It is a number that is never used twice, not an address. */
typedef void *SPROX_INSTANCE;

#ifdef __cplusplus
extern "C" {
#endif

/* ==== Contact card slots. Their statuses come from the chip that drives them, and may lie below -128: -214 for a slot that is not wired, -216 for one that does not exist. ==== */

/**
 * `SPROX_Card_PowerUp` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_PowerUp(SPROX_INSTANCE rInst,
                                         BYTE slot,
                                         BYTE config,
                                         BYTE atr[],
                                         WORD *atr_len);

/**
 * `SPROX_Card_PowerUp_Auto` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_PowerUp_Auto(SPROX_INSTANCE rInst,
                                              BYTE slot,
                                              BYTE atr[],
                                              WORD *atr_len);

/**
 * `SPROX_Card_PowerUp_Ex` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_PowerUp_Ex(SPROX_INSTANCE rInst,
                                            BYTE slot,
                                            BYTE options,
                                            BYTE atr[],
                                            WORD *atr_len);

/**
 * `SPROX_Card_PowerDown` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Card_PowerDown(SPROX_INSTANCE rInst, BYTE slot);

/**
 * `SPROX_Card_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_Exchange(SPROX_INSTANCE rInst,
                                          BYTE slot,
                                          const BYTE send_buffer[],
                                          WORD send_len,
                                          BYTE recv_buffer[],
                                          WORD *recv_len);

/**
 * `SPROX_Card_Status` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_Status(SPROX_INSTANCE rInst,
                                        BYTE slot,
                                        BYTE *stat,
                                        BYTE *type,
                                        BYTE config[4]);

/**
 * `SPROX_Card_SetConfig` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_SetConfig(SPROX_INSTANCE rInst,
                                           BYTE slot,
                                           BYTE mode,
                                           BYTE type);

/**
 * `SPROX_Card_GetConfig` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_GetConfig(SPROX_INSTANCE rInst,
                                           BYTE slot,
                                           BYTE *mode,
                                           BYTE *type);

/**
 * `SPROX_Card_GetFirmware` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_GetFirmware(SPROX_INSTANCE rInst,
                                             char *firmware,
                                             WORD len);

/**
 * `SPROX_Card_GetFirmwareA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_GetFirmwareA(SPROX_INSTANCE rInst,
                                              char *firmware,
                                              WORD len);

/**
 * `SPROX_Card_GetFirmwareW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_GetFirmwareW(SPROX_INSTANCE rInst,
                                              wchar_t *firmware,
                                              WORD len);

/**
 * `SPROX_Card_Control` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Card_Control(SPROX_INSTANCE rInst,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_Card_GetFirmware SPROXx_Card_GetFirmwareW
#endif

/* ==== The RF field, LEDs, buzzer, pins and resets. ==== */

/**
 * `SPROX_ControlLed` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlLed(SPROX_INSTANCE rInst, BYTE led_r, BYTE led_g);

/**
 * `SPROX_ControlLedY` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ControlLedY(SPROX_INSTANCE rInst,
                                        BYTE led_r,
                                        BYTE led_g,
                                        BYTE led_y);

/**
 * `SPROX_ControlLeds` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlLeds(SPROX_INSTANCE rInst, WORD leds);

/**
 * `SPROX_ControlLedsT` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlLedsT(SPROX_INSTANCE rInst, WORD leds, WORD ms);

/**
 * `SPROX_ControlBuzzer` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlBuzzer(SPROX_INSTANCE rInst, WORD time_ms);

/**
 * `SPROX_ControlReadModeIO` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlReadModeIO(SPROX_INSTANCE rInst, BOOL *in_value);

/**
 * `SPROX_ControlReadUserIO` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlReadUserIO(SPROX_INSTANCE rInst, BOOL *in_value);

/**
 * `SPROX_ControlWriteUserIO` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlWriteUserIO(SPROX_INSTANCE rInst, BOOL out_value);

/**
 * `SPROX_ControlUserIO` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ControlUserIO(SPROX_INSTANCE rInst,
                                          BOOL is_output,
                                          BOOL out_value,
                                          BOOL *in_value);

/**
 * `SPROX_ControlRF` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ControlRF(SPROX_INSTANCE rInst, BYTE param);

/**
 * `SPROX_SetConfig` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_SetConfig(SPROX_INSTANCE rInst, BYTE mode);

/**
 * `SPROX_Debug_SetApiConfig` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Debug_SetApiConfig(SPROX_INSTANCE rInst, BYTE mode);

/**
 * `SPROX_ReaderRestart` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderRestart(SPROX_INSTANCE rInst);

/**
 * `SPROX_ReaderReset` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderReset(SPROX_INSTANCE rInst);

/**
 * `SPROX_ReaderLpcd` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderLpcd(SPROX_INSTANCE rInst,
                                       BYTE action,
                                       BYTE buffer[],
                                       int buffer_size);

/**
 * `SPROX_ReaderFdt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderFdt(SPROX_INSTANCE rInst, DWORD *Fdt);

/**
 * `SPROX_WriteRCRegister` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_WriteRCRegister(SPROX_INSTANCE rInst,
                                            BYTE reg,
                                            BYTE value);

/* ==== Finding a card of any protocol. ==== */

/**
 * `SPROX_Find` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Find(SPROX_INSTANCE rInst,
                                 WORD want_protos,
                                 WORD *got_proto,
                                 BYTE uid[],
                                 BYTE *uidlen);

/**
 * `SPROX_FindEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindEx(SPROX_INSTANCE rInst,
                                   WORD want_protos,
                                   WORD *got_proto,
                                   BYTE uid[],
                                   BYTE *uidlen,
                                   BYTE info[],
                                   BYTE *infolen);

/**
 * `SPROX_FindWait` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindWait(SPROX_INSTANCE rInst,
                                     WORD want_protos,
                                     WORD *got_proto,
                                     BYTE uid[],
                                     BYTE *uidlen,
                                     WORD timeout_s,
                                     WORD interval_ms);

/**
 * `SPROX_FindWaitEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindWaitEx(SPROX_INSTANCE rInst,
                                       WORD want_protos,
                                       WORD *got_proto,
                                       BYTE uid[],
                                       BYTE *uidlen,
                                       BYTE info[],
                                       BYTE *infolen,
                                       WORD timeout_s,
                                       WORD interval_ms);

/**
 * `SPROX_FindLpcd` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindLpcd(SPROX_INSTANCE rInst,
                                     WORD want_protos,
                                     WORD *got_proto,
                                     BYTE uid[],
                                     BYTE *uidlen,
                                     WORD timeout_s);

/**
 * `SPROX_FindLpcdEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FindLpcdEx(SPROX_INSTANCE rInst,
                                       WORD want_protos,
                                       WORD *got_proto,
                                       BYTE uid[],
                                       BYTE *uidlen,
                                       BYTE info[],
                                       BYTE *infolen,
                                       WORD timeout_s,
                                       BOOL forced_pulses);

/**
 * `SPROX_FindWaitCancel` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_FindWaitCancel(SPROX_INSTANCE rInst);

/* ==== The Sagem MorphoSmart fingerprint module. ==== */

/**
 * `SPROX_MSO_Open` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MSO_Open(SPROX_INSTANCE rInst,
                                     char *mso_product,
                                     char *mso_firmware,
                                     char *mso_sensor);

/**
 * `SPROX_MSO_OpenA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MSO_OpenA(SPROX_INSTANCE rInst,
                                      char *mso_product,
                                      char *mso_firmware,
                                      char *mso_sensor);

/**
 * `SPROX_MSO_OpenW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MSO_OpenW(SPROX_INSTANCE rInst,
                                      wchar_t *mso_product,
                                      wchar_t *mso_firmware,
                                      wchar_t *mso_sensor);

/**
 * `SPROX_MSO_Close` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_MSO_Close(SPROX_INSTANCE rInst);

/**
 * `SPROX_MSO_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MSO_Exchange(SPROX_INSTANCE rInst,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len,
                                         DWORD timeout,
                                         BYTE *async);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_MSO_Open SPROXx_MSO_OpenW
#endif

/* ==== ICODE1. ==== */

/**
 * `SPROX_ICode1_SelectAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ICode1_SelectAny(SPROX_INSTANCE rInst,
                                             BYTE afi,
                                             BYTE snr[8]);

/**
 * `SPROX_ICode1_UnselectedRead` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ICode1_UnselectedRead(SPROX_INSTANCE rInst,
                                                  BYTE addr,
                                                  BYTE count,
                                                  BYTE data[],
                                                  WORD *datalen);

/**
 * `SPROX_I1_SelectAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_I1_SelectAny(SPROX_INSTANCE rInst,
                                         BYTE afi,
                                         BYTE snr[8]);

/**
 * `SPROX_I1_Read` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_I1_Read(SPROX_INSTANCE rInst,
                                    BYTE addr,
                                    BYTE count,
                                    BYTE data[],
                                    WORD *datalen);

/**
 * `SPROX_I1_Write` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_I1_Write(SPROX_INSTANCE rInst, BYTE addr, BYTE data[4]);

/**
 * `SPROX_I1_Halt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_I1_Halt(SPROX_INSTANCE rInst);

/* ==== Innovatron, the radio protocol of early Calypso cards. ==== */

/**
 * `SPROX_Bi_Apgen` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Bi_Apgen(SPROX_INSTANCE rInst,
                                     BYTE uid[4],
                                     BYTE atr[],
                                     BYTE *atrlen);

/**
 * `SPROX_Bi_Attrib` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Bi_Attrib(SPROX_INSTANCE rInst, BYTE uid[4]);

/**
 * `SPROX_Bi_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Bi_Exchange(SPROX_INSTANCE rInst,
                                        const BYTE send_buffer[],
                                        WORD send_len,
                                        BYTE recv_buffer[],
                                        WORD *recv_len);

/**
 * `SPROX_Bi_Disc` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Bi_Disc(SPROX_INSTANCE rInst);

/**
 * `SPROX_Bi_SamFastSpeed` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Bi_SamFastSpeed(SPROX_INSTANCE rInst, BYTE card_slot);

/* ==== Mifare Classic counters. `snr` and the keys are as in SPROX_MifStReadBlock. ==== */

/**
 * `SPROX_MifStReadCounter` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadCounter(SPROX_INSTANCE rInst,
                                             const BYTE snr[4],
                                             BYTE block,
                                             SDWORD *value,
                                             const BYTE key_val[6]);

/**
 * `SPROX_MifStReadCounter2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadCounter2(SPROX_INSTANCE rInst,
                                              const BYTE snr[4],
                                              BYTE block,
                                              SDWORD *value,
                                              BYTE key_idx);

/**
 * `SPROX_MifStWriteCounter` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteCounter(SPROX_INSTANCE rInst,
                                              const BYTE snr[4],
                                              BYTE block,
                                              SDWORD value,
                                              const BYTE key_val[6]);

/**
 * `SPROX_MifStWriteCounter2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteCounter2(SPROX_INSTANCE rInst,
                                               const BYTE snr[4],
                                               BYTE block,
                                               SDWORD value,
                                               BYTE key_idx);

/**
 * `SPROX_MifStDecrementCounter` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStDecrementCounter(SPROX_INSTANCE rInst,
                                                  const BYTE snr[4],
                                                  BYTE block,
                                                  DWORD step,
                                                  const BYTE key_val[6]);

/**
 * `SPROX_MifStDecrementCounter2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStDecrementCounter2(SPROX_INSTANCE rInst,
                                                   const BYTE snr[4],
                                                   BYTE block,
                                                   DWORD step,
                                                   BYTE key_idx);

/**
 * `SPROX_MifStIncrementCounter` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStIncrementCounter(SPROX_INSTANCE rInst,
                                                  const BYTE snr[4],
                                                  BYTE block,
                                                  DWORD step,
                                                  const BYTE key_val[6]);

/**
 * `SPROX_MifStIncrementCounter2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStIncrementCounter2(SPROX_INSTANCE rInst,
                                                   const BYTE snr[4],
                                                   BYTE block,
                                                   DWORD step,
                                                   BYTE key_idx);

/**
 * `SPROX_MifStRestoreCounter` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStRestoreCounter(SPROX_INSTANCE rInst,
                                                const BYTE snr[4],
                                                BYTE src_block,
                                                BYTE dst_block,
                                                const BYTE key_val[6]);

/**
 * `SPROX_MifStRestoreCounter2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStRestoreCounter2(SPROX_INSTANCE rInst,
                                                 const BYTE snr[4],
                                                 BYTE src_block,
                                                 BYTE dst_block,
                                                 BYTE key_idx);

/**
 * `SPROX_MifStCounterOperation` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStCounterOperation(SPROX_INSTANCE rInst,
                                                  const BYTE snr[4],
                                                  BYTE opcode,
                                                  BYTE src_bloc,
                                                  DWORD value,
                                                  BYTE dst_bloc,
                                                  const BYTE key[6]);

/**
 * `SPROX_MifStCounterOperation2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStCounterOperation2(SPROX_INSTANCE rInst,
                                                   const BYTE snr[4],
                                                   BYTE opcode,
                                                   BYTE src_bloc,
                                                   DWORD value,
                                                   BYTE dst_bloc,
                                                   BYTE key_idx);

/**
 * `SPROX_MifStValue` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStValue(SPROX_INSTANCE rInst,
                                       BYTE dd_mode,
                                       BYTE addr,
                                       BYTE value[4],
                                       BYTE trans_addr);

/* ==== Mifare Classic keys and authentication. An `auth_mode` is 0x60 for key A and 0x61 for key B. ==== */

/**
 * `SPROX_MifLoadKey` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifLoadKey(SPROX_INSTANCE rInst,
                                       BOOL eeprom,
                                       BYTE key_type,
                                       BYTE key_offset,
                                       const BYTE key_val[6]);

/**
 * `SPROX_MifLoadKeyEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifLoadKeyEx(SPROX_INSTANCE rInst,
                                         BYTE key_idx,
                                         const BYTE key_val[6]);

/**
 * `SPROX_MifLoadKeyE2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifLoadKeyE2(SPROX_INSTANCE rInst,
                                         BYTE key_type,
                                         BYTE key_offset,
                                         const BYTE key_data[6]);

/**
 * `SPROX_MifLoadKeyRam` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifLoadKeyRam(SPROX_INSTANCE rInst,
                                          BYTE key_type,
                                          BYTE key_offset,
                                          const BYTE key_data[6]);

/**
 * `SPROX_MifStAuthKey` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStAuthKey(SPROX_INSTANCE rInst,
                                         BYTE auth_mode,
                                         const BYTE snr[4],
                                         const BYTE key_val[6],
                                         BYTE block);

/**
 * `SPROX_MifStAuthKey2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStAuthKey2(SPROX_INSTANCE rInst,
                                          const BYTE snr[4],
                                          BYTE key_idx,
                                          BYTE block);

/**
 * `SPROX_MifStAuthE2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStAuthE2(SPROX_INSTANCE rInst,
                                        BYTE auth_mode,
                                        const BYTE snr[4],
                                        BYTE key_sector,
                                        BYTE block);

/**
 * `SPROX_MifStAuthRam` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStAuthRam(SPROX_INSTANCE rInst,
                                         BYTE auth_mode,
                                         BYTE key_sector,
                                         BYTE block);

/**
 * `SPROX_MifLastAuthKey` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_MifLastAuthKey(SPROX_INSTANCE rInst, BYTE *info);

/* ==== Mifare Classic and Ultralight memory. `snr` is the 4-byte UID of a card to select again first, or NULL for the selected card, which is the only way to reach one with a longer UID. ==== */

/**
 * `SPROX_MifRead` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifRead(SPROX_INSTANCE rInst,
                                    const BYTE snr[4],
                                    BYTE addr,
                                    BYTE data[16]);

/**
 * `SPROX_MifWrite` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifWrite(SPROX_INSTANCE rInst,
                                     const BYTE snr[4],
                                     BYTE addr,
                                     const BYTE data[16]);

/**
 * `SPROX_MifWrite4` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifWrite4(SPROX_INSTANCE rInst,
                                      const BYTE snr[4],
                                      BYTE addr,
                                      const BYTE data[4]);

/**
 * `SPROX_MifStReadBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadBlock(SPROX_INSTANCE rInst,
                                           const BYTE snr[4],
                                           BYTE block,
                                           BYTE data[16],
                                           const BYTE key_val[6]);

/**
 * `SPROX_MifStReadBlock2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadBlock2(SPROX_INSTANCE rInst,
                                            const BYTE snr[4],
                                            BYTE block,
                                            BYTE data[16],
                                            BYTE key_idx);

/**
 * `SPROX_MifStWriteBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteBlock(SPROX_INSTANCE rInst,
                                            const BYTE snr[4],
                                            BYTE block,
                                            const BYTE data[16],
                                            const BYTE key_val[6]);

/**
 * `SPROX_MifStWriteBlock2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteBlock2(SPROX_INSTANCE rInst,
                                             const BYTE snr[4],
                                             BYTE block,
                                             const BYTE data[16],
                                             BYTE key_idx);

/**
 * `SPROX_MifStReadSector` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadSector(SPROX_INSTANCE rInst,
                                            const BYTE snr[4],
                                            BYTE sector,
                                            BYTE data[],
                                            const BYTE key_val[6]);

/**
 * `SPROX_MifStReadSector2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadSector2(SPROX_INSTANCE rInst,
                                             const BYTE snr[4],
                                             BYTE sector,
                                             BYTE data[],
                                             BYTE key_idx);

/**
 * `SPROX_MifStWriteSector` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteSector(SPROX_INSTANCE rInst,
                                             const BYTE snr[4],
                                             BYTE sector,
                                             const BYTE data[],
                                             const BYTE key_val[6]);

/**
 * `SPROX_MifStWriteSector2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteSector2(SPROX_INSTANCE rInst,
                                              const BYTE snr[4],
                                              BYTE sector,
                                              const BYTE data[],
                                              BYTE key_idx);

/**
 * `SPROX_MifStReadTag768` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStReadTag768(SPROX_INSTANCE rInst,
                                            const BYTE snr[4],
                                            WORD *sectors,
                                            BYTE data[]);

/**
 * `SPROX_MifStWriteTag768` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStWriteTag768(SPROX_INSTANCE rInst,
                                             const BYTE snr[4],
                                             WORD *sectors,
                                             const BYTE data[]);

/**
 * `SPROX_MifStUpdateAccessBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStUpdateAccessBlock(SPROX_INSTANCE rInst,
                                                   const BYTE snr[4],
                                                   BYTE sect,
                                                   const BYTE old_key_val[6],
                                                   const BYTE new_key_A[6],
                                                   const BYTE new_key_B[6],
                                                   BYTE ac0,
                                                   BYTE ac1,
                                                   BYTE ac2,
                                                   BYTE ac3);

/**
 * `SPROX_MifStUpdateAccessBlock2` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStUpdateAccessBlock2(SPROX_INSTANCE rInst,
                                                    const BYTE snr[4],
                                                    BYTE sect,
                                                    BYTE old_key_idx,
                                                    const BYTE new_key_A[6],
                                                    const BYTE new_key_B[6],
                                                    BYTE ac0,
                                                    BYTE ac1,
                                                    BYTE ac2,
                                                    BYTE ac3);

/* ==== Selecting a Mifare card. ==== */

/**
 * `SPROX_MifStRequest` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStRequest(SPROX_INSTANCE rInst,
                                         BYTE req_code,
                                         BYTE atq[2]);

/**
 * `SPROX_MifStRequestAny` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_MifStRequestAny(SPROX_INSTANCE rInst, BYTE atq[2]);

/**
 * `SPROX_MifStRequestIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_MifStRequestIdle(SPROX_INSTANCE rInst, BYTE atq[2]);

/**
 * `SPROX_MifStSelectAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStSelectAny(SPROX_INSTANCE rInst,
                                           BYTE snr[10],
                                           BYTE atq[2],
                                           BYTE sak[1]);

/**
 * `SPROX_MifStSelectIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStSelectIdle(SPROX_INSTANCE rInst,
                                            BYTE snr[10],
                                            BYTE atq[2],
                                            BYTE sak[1]);

/**
 * `SPROX_MifStSelectAgain` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_MifStSelectAgain(SPROX_INSTANCE rInst,
                                             const BYTE snr[4]);

/**
 * `SPROX_MifStHalt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_MifStHalt(SPROX_INSTANCE rInst);

/* ==== NFC initiator (ISO 18092). ==== */

/**
 * `SPROX_NfcI_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NfcI_Exchange(SPROX_INSTANCE rInst,
                                          BYTE did,
                                          const BYTE send_buffer[],
                                          WORD send_len,
                                          BYTE recv_buffer[],
                                          WORD *recv_len);

/**
 * `SPROX_NfcI_Atr` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_NfcI_Atr(SPROX_INSTANCE rInst,
                                     BYTE did,
                                     const BYTE gi[],
                                     WORD gi_len,
                                     BYTE nfcid3t[10],
                                     BYTE gt[],
                                     WORD *gt_len);

/**
 * `SPROX_NfcI_Dsl` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_NfcI_Dsl(SPROX_INSTANCE rInst, BYTE did);

/**
 * `SPROX_NfcI_Rls` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_NfcI_Rls(SPROX_INSTANCE rInst, BYTE did);

/* ==== Opening and closing a reader. ==== */

/**
 * `SPROX_ReaderOpen` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderOpen(SPROX_INSTANCE rInst, const char *device);

/**
 * `SPROX_ReaderOpenA` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderOpenA(SPROX_INSTANCE rInst, const char *device);

/**
 * `SPROX_ReaderOpenW` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderOpenW(SPROX_INSTANCE rInst, const wchar_t *device);

/**
 * `SPROX_ReaderOpenAuto` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderOpenAuto(SPROX_INSTANCE rInst);

/**
 * `SPROX_ReaderClose` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderClose(SPROX_INSTANCE rInst);

/**
 * `SPROX_ReaderDeactivate` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderDeactivate(SPROX_INSTANCE rInst);

/**
 * `SPROX_ReaderActivate` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderActivate(SPROX_INSTANCE rInst);

/**
 * `SPROX_ReaderSelectAddress` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderSelectAddress(SPROX_INSTANCE rInst, BYTE address);

/**
 * `SPROX_ReaderGetDevice` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetDevice(SPROX_INSTANCE rInst,
                                            char *device,
                                            WORD len);

/**
 * `SPROX_ReaderGetDeviceA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetDeviceA(SPROX_INSTANCE rInst,
                                             char *device,
                                             WORD len);

/**
 * `SPROX_ReaderGetDeviceW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetDeviceW(SPROX_INSTANCE rInst,
                                             wchar_t *device,
                                             WORD len);

/**
 * `SPROX_ReaderGetDeviceSettings` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetDeviceSettings(SPROX_INSTANCE rInst,
                                                    DWORD *settings);

/**
 * `SPROX_ReaderSetDeviceSettings` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderSetDeviceSettings(SPROX_INSTANCE rInst,
                                                    DWORD settings);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_ReaderOpen SPROXx_ReaderOpenW
#define SPROXx_ReaderGetDevice SPROXx_ReaderGetDeviceW
#endif

/* ==== PicoPass, PicoTag and iClass frames. ==== */

/**
 * `SPROX_Pico_Exchange14443` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Pico_Exchange14443(SPROX_INSTANCE rInst,
                                               const BYTE send_data[],
                                               WORD send_bytelen,
                                               BYTE recv_data[],
                                               WORD *recv_bytelen,
                                               BYTE append_crc,
                                               WORD timeout);

/**
 * `SPROX_Pico_Exchange15693` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Pico_Exchange15693(SPROX_INSTANCE rInst,
                                               const BYTE send_data[],
                                               WORD send_bytelen,
                                               BYTE recv_data[],
                                               WORD *recv_bytelen,
                                               BYTE append_crc,
                                               WORD timeout);

/**
 * `SPROX_Pico_ExchangeEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Pico_ExchangeEx(SPROX_INSTANCE rInst,
                                            BYTE opcode,
                                            const BYTE send_data[],
                                            WORD send_bytelen,
                                            BYTE recv_data[],
                                            WORD *recv_bytelen,
                                            BYTE append_crc,
                                            WORD timeout);

#define SPROXx_Pico_Exchange SPROXx_Pico_Exchange14443

/* ==== Any command to a SpringProx coupler. ==== */

/**
 * `SPROX_Function` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Function(SPROX_INSTANCE rInst,
                                     BYTE cmd,
                                     const BYTE send_buffer[],
                                     WORD send_bytelen,
                                     BYTE recv_buffer[],
                                     WORD *recv_bytelen);

/**
 * `SPROX_ControlEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ControlEx(SPROX_INSTANCE rInst,
                                      const BYTE send_buffer[],
                                      WORD send_bytelen,
                                      BYTE recv_buffer[],
                                      WORD *recv_bytelen);

/**
 * `SPROX_FunctionWaitResp` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_FunctionWaitResp(SPROX_INSTANCE rInst,
                                             BYTE recv_buffer[],
                                             WORD *recv_bytelen,
                                             WORD timeout_s);

/**
 * `SPROX_Echo` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Echo(SPROX_INSTANCE rInst, WORD len);

/* ==== The reader's identity, configuration and storage. ==== */

/**
 * `SPROX_ReaderGetFirmware` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetFirmware(SPROX_INSTANCE rInst,
                                              char *firmware,
                                              WORD len);

/**
 * `SPROX_ReaderGetFirmwareA` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetFirmwareA(SPROX_INSTANCE rInst,
                                               char *firmware,
                                               WORD len);

/**
 * `SPROX_ReaderGetFirmwareW` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetFirmwareW(SPROX_INSTANCE rInst,
                                               wchar_t *firmware,
                                               WORD len);

/**
 * `SPROX_ReaderGetFeatures` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderGetFeatures(SPROX_INSTANCE rInst, DWORD *features);

/**
 * `SPROX_ReaderGetRc500Id` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetRc500Id(SPROX_INSTANCE rInst,
                                             BYTE micore_type[5],
                                             BYTE micore_snr[4]);

/**
 * `SPROX_ReaderSetFirmwareVersion` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderSetFirmwareVersion(SPROX_INSTANCE rInst,
                                                     DWORD version);

/**
 * `SPROX_ReaderSetFirmwareFeatures` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderSetFirmwareFeatures(SPROX_INSTANCE rInst,
                                                      DWORD features);

/**
 * `SPROX_ReaderGetConsts` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderGetConsts(SPROX_INSTANCE rInst, DWORD *consts);

/**
 * `SPROX_ReaderSetConsts` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderSetConsts(SPROX_INSTANCE rInst, DWORD consts);

/**
 * `SPROX_ReaderGetConstsEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderGetConstsEx(SPROX_INSTANCE rInst,
                                              BYTE ident,
                                              BYTE consts[],
                                              WORD *length);

/**
 * `SPROX_ReaderSetConstsEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReaderSetConstsEx(SPROX_INSTANCE rInst,
                                              BYTE ident,
                                              const BYTE consts[],
                                              WORD length);

/**
 * `SPROX_StorageSize` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_StorageSize(SPROX_INSTANCE rInst, DWORD *size);

/**
 * `SPROX_ReadStorage` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ReadStorage(SPROX_INSTANCE rInst,
                                        DWORD address,
                                        BYTE buffer[],
                                        WORD length);

/**
 * `SPROX_WriteStorage` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_WriteStorage(SPROX_INSTANCE rInst,
                                         DWORD address,
                                         const BYTE buffer[],
                                         WORD length);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_ReaderGetFirmware SPROXx_ReaderGetFirmwareW
#endif

/* ==== ISO 14443-4 (T=CL). A CID, NAD or FSCI of 0xFF means none, or the card's own. ==== */

/**
 * `SPROX_TclA_ActivateAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_ActivateAny(SPROX_INSTANCE rInst,
                                             BYTE atq[2],
                                             BYTE snr[],
                                             BYTE *snrlen,
                                             BYTE sak[1]);

/**
 * `SPROX_TclA_ActivateIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_ActivateIdle(SPROX_INSTANCE rInst,
                                              BYTE atq[2],
                                              BYTE snr[],
                                              BYTE *snrlen,
                                              BYTE sak[1]);

/**
 * `SPROX_TclA_ActivateAgain` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_ActivateAgain(SPROX_INSTANCE rInst,
                                               const BYTE snr[],
                                               BYTE snrlen);

/**
 * `SPROX_TclA_Halt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_TclA_Halt(SPROX_INSTANCE rInst);

/**
 * `SPROX_TclA_GetAts` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_GetAts(SPROX_INSTANCE rInst,
                                        BYTE cid,
                                        BYTE ats[],
                                        BYTE *atslen);

/**
 * `SPROX_TclA_Pps` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_Pps(SPROX_INSTANCE rInst,
                                     BYTE cid,
                                     BYTE dsi,
                                     BYTE dri);

/**
 * `SPROX_TclA_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_Exchange(SPROX_INSTANCE rInst,
                                          BYTE fsci,
                                          BYTE cid,
                                          BYTE nad,
                                          const BYTE send_buffer[],
                                          WORD send_len,
                                          BYTE recv_buffer[],
                                          WORD *recv_len);

/**
 * `SPROX_TclA_ExchangeDF` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclA_ExchangeDF(SPROX_INSTANCE rInst,
                                            BYTE cid,
                                            const BYTE send_buffer[],
                                            WORD send_len,
                                            BYTE recv_buffer[],
                                            WORD *recv_len);

/**
 * `SPROX_TclA_Deselect` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_TclA_Deselect(SPROX_INSTANCE rInst, BYTE cid);

/**
 * `SPROX_TclB_ActivateAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclB_ActivateAny(SPROX_INSTANCE rInst,
                                             BYTE afi,
                                             BYTE atq[11]);

/**
 * `SPROX_TclB_ActivateIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclB_ActivateIdle(SPROX_INSTANCE rInst,
                                              BYTE afi,
                                              BYTE atq[11]);

/**
 * `SPROX_TclB_Attrib` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclB_Attrib(SPROX_INSTANCE rInst,
                                        const BYTE pupi[],
                                        BYTE cid);

/**
 * `SPROX_TclB_AttribEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclB_AttribEx(SPROX_INSTANCE rInst,
                                          const BYTE pupi[],
                                          BYTE cid,
                                          BYTE dsi,
                                          BYTE dri);

/**
 * `SPROX_TclB_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_TclB_Exchange(SPROX_INSTANCE rInst,
                                          BYTE fsci,
                                          BYTE cid,
                                          BYTE nad,
                                          const BYTE send_buffer[],
                                          WORD send_len,
                                          BYTE recv_buffer[],
                                          WORD *recv_len);

/**
 * `SPROX_TclB_Deselect` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_TclB_Deselect(SPROX_INSTANCE rInst, BYTE cid);

/**
 * `SPROX_TclB_Halt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_TclB_Halt(SPROX_INSTANCE rInst, const BYTE pupi[4]);

/**
 * `SPROX_Tcl_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Tcl_Exchange(SPROX_INSTANCE rInst,
                                         BYTE cid,
                                         const BYTE send_buffer[],
                                         WORD send_len,
                                         BYTE recv_buffer[],
                                         WORD *recv_len);

/**
 * `SPROX_Tcl_Deselect` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Tcl_Deselect(SPROX_INSTANCE rInst, BYTE cid);

/* ==== ISO 14443-3 type A. ==== */

/**
 * `SPROX_A_Request` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_Request(SPROX_INSTANCE rInst,
                                      BYTE req_code,
                                      BYTE atq[2]);

/**
 * `SPROX_A_RequestAny` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_A_RequestAny(SPROX_INSTANCE rInst, BYTE atq[2]);

/**
 * `SPROX_A_RequestIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_A_RequestIdle(SPROX_INSTANCE rInst, BYTE atq[2]);

/**
 * `SPROX_A_Anticoll` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_A_Anticoll(SPROX_INSTANCE rInst, BYTE snr[4]);

/**
 * `SPROX_A_Select` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_Select(SPROX_INSTANCE rInst,
                                     const BYTE snr[4],
                                     BYTE sak[1]);

/**
 * `SPROX_A_SelectAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_SelectAny(SPROX_INSTANCE rInst,
                                        BYTE atq[2],
                                        BYTE snr[],
                                        BYTE *snrlen,
                                        BYTE sak[1]);

/**
 * `SPROX_A_SelectIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_SelectIdle(SPROX_INSTANCE rInst,
                                         BYTE atq[2],
                                         BYTE snr[],
                                         BYTE *snrlen,
                                         BYTE sak[1]);

/**
 * `SPROX_A_SelectAgain` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_SelectAgain(SPROX_INSTANCE rInst,
                                          const BYTE snr[],
                                          BYTE snrlen);

/**
 * `SPROX_A_Halt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_A_Halt(SPROX_INSTANCE rInst);

/**
 * `SPROX_A_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_Exchange(SPROX_INSTANCE rInst,
                                       const BYTE send_buffer[],
                                       WORD send_bytelen,
                                       BYTE recv_buffer[],
                                       WORD *recv_bytelen,
                                       BYTE append_crc,
                                       WORD timeout);

/**
 * `SPROX_A_ExchangeRaw` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_ExchangeRaw(SPROX_INSTANCE rInst,
                                          const BYTE send_buffer[],
                                          WORD send_bitslen,
                                          BYTE recv_buffer[],
                                          WORD *recv_bitslen,
                                          WORD timeout);

/**
 * `SPROX_A_ExchangeRawEx` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_A_ExchangeRawEx(SPROX_INSTANCE rInst,
                                            BYTE param1,
                                            BYTE param2,
                                            const BYTE send_data[],
                                            WORD send_bitslen,
                                            BYTE recv_data[],
                                            WORD *recv_bitslen,
                                            WORD timeout);

/* ==== ISO 14443-3 type B. ==== */

/**
 * `SPROX_B_SelectAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_B_SelectAny(SPROX_INSTANCE rInst,
                                        BYTE afi,
                                        BYTE atq[11]);

/**
 * `SPROX_B_SelectIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_B_SelectIdle(SPROX_INSTANCE rInst,
                                         BYTE afi,
                                         BYTE atq[11]);

/**
 * `SPROX_B_AnticollAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_B_AnticollAny(SPROX_INSTANCE rInst,
                                          BYTE slots,
                                          BYTE afi,
                                          BYTE atq[11]);

/**
 * `SPROX_B_AnticollIdle` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_B_AnticollIdle(SPROX_INSTANCE rInst,
                                           BYTE slots,
                                           BYTE afi,
                                           BYTE atq[11]);

/**
 * `SPROX_B_AnticollSlot` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_B_AnticollSlot(SPROX_INSTANCE rInst,
                                           BYTE slot,
                                           BYTE atq[11]);

/**
 * `SPROX_B_Halt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_B_Halt(SPROX_INSTANCE rInst, const BYTE pupi[4]);

/**
 * `SPROX_B_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_B_Exchange(SPROX_INSTANCE rInst,
                                       const BYTE send_buffer[],
                                       WORD send_bytelen,
                                       BYTE recv_buffer[],
                                       WORD *recv_bytelen,
                                       BYTE append_crc,
                                       WORD timeout);

/* ==== ISO 15693. A UID has 8 bytes, E0 first. A function that is given one as `snr` selects that card first; with NULL it works on the selected card. ==== */

/**
 * `SPROX_Iso15693_SelectAny` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_SelectAny(SPROX_INSTANCE rInst,
                                               BYTE afi,
                                               BYTE snr[8]);

/**
 * `SPROX_Iso15693_SelectAgain` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Iso15693_SelectAgain(SPROX_INSTANCE rInst, BYTE snr[8]);

/**
 * `SPROX_Iso15693_Halt` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Iso15693_Halt(SPROX_INSTANCE rInst);

/**
 * `SPROX_Iso15693_ReadSingleBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ReadSingleBlock(SPROX_INSTANCE rInst,
                                                     BYTE snr[8],
                                                     BYTE addr,
                                                     BYTE data[],
                                                     WORD *datalen);

/**
 * `SPROX_Iso15693_ReadMultipleBlocks` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ReadMultipleBlocks(SPROX_INSTANCE rInst,
                                                        BYTE snr[8],
                                                        BYTE addr,
                                                        BYTE count,
                                                        BYTE data[],
                                                        WORD *datalen);

/**
 * `SPROX_Iso15693_ExtendedReadSingleBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExtendedReadSingleBlock(SPROX_INSTANCE rInst,
                                                             BYTE snr[8],
                                                             WORD addr,
                                                             BYTE data[],
                                                             WORD *datalen);

/**
 * `SPROX_Iso15693_ExtendedReadMultipleBlocks` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExtendedReadMultipleBlocks(SPROX_INSTANCE rInst,
                                                                BYTE snr[8],
                                                                WORD addr,
                                                                WORD count,
                                                                BYTE data[],
                                                                WORD *datalen);

/**
 * `SPROX_Iso15693_ReadMultipleBytes` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ReadMultipleBytes(SPROX_INSTANCE rInst,
                                                       BYTE snr[8],
                                                       BYTE addr,
                                                       BYTE data[],
                                                       WORD *datalen);

/**
 * `SPROX_Iso15693_WriteSingleBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_WriteSingleBlock(SPROX_INSTANCE rInst,
                                                      BYTE snr[8],
                                                      BYTE addr,
                                                      const BYTE data[],
                                                      WORD datalen);

/**
 * `SPROX_Iso15693_WriteMultipleBlocks` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_WriteMultipleBlocks(SPROX_INSTANCE rInst,
                                                         BYTE snr[8],
                                                         BYTE addr,
                                                         BYTE count,
                                                         const BYTE data[],
                                                         WORD datalen);

/**
 * `SPROX_Iso15693_ExtendedWriteSingleBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExtendedWriteSingleBlock(SPROX_INSTANCE rInst,
                                                              BYTE snr[8],
                                                              WORD addr,
                                                              const BYTE data[],
                                                              WORD datalen);

/**
 * `SPROX_Iso15693_ExtendedWriteMultipleBlocks` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExtendedWriteMultipleBlocks(SPROX_INSTANCE rInst,
                                                                 BYTE snr[8],
                                                                 WORD addr,
                                                                 WORD count,
                                                                 const BYTE data[],
                                                                 WORD datalen);

/**
 * `SPROX_Iso15693_WriteBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_WriteBlock(SPROX_INSTANCE rInst,
                                                BYTE snr[8],
                                                BYTE addr,
                                                const BYTE data[],
                                                WORD datalen);

/**
 * `SPROX_Iso15693_LockBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_LockBlock(SPROX_INSTANCE rInst,
                                               BYTE snr[8],
                                               BYTE addr);

/**
 * `SPROX_Iso15693_ExtendedLockBlock` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExtendedLockBlock(SPROX_INSTANCE rInst,
                                                       BYTE snr[8],
                                                       WORD addr);

/**
 * `SPROX_Iso15693_GetSystemInformation` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_GetSystemInformation(SPROX_INSTANCE rInst,
                                                          BYTE snr[8],
                                                          BYTE data[],
                                                          WORD *datalen);

/**
 * `SPROX_Iso15693_Exchange` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_Exchange(SPROX_INSTANCE rInst,
                                              const BYTE send_buffer[],
                                              WORD send_len,
                                              BYTE recv_buffer[],
                                              WORD *recv_len,
                                              WORD timeout);

/**
 * `SPROX_Iso15693_ExchangeStdCommand` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExchangeStdCommand(SPROX_INSTANCE rInst,
                                                        BOOL opt_flag,
                                                        BYTE snr[8],
                                                        BYTE cmd_opcode,
                                                        const BYTE cmd_params[],
                                                        WORD cmd_params_len,
                                                        BYTE recv_buffer[],
                                                        WORD *recv_len,
                                                        WORD timeout);

/**
 * `SPROX_Iso15693_ExchangeCustomCommand` on the instance `rInst`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_Iso15693_ExchangeCustomCommand(SPROX_INSTANCE rInst,
                                                           BOOL opt_flag,
                                                           BYTE mfg_id,
                                                           BYTE snr[8],
                                                           BYTE cmd_opcode,
                                                           const BYTE cmd_params[],
                                                           WORD cmd_params_len,
                                                           BYTE recv_buffer[],
                                                           WORD *recv_len,
                                                           WORD timeout);

/* ==== Using a port that the program has opened, on Windows. ==== */

#if defined(_WIN32)
/**
 * `SPROX_ReaderAttachSerial` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderAttachSerial(SPROX_INSTANCE rInst, HANDLE hComm);
#endif

#if defined(_WIN32)
/**
 * `SPROX_ReaderAttachUSB` on the instance `rInst`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_ReaderAttachUSB(SPROX_INSTANCE rInst, HANDLE hComm);
#endif

/* ==== The machine's USB devices and serial ports. Listing them opens none. ==== */

/**
 * The same as `SPROX_EnumUSBDevices`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_EnumUSBDevices(DWORD idx,
                                           char *device,
                                           char *description);

/**
 * The same as `SPROX_EnumUSBDevicesA`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_EnumUSBDevicesA(DWORD idx,
                                            char *device,
                                            char *description);

/**
 * The same as `SPROX_EnumUSBDevicesW`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_EnumUSBDevicesW(DWORD idx,
                                            wchar_t *device,
                                            wchar_t *description);

/**
 * The same as `SPROX_GetCommNames`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetCommNames(char *buffer, WORD length);

/**
 * The same as `SPROX_GetCommListA`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetCommListA(char *buffer, WORD length);

/**
 * The same as `SPROX_GetCommListW`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetCommListW(wchar_t *buffer, WORD length);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_EnumUSBDevices SPROXx_EnumUSBDevicesW
#define SPROXx_GetCommNames SPROXx_GetCommListW
#endif

/* ==== Helpers for CRCs, hexadecimal text and memory. ==== */

/**
 * The same as `SPROX_StrLen`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_StrLen(const char *buffer);

/**
 * The same as `SPROX_StrLenA`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_StrLenA(const char *buffer);

/**
 * The same as `SPROX_StrLenW`.
 */
SPRINGPROX_LIB WORD SPRINGPROX_API SPROXx_StrLenW(const wchar_t *buffer);

/**
 * The same as `SPROX_ArrayToString`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ArrayToString(char *string,
                                          const BYTE buffer[],
                                          WORD size);

/**
 * The same as `SPROX_ArrayToStringA`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ArrayToStringA(char *string,
                                           const BYTE buffer[],
                                           WORD size);

/**
 * The same as `SPROX_ArrayToStringW`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_ArrayToStringW(wchar_t *string,
                                           const BYTE buffer[],
                                           WORD size);

/**
 * The same as `SPROX_StringToArray`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_StringToArray(BYTE buffer[],
                                          const char *string,
                                          WORD size);

/**
 * The same as `SPROX_StringToArrayA`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_StringToArrayA(BYTE buffer[],
                                           const char *string,
                                           WORD size);

/**
 * The same as `SPROX_StringToArrayW`.
 */
SPRINGPROX_LIB
SWORD SPRINGPROX_API SPROXx_StringToArrayW(BYTE buffer[],
                                           const wchar_t *string,
                                           WORD size);

/**
 * The same as `SPROX_Malloc`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Malloc(BYTE **buffer, WORD size);

/**
 * The same as `SPROX_Free`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_Free(BYTE *buffer);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_StrLen SPROXx_StrLenW
#define SPROXx_ArrayToString SPROXx_ArrayToStringW
#define SPROXx_StringToArray SPROXx_StringToArrayW
#endif

/* ==== Instances. ==== */

/**
 * Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made.
 */
SPRINGPROX_LIB SPROX_INSTANCE SPRINGPROX_API SPROXx_CreateInstance(void);

/**
 * Ends the instance's waits, closes its reader and frees it. From then on its handle gives
 * MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored.
 */
SPRINGPROX_LIB void SPRINGPROX_API SPROXx_DestroyInstance(SPROX_INSTANCE rInst);

/**
 * Chooses, for the whole process, the instance on which functions without a handle work. NULL
 * chooses the built-in one, which is selected at first. Nothing is opened or closed.
 *
 * While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT.
 */
SPRINGPROX_LIB void SPRINGPROX_API SPROX_SelectInstance(SPROX_INSTANCE rInst);

/* ==== The library's name and messages. ==== */

/**
 * The same as `SPROX_GetLibrary`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLibrary(char *library, WORD len);

/**
 * The same as `SPROX_GetLibraryA`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLibraryA(char *library, WORD len);

/**
 * The same as `SPROX_GetLibraryW`.
 */
SPRINGPROX_LIB SWORD SPRINGPROX_API SPROXx_GetLibraryW(wchar_t *library, WORD len);

/**
 * The same as `SPROX_GetErrorMessage`.
 */
SPRINGPROX_LIB const char *SPRINGPROX_API SPROXx_GetErrorMessage(SWORD status);

/**
 * The same as `SPROX_GetErrorMessageA`.
 */
SPRINGPROX_LIB const char *SPRINGPROX_API SPROXx_GetErrorMessageA(SWORD status);

/**
 * The same as `SPROX_GetErrorMessageW`.
 */
SPRINGPROX_LIB const wchar_t *SPRINGPROX_API SPROXx_GetErrorMessageW(SWORD status);

#if defined(_WIN32) && defined(UNICODE)
#define SPROXx_GetLibrary SPROXx_GetLibraryW
#define SPROXx_GetErrorMessage SPROXx_GetErrorMessageW
#endif

#ifdef __cplusplus
}
#endif

#endif
