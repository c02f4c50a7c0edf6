import * as z from 'zod/mini';
import { isPrivate, siteIn } from '../../storage/addresses';
import { StoredRecords } from '../../storage/records';
import { keptTexts, noteKeptChange } from '../kept';

const settings = new StoredRecords(keptTexts, 'varignon.setting.', z.object({ at: z.number(), value: z.string() }));

/** This copy is a file on the disk, or is served to this computer alone. */
export const isLocalCopy = isPrivate(location);

/** The site that a local copy's links go to, once the user has named one. */
export function chosenSite(): string | undefined {
  const read = siteIn(settings.get('site')?.value ?? '');
  return isLocalCopy && 'site' in read ? read.site : undefined;
}

/** Returns why it was refused, if it was. An empty text forgets the site. */
export function chooseSite(text: string): string | undefined {
  const read = text ? siteIn(text) : { site: '' };
  if ('fault' in read) return read.fault;
  settings.put('site', { at: Date.now(), value: read.site });
  noteKeptChange();
}

export const addressWith = (fragment: string): string => `${chosenSite() ?? location.href.split('#')[0]}#${fragment}`;
