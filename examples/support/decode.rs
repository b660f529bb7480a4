//! Turns the bytes of a file into text, in the encodings that editors save.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use lexer_runtime::Location;

/// The text of a file, without its byte-order mark.
pub enum Decoded {
    /// The file is UTF-8 or UTF-16.
    Text(String),
    /// The file has no mark and is not UTF-8, so its encoding is a guess.
    Windows1252 { text: String, first_foreign: Location },
    /// The file breaks the encoding that it declares, or is in one that is not supported.
    Unreadable { encoding: &'static str, at: Location },
}

/// Decodes by the byte-order mark if there is one, and otherwise by the look of the bytes.
pub fn decode(bytes: &[u8]) -> Decoded {
    let (declared, body) = match (Encoding::for_bom(bytes), bytes) {
        (_, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) => {
            return Decoded::Unreadable { encoding: "UTF-32", at: Location { line: 1, column: 1 } };
        }
        (Some((encoding, mark)), _) => (Some(encoding), &bytes[mark..]),
        // Source text starts with an ASCII character, half of which is zero in UTF-16.
        (None, [1..=0x7f, 0, ..]) => (Some(UTF_16LE), bytes),
        (None, [0, 1..=0x7f, ..]) => (Some(UTF_16BE), bytes),
        (None, _) => (None, bytes),
    };
    match (decode_strictly(declared.unwrap_or(UTF_8), body), declared) {
        (Ok(text), _) => Decoded::Text(text),
        (Err(at), Some(encoding)) => Decoded::Unreadable { encoding: encoding.name(), at },
        (Err(first_foreign), None) => {
            let (text, _) = WINDOWS_1252.decode_without_bom_handling(body);
            Decoded::Windows1252 { text: text.into_owned(), first_foreign }
        }
    }
}

/// The text, or the place of the first malformed character.
fn decode_strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Location> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.expect("a file in memory is far smaller than `usize::MAX`"));
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::InputEmpty, _) => Ok(text),
        _ => Err(Location::of(&text, text.len())),
    }
}
