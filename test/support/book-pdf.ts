/** An 8 × 8 black square in JPEG 2000. */
const JPX =
  'ff4fff510029000000000008000000080000000000000000000000080000000800000000000000000001070101ff52000c0000000100000404' +
  '0001ff5c00044040ff640005000120ff90000a0000000000160001ff93df8028115054a36fffd9';

const stream = (keys, text) => `<< ${keys} /Length ${text.length} >>\nstream\n${text}\nendstream`;
const image = (keys, hex) => stream(`/Subtype /Image /Width 8 /Height 8 /ColorSpace /DeviceGray ${keys}`, `${hex}>`);

/** What each band of the page needs from outside the file, from the top down, and what it draws. */
export const BANDS = {
  Times: 'BT /T 40 Tf (Wedge) Tj ET',
  Symbol: 'BT /S 40 Tf (amf) Tj ET',
  'a Japanese character map': 'BT /J 40 Tf <005700650064> Tj ET',
  'a fax scan': '40 0 0 40 0 0 cm /F Do',
  'a JPEG 2000 scan': '40 0 0 40 0 0 cm /X Do',
};

/** A page that embeds no font, as older books do not. */
export function bookPdf() {
  const bands = Object.values(BANDS);
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 ${60 * bands.length}] /Contents 4 0 R
      /Resources << /Font << /T 5 0 R /S 6 0 R /J 7 0 R >> /XObject << /F 8 0 R /X 9 0 R >> >> >>`,
    stream('', bands.map((band, i) => `q 1 0 0 1 10 ${60 * (bands.length - i) - 45} cm ${band} Q`).join('\n')),
    '<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>',
    '<< /Type /Font /Subtype /Type1 /BaseFont /Symbol >>',
    `<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /UniJIS-UCS2-H /DescendantFonts [<<
      /Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3
      /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>
      /FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 >> >>] >>`,
    image(
      '/BitsPerComponent 1 /Filter [/ASCIIHexDecode /CCITTFaxDecode] /DecodeParms [null << /K -1 /Columns 8 /Rows 8 /BlackIs1 true >>]',
      'ff001001',
    ),
    image('/BitsPerComponent 8 /Filter [/ASCIIHexDecode /JPXDecode]', JPX),
  ];
  let [text, table] = ['%PDF-1.5\n', `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`];
  for (const [i, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(
    `${text}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${text.length}\n%%EOF`,
  );
}
