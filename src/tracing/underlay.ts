import { type AnyVec, distance, vec } from '../../geometry/vec';
import type { View, WorldVec } from '../figure/camera';
import type { Size } from '../figure/picture';
import type { BookPicture } from '../problem/schema';

/** Where a photo lies under the space diagram. It is in metres, so that it outlasts a change of units. */
export type Place = NonNullable<BookPicture['place']>;

// `unit` is always the metres in the problem's unit of length.

export const middleOf = ({ middle: [x, y] }: Place, unit: number): WorldVec => vec(x / unit, y / unit);

const pixelsAcross = (picture: Size, room: Size): number =>
  0.94 * Math.min(room.width, (room.height * picture.width) / picture.height);

export const filling = (picture: Size, { camera: { centre, zoom }, ...room }: View, unit: number): Place => ({
  middle: [centre.x * unit, centre.y * unit],
  width: (pixelsAcross(picture, room) / zoom) * unit,
});

/** The view that the photo fills. */
export const sightOf = (
  picture: Size,
  place: Place,
  room: Size,
  unit: number,
): { centre: WorldVec; span: number; columns: number } => ({
  centre: middleOf(place, unit),
  span: (Math.min(room.width, room.height) * place.width) / unit / pixelsAcross(picture, room),
  columns: 1,
});

export function isInSight(place: Place, { camera: { centre, zoom }, width }: View, unit: number): boolean {
  const share = ((place.width / unit) * zoom) / width;
  return share > 0.4 && share < 1.2 && distance(middleOf(place, unit), centre) * zoom < width / 8;
}

export const shifted = ({ middle: [x, y], width }: Place, by: AnyVec): Place => ({
  middle: [x + by.x, y + by.y],
  width,
});

export const scaledAbout = ({ middle: [x, y], width }: Place, fixed: AnyVec, factor: number): Place => ({
  middle: [fixed.x + factor * (x - fixed.x), fixed.y + factor * (y - fixed.y)],
  width: factor * width,
});
