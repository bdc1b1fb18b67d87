namespace SpringProx
{
    /// <summary>What an emulated card has really executed.</summary>
    public sealed class CardActivity
    {
        internal CardActivity() { }

        /// <summary>How many blocks it has stored.</summary>
        public long Writes { get; internal set; }

        /// <summary>How many times it has stored a counter's new value.</summary>
        public long Transfers { get; internal set; }

        /// <summary>How many APDUs it has run.</summary>
        public long Apdus { get; internal set; }
    }

    /// <summary>
    /// Steers an emulated reader, even while another thread waits for a card. Cards are numbered from
    /// 0, in the order in which they first came.
    /// </summary>
    public sealed class Emulator
    {
        readonly InstanceHandle reader;

        internal Emulator(InstanceHandle reader)
        {
            this.reader = reader;
        }

        /// <summary>Adds a card by its name or its dump's path. Null puts back the cards that last left.</summary>
        public void Present(string card = null)
        {
            Reader.Check(Native.SPROXx_Sim_PresentW(reader, Native.Wide(card ?? "", nameof(card))));
        }

        /// <summary>Takes every card away. They keep their memory and their numbers.</summary>
        public void Remove() => Reader.Check(Native.SPROXx_Sim_Remove(reader));

        /// <summary>Puts back, or takes away, one card.</summary>
        public void SetPresent(int card, bool present)
        {
            Reader.Check(Native.SPROXx_Sim_SetPresent(reader, Number(card), present));
        }

        /// <summary>Whether a card is on the reader.</summary>
        public bool IsPresent(int card = 0)
        {
            byte present = 0;
            uint size = 0;
            Reader.Check(Native.SPROXx_Sim_GetCard(reader, Number(card), ref present, ref size));
            return present != 0;
        }

        /// <summary>Injects a fault, such as "lose" or "tear after-write". "none" withdraws them all.</summary>
        public void Fault(string fault)
        {
            Reader.Check(Native.SPROXx_Sim_FaultW(reader, Native.Wide(fault, nameof(fault))));
        }

        /// <summary>Restarts the reader, as a power cut does.</summary>
        public void Reboot() => Reader.Check(Native.SPROXx_Sim_Reboot(reader));

        /// <summary>A card's whole memory, keys included, wherever the card is.</summary>
        public byte[] GetMemory(int card = 0)
        {
            byte present = 0;
            uint size = 0;
            Reader.Check(Native.SPROXx_Sim_GetCard(reader, Number(card), ref present, ref size));
            var memory = new byte[size];
            if (size > 0) Reader.Check(Native.SPROXx_Sim_ReadMemory(reader, Number(card), 0, memory, size));
            return memory;
        }

        /// <summary>Counts what a card has really executed.</summary>
        public CardActivity GetActivity(int card = 0)
        {
            uint writes = 0, transfers = 0, apdus = 0;
            Reader.Check(Native.SPROXx_Sim_GetActivity(reader, Number(card), ref writes, ref transfers, ref apdus));
            return new CardActivity { Writes = writes, Transfers = transfers, Apdus = apdus };
        }

        /// <summary>Saves a card over any file there, in the format that the path's extension names.</summary>
        public void Save(string path, int card = 0)
        {
            Reader.Check(Native.SPROXx_Sim_SaveCardW(reader, Number(card), Native.Wide(path, nameof(path))));
        }

        /// <summary>What the red, green, yellow and blue LEDs show, as LED_ constants of <see cref="Native"/>.</summary>
        public byte[] GetLeds()
        {
            var leds = new byte[4];
            Reader.Check(Native.SPROXx_Sim_GetLeds(reader, leds));
            return leds;
        }

        static byte Number(int card) => Argument.Byte(card, nameof(card));
    }
}
