import type { ForceConstruction } from '../../construction/draft/element';
import type { Force } from '../../problem/force';

export const forceConstruction = ({ cable }: Force): ForceConstruction => ({ oneWay: cable });
