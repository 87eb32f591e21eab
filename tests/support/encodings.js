// Text as bytes in a code page, which Node can only decode.

const HIGH_BYTES = Array.from({ length: 128 }, (_, k) => 128 + k);

export function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  const decoder = new TextDecoder(encoding);
  const pairs = HIGH_BYTES.flatMap((lead) => Array.from({ length: 192 }, (_, k) => [lead, 64 + k]));
  const sequences = [...pairs, ...HIGH_BYTES.map((byte) => [byte])];
  const bytesOf = new Map(
    sequences.map((bytes) => [decoder.decode(Uint8Array.from(bytes)), bytes]),
  );
  // GB18030 has the yen sign only among its four-byte codes.
  if (encoding === 'gb18030') bytesOf.set('¥', [0x81, 0x30, 0x84, 0x36]);
  return Buffer.from(
    [...text].flatMap((char) => (char < '\x80' ? char.charCodeAt(0) : bytesOf.get(char))),
  );
}
