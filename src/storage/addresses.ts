import { quietly } from './quietly';

const OPENS = /^(p|example|lecture|exercise|set)=|^(course|new)$/;

/** What follows the # of a link, found in whatever was pasted: an address, one broken over lines, or an iframe's code. */
export function fragmentIn(text: string): string | undefined {
  const [, found = ''] = /(?:^|\S)#([\w=&;%+\-\r\n]+)/.exec(text.trim()) ?? [];
  const parts = found.replace(/[\r\n]/g, '').split(/&(?:amp;)?/);
  return OPENS.test(parts[0] ?? '') ? parts.filter((part) => part !== 'embed').join('&') : undefined;
}

/** Whether only this computer can open the address. */
export const isPrivate = ({ protocol, hostname }: URL | Location): boolean =>
  !/^https?:$/.test(protocol) || /^(127\.[\d.]+|0\.0\.0\.0|\[::1\]|(.+\.)?localhost)$/.test(hostname);

/** The address of a site that others can open, without its #, or why the text is none. */
export function siteIn(text: string): { site: string } | { fault: string } {
  const url = /\s/.test(text)
    ? undefined
    : quietly(() => new URL(/^[a-z]+:(?!\d)/i.test(text) ? text : `https://${text}`));
  if (!url) return { fault: 'That is not a web address. Give one such as https://example.org/varignon/.' };
  if (isPrivate(url))
    return { fault: 'Others cannot open that address. Give that of a web site where Varignon is put up.' };
  return { site: url.origin + url.pathname + url.search };
}
