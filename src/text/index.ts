export * from './data-address';
export * from './direction';
export * from './number';
export * from './phrase';
export * from './present';
export * from './screen';
export * from './suggest';
export * from './symbol';
