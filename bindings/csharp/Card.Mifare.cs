using System;

namespace SpringProx
{
    public sealed partial class Card
    {
        const int BlockSize = 16, PageSize = 4;

        /// <summary>Reads the 16 bytes of a Mifare Classic block.</summary>
        /// <param name="block">From 0 to 255.</param>
        /// <param name="key">Its 6 bytes are tried as key A and as key B. Null tries the reader's own keys.</param>
        public byte[] Read(int block, byte[] key = null)
        {
            var data = new byte[BlockSize];
            OnBlock(block, key, (reader, number) => Native.SPROXx_MifStReadBlock(reader, null, number, data, key));
            return data;
        }

        /// <summary>Writes the 16 bytes of a Mifare Classic block, with a key as <see cref="Read"/> takes it.</summary>
        public void Write(int block, byte[] data, byte[] key = null)
        {
            Reader.Sized(data, BlockSize, nameof(data));
            OnBlock(block, key, (reader, number) => Native.SPROXx_MifStWriteBlock(reader, null, number, data, key));
        }

        /// <summary>Reads the counter in a Mifare Classic block.</summary>
        public int ReadCounter(int block, byte[] key = null)
        {
            int value = 0;
            OnBlock(block, key, (reader, number) => Native.SPROXx_MifStReadCounter(reader, null, number, ref value, key));
            return value;
        }

        /// <summary>Makes a Mifare Classic block a counter that holds this value.</summary>
        public void WriteCounter(int block, int value, byte[] key = null)
        {
            OnBlock(block, key, (reader, number) => Native.SPROXx_MifStWriteCounter(reader, null, number, value, key));
        }

        /// <summary>Subtracts from a counter, at most once. The amount may not be negative.</summary>
        /// <exception cref="MayHaveExecutedException">Read the counter before trying again.</exception>
        public void Debit(int block, int amount, byte[] key = null)
        {
            uint step = Argument.NotNegative(amount, nameof(amount));
            OnBlock(block, key, (reader, number) => Native.SPROXx_MifStDecrementCounter(reader, null, number, step, key));
        }

        /// <summary>Adds to a counter, at most once. The amount may not be negative.</summary>
        /// <exception cref="MayHaveExecutedException">Read the counter before trying again.</exception>
        public void Credit(int block, int amount, byte[] key = null)
        {
            uint step = Argument.NotNegative(amount, nameof(amount));
            OnBlock(block, key, (reader, number) => Native.SPROXx_MifStIncrementCounter(reader, null, number, step, key));
        }

        /// <summary>Reads four pages of an Ultralight or an NTAG, which make 16 bytes.</summary>
        public byte[] ReadPages(int page)
        {
            byte number = Argument.Byte(page, nameof(page));
            var data = new byte[4 * PageSize];
            RunSelected(reader => Native.SPROXx_MifRead(reader, null, number, data));
            return data;
        }

        /// <summary>Writes the 4 bytes of a page of an Ultralight or an NTAG.</summary>
        public void WritePage(int page, byte[] data)
        {
            byte number = Argument.Byte(page, nameof(page));
            Reader.Sized(data, PageSize, nameof(data));
            RunSelected(reader => Native.SPROXx_MifWrite4(reader, null, number, data));
        }

        void OnBlock(int block, byte[] key, Func<InstanceHandle, byte, short> job)
        {
            byte number = Argument.Byte(block, nameof(block));
            Argument.OptionalKey(key, nameof(key), KeySize);
            RunSelected(reader => job(reader, number));
        }

        void RunSelected(Func<InstanceHandle, short> job)
        {
            Run(reader =>
            {
                if (Protocol != Native.PROTO_14443_A)
                    throw new NotAvailableException(Native.MI_FUNCTION_NOT_AVAILABLE, "this card is no Mifare");
                Select();
                return job(reader);
            });
        }
    }
}
