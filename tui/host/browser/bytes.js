// Bytes as text, and as downloads.

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * It throws if the text is not Base64.
 * @param {string} text
 */
export function fromBase64(text) {
  const characters = atob(text), bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** @param {string} name @param {BlobPart[]} parts */
export function download(name, parts) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** @param {number} number */
function halves(number) {
  return [number & 0xffff, number >>> 16];
}

/**
 * A ZIP archive without compression.
 * @param {{name: string, bytes: Uint8Array}[]} files
 */
export function zip(files) {
  const VERSION = 10, NAMES_ARE_UTF8 = 0x800, FIRST_DAY_OF_1980 = 0x21, PK = 0x4b50;
  const entries = [], directory = [];
  let offset = 0, directorySize = 0;
  for (const { name, bytes } of files) {
    const path = new TextEncoder().encode(name), size = halves(bytes.length);
    const facts = [VERSION, NAMES_ARE_UTF8, 0, 0, FIRST_DAY_OF_1980, ...halves(crc32(bytes)), ...size, ...size, path.length, 0];
    const header = Uint16Array.of(PK, 0x0403, ...facts);
    const listing = Uint16Array.of(PK, 0x0201, VERSION, ...facts, 0, 0, 0, 0, 0, ...halves(offset));
    entries.push(header, path, bytes);
    directory.push(listing, path);
    offset += header.byteLength + path.length + bytes.length;
    directorySize += listing.byteLength + path.length;
  }
  const end = Uint16Array.of(PK, 0x0605, 0, 0, files.length, files.length, ...halves(directorySize), ...halves(offset), 0);
  return [...entries, ...directory, end];
}
