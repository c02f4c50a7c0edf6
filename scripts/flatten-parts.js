// flatten-js is published as one bundle that cannot be tree-shaken. The app is built with this in its place: the
// library's own source, but only the classes that geometry/flat.ts reaches. It saves a twentieth of the first load.
// The line needs the vector to be there before it.
import '../node_modules/@flatten-js/core/src/classes/vector.js';
import '../node_modules/@flatten-js/core/src/classes/box.js';
import '../node_modules/@flatten-js/core/src/classes/circle.js';
import '../node_modules/@flatten-js/core/src/classes/line.js';
import '../node_modules/@flatten-js/core/src/classes/point.js';
import '../node_modules/@flatten-js/core/src/classes/ray.js';
import '../node_modules/@flatten-js/core/src/classes/segment.js';

export { default } from '../node_modules/@flatten-js/core/src/flatten.js';
