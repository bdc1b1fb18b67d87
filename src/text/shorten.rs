//! Keeps a long name from pushing the cause out of a message.

use std::borrow::Cow;

const GAP: &str = "...";
/// The most bytes that a message spends on a name.
const LONGEST_NAME: usize = 120;
/// A word is not cut to less than this to make room.
const SHORTEST_NAME: usize = 24;

/// The name of a file or a device for a message. A long one loses its middle.
pub fn brief(name: &str) -> Cow<'_, str> {
    without_middle(name, LONGEST_NAME)
}

/// `message` with its longest words, which are names, cut so that it fits `room` bytes if it can.
pub fn squeezed(message: &str, room: usize) -> String {
    let cut_to = |longest| {
        message.split(' ').map(|word| without_middle(word, longest)).collect::<Vec<_>>().join(" ")
    };
    if message.len() <= room {
        return message.into();
    }
    let mut attempts = (SHORTEST_NAME..=LONGEST_NAME).rev().step_by(8).map(cut_to);
    attempts.find(|text| text.len() <= room).unwrap_or_else(|| cut_to(SHORTEST_NAME))
}

/// More of the end is kept than of the start, as it names the file.
fn without_middle(text: &str, longest: usize) -> Cow<'_, str> {
    if text.len() <= longest {
        return text.into();
    }
    let kept = longest - GAP.len();
    let start = (0..=kept / 3).rev().find_map(|length| text.get(..length));
    let end = (text.len() - (kept - kept / 3)..).find_map(|first| text.get(first..));
    [start.unwrap_or_default(), GAP, end.unwrap_or_default()].concat().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_name_keeps_its_two_ends() {
        assert_eq!(brief("/dev/ttyUSB0"), "/dev/ttyUSB0");
        let name = format!("/srv/{}/card.nfc", "é".repeat(500));
        let short = brief(&name);
        assert!(short.len() <= LONGEST_NAME, "{short}");
        assert!(short.starts_with("/srv/é") && short.ends_with("é/card.nfc"), "{short}");
    }

    #[test]
    fn names_give_way_to_the_cause() {
        let message = format!("cannot read {}: it is a folder", "a".repeat(100));
        assert_eq!(squeezed(&message, 200), message);
        let short = squeezed(&message, 63);
        assert!(short.len() <= 63 && short.ends_with("a: it is a folder"), "{short}");
    }
}
