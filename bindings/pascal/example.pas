// Overwrites block 4 of a Mifare Classic card, and reads it back.
// Its argument is the device; the default is the emulator.
program example;

{$IFDEF FPC}{$MODE DELPHI}{$ENDIF}
{$IFDEF MSWINDOWS}{$APPTYPE CONSOLE}{$ENDIF}

uses springprox;

const
  TransportKey: array[0..5] of Byte = ($FF, $FF, $FF, $FF, $FF, $FF);
  Greeting: PAnsiChar = 'Hello from afar!';
  Digits: array[0..15] of AnsiChar = '0123456789ABCDEF';

procedure Check(Status: SmallInt);
var
  Detail: array[0..511] of AnsiChar;
begin
  if Status = MI_OK then Exit;
  SPROX_GetLastErrorDetail(Detail, Length(Detail));
  WriteLn(ErrOutput, PAnsiChar(@Detail));
  Halt(1);
end;

var
  Device: AnsiString;
  Firmware: array[0..127] of AnsiChar;
  Uid: array[0..9] of Byte;
  UidLength: Byte;
  Block: array[0..15] of AnsiChar;
  I: Integer;
begin
  if ParamCount > 0 then Device := AnsiString(ParamStr(1)) else Device := 'sim:';
  Check(SPROX_ReaderOpen(PAnsiChar(Device)));
  Check(SPROX_ReaderGetFirmware(Firmware, Length(Firmware)));
  WriteLn('reader: ', PAnsiChar(@Firmware));

  UidLength := Length(Uid);
  Check(SPROX_Find(PROTO_14443_A, nil, @Uid, @UidLength));
  Write('card: ');
  for I := 0 to UidLength - 1 do Write(Digits[Uid[I] shr 4], Digits[Uid[I] and 15]);
  WriteLn;

  Check(SPROX_MifStWriteBlock(nil, 4, PByte(Greeting), @TransportKey));
  Check(SPROX_MifStReadBlock(nil, 4, @Block, @TransportKey));
  WriteLn('read back: ', Block);
  Check(SPROX_ReaderClose);
end.
