import { LATE } from '../cord-edits';
import * as edits from './edits';

LATE.cords = edits;
