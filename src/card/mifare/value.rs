use super::Block;

/// A counter, in the redundant format that the card's value operations need.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValueBlock {
    /// The counter.
    pub value: i32,
    /// A byte for the application's use, by convention a block number.
    pub address: u8,
}

impl ValueBlock {
    /// The block that holds this counter.
    pub fn encode(self) -> Block {
        let (value, address) = (self.value.to_le_bytes(), self.address);
        let words = [value, value.map(|byte| !byte), value, [address, !address, address, !address]];
        std::array::from_fn(|i| words[i / 4][i % 4])
    }

    /// The counter in `block`, or `None` if its copies disagree.
    pub fn decode(block: &Block) -> Option<Self> {
        let value = i32::from_le_bytes([block[0], block[1], block[2], block[3]]);
        Some(Self { value, address: block[12] }).filter(|counter| counter.encode() == *block)
    }
}

/// An operation on a counter, followed by a transfer of its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ValueOperation {
    /// The card's command: [`Self::DECREMENT`], [`Self::INCREMENT`] or [`Self::RESTORE`].
    pub opcode: u8,
    /// The block that holds the counter.
    pub source: u8,
    /// What to subtract or add.
    pub amount: u32,
    /// The block that receives the result, in the same sector.
    pub target: u8,
}

impl ValueOperation {
    /// The card's command that subtracts.
    pub const DECREMENT: u8 = 0xC0;
    /// The card's command that adds.
    pub const INCREMENT: u8 = 0xC1;
    /// The card's command that copies.
    pub const RESTORE: u8 = 0xC2;

    /// Subtracts `amount` from the counter in `block`.
    pub const fn decrement(block: u8, amount: u32) -> Self {
        Self { opcode: Self::DECREMENT, source: block, amount, target: block }
    }

    /// Adds `amount` to the counter in `block`.
    pub const fn increment(block: u8, amount: u32) -> Self {
        Self { opcode: Self::INCREMENT, source: block, amount, target: block }
    }

    /// Copies the counter in `source` to `target`.
    pub const fn restore(source: u8, target: u8) -> Self {
        Self { opcode: Self::RESTORE, source, amount: 0, target }
    }

    /// What the operation makes of `value`.
    pub const fn apply(self, value: i32) -> i32 {
        match self.opcode {
            Self::DECREMENT => value.wrapping_sub_unsigned(self.amount),
            Self::INCREMENT => value.wrapping_add_unsigned(self.amount),
            _ => value,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn format_and_its_redundancy() {
        let counter = ValueBlock { value: 1_234_567, address: 0x11 };
        assert_eq!(hex::encode_upper(counter.encode()), "87D612007829EDFF87D6120011EE11EE");
        assert_eq!(ValueBlock::decode(&counter.encode()), Some(counter));
        for damaged in 0..16 {
            let mut block = counter.encode();
            block[damaged] ^= 0x40;
            assert_eq!(ValueBlock::decode(&block), None);
        }
    }
}
