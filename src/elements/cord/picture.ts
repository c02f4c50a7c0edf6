import type { ForcePicture } from '../../figure/space/element';
import type { CordStrand, CordWrap } from '../../problem/cord';

export const strandPicture: ForcePicture<CordStrand> = {};
export const wrapPicture: ForcePicture<CordWrap> = {};
