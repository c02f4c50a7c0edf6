import type { ScreenVec } from '../../geometry/vec';
import type { Palette } from './palette';
import { arrowParts, type Picture, type Shape, type Style } from './picture';
import { LABEL_FONT } from './typeset';

const rounded = (value: number): string => String(Math.round(value * 100) / 100);

/** Characters that XML forbids are replaced, and those that it reads as markup are escaped. */
export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

function paint({ stroke, fill, width = 1, dash, alpha = 1 }: Style, palette: Palette): string {
  const outline = stroke ? ` stroke="${palette[stroke]}" stroke-width="${rounded(width)}"` : '';
  const dashes = stroke && dash ? ` stroke-dasharray="${dash.map(rounded).join(' ')}"` : '';
  return `fill="${fill ? palette[fill] : 'none'}"${outline}${dashes}${alpha < 1 ? ` opacity="${rounded(alpha)}"` : ''}`;
}

function element(shape: Shape, height: number, palette: Palette): string {
  const point = ({ x, y }: ScreenVec): string => `${rounded(x)} ${rounded(height - y)}`;
  const path = (points: ScreenVec[], style: Style, closed?: boolean): string =>
    points.length ? `<path d="M${points.map(point).join('L')}${closed ? 'Z' : ''}" ${paint(style, palette)}/>` : '';
  switch (shape.kind) {
    case 'path':
      return path(shape.points, shape, shape.closed);
    case 'hatch':
      return `<path d="${shape.points.map((each, i) => (i % 2 ? 'L' : 'M') + point(each)).join('')}" ${paint(shape, palette)}/>`;
    case 'circle':
      return `<circle cx="${rounded(shape.centre.x)}" cy="${rounded(height - shape.centre.y)}" r="${rounded(shape.radius)}" ${paint(shape, palette)}/>`;
    case 'arrow': {
      const { shaft, head, headStyle } = arrowParts(shape);
      return path(shaft, shape) + path(head, headStyle, true);
    }
    case 'text':
      return shape.runs
        .map(({ text, italic, size, x, rise }) => {
          const place = `x="${rounded(shape.at.x + x)}" y="${rounded(height - shape.at.y - rise)}"`;
          return `<text xml:space="preserve" ${place} font-size="${rounded(size)}"${italic ? ' font-style="italic"' : ''} ${paint(shape, palette)}>${escapeXml(text)}</text>`;
        })
        .join('');
  }
}

export function toSvg({ width, height, shapes }: Picture, palette: Palette): string {
  const frame = `width="${rounded(width)}" height="${rounded(height)}" viewBox="0 0 ${rounded(width)} ${rounded(height)}"`;
  const defaults = `stroke-linecap="round" stroke-linejoin="round" font-family="${escapeXml(LABEL_FONT)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame} ${defaults}>\n${shapes.map((shape) => element(shape, height, palette)).join('\n')}\n</svg>\n`;
}

export const svgAddress = (picture: Picture, palette: Palette): string =>
  `data:image/svg+xml,${encodeURIComponent(toSvg(picture, palette))}`;
