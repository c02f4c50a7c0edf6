export { carried, ridersOfSlope, snappedMove, withTies } from './carry';
export { isStay } from './ends';
export { pulled } from './grips';
export { withCordsKept } from './keep';
export { threaded } from './make';
export { clipped, removed } from './remove';
export { flippedWrap, running, withSlip } from './running';
export { withTension } from './tension';
export { Threading } from './threading';
