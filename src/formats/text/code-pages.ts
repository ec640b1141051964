/** The one-byte encodings that TextDecoder lacks or gets wrong. */

/** Bytes 80 to 9F. Some releases of Node 20 decode "windows-1252" as Latin-1, which lacks these. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** Bytes 80 to FF. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Bytes A0 to FF of ANSI Z39.47, with the additions of GEDCOM 5.5 and MARC-8. */
const ANSEL =
  "\ufffdŁØĐÞÆŒʹ·♭®±ƠƯʼ\ufffdʻłøđþæœʺı£ð\ufffdơư□■°ℓ℗©♯¿¡ß€\ufffd\ufffd\ufffd\ufffdeoß" +
  "\ufffd".repeat(16) +
  "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\ufe20\ufe21\u0315\u030b\u0310" +
  "\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\ufe22\ufe23\u0338\ufffd\u0313\ufffd";

// Each of these takes the bytes as Latin-1 text, and gives U+FFFD for a byte with no meaning.

export function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

export function fromCp437(bytes: string): string {
  return bytes.replace(/[\x80-\xff]/g, (byte) => CP437.charAt(byte.charCodeAt(0) - 0x80));
}

/** ANSEL puts accents before their letter; Unicode puts them after. */
export function fromAnsel(bytes: string): string {
  return bytes
    .replace(/([\xe0-\xfe]{1,4})([\x20-\xdf])/g, "$2$1")
    .replace(/[\x80-\xff]/g, (byte) => ANSEL[byte.charCodeAt(0) - 0xa0] ?? "\ufffd");
}
