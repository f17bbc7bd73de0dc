//! CRC-32, as in zlib and Ethernet, which many microcontrollers also have in hardware.

/// How many bits are taken at a time. On a device the table is then 64 bytes, rather than 1,024.
const BITS: u32 = if cfg!(target_os = "none") { 4 } else { 8 };

static TABLE: [u32; 1 << BITS] = {
    let mut table = [0; 1 << BITS];
    let (mut rest, mut index): (&mut [u32], u32) = (&mut table, 0);
    while let [entry, later @ ..] = rest {
        let (mut remainder, mut bit) = (index, 0);
        while bit < BITS {
            (remainder, bit) = ((remainder >> 1) ^ ((remainder & 1) * 0xEDB8_8320), bit + 1);
        }
        (*entry, rest, index) = (remainder, later, index + 1);
    }
    table
};

/// The checksum of some bytes.
pub fn checksum(bytes: &[u8]) -> u32 {
    let step = |sum: u32, _| sum >> BITS ^ TABLE.get(sum as usize % TABLE.len()).unwrap_or(&0);
    !bytes.iter().fold(!0, |sum, &byte| (0..8 / BITS).fold(sum ^ u32::from(byte), step))
}

#[test]
fn it_gives_the_check_value_of_crc_32() {
    assert_eq!(checksum(b"123456789"), 0xCBF4_3926);
}
