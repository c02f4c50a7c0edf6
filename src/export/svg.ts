import { PALETTES } from '../figure/palette';
import { escapeXml, toSvg } from '../figure/svg';
import { fontFaces } from './fonts';
import type { Page } from './page';

/** Text stays text. Without `withFont` it relies on the page that it is set in. */
export function pageToSvg({ title, width, height, layers }: Page, withFont = true): string {
  const pictures = layers
    .map(
      ({ left, top, picture }) =>
        `<g transform="translate(${left.toFixed(2)} ${top.toFixed(2)})">${toSvg(picture, PALETTES.light)}</g>`,
    )
    .join('\n');
  const font = withFont ? `<style>${fontFaces(pictures)}</style>\n` : '';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" text-rendering="geometricPrecision">
<title>${escapeXml(title)}</title>
${font}${pictures}
</svg>
`;
}
