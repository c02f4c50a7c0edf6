export * from './data-address';
export * from './direction';
export * from './lately';
export * from './number';
export * from './phrase';
export * from './present';
export * from './suggest';
export * from './symbol';
