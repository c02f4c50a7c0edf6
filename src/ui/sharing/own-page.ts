const OPENS = 'varignon-opens';

/** The page as it came, before anything was drawn in it. Its scripts and styles are large, and are not copied. */
const asLoaded = [document.head, document.body].map(({ children }) =>
  Array.from(children, (element) => (element.id === 'root' ? (element.cloneNode() as Element) : element)),
);

/** A saved page opens what it carries, unless its address names something else. */
export function takeUpCarried(): void {
  const carried = document.querySelector<HTMLMetaElement>(`meta[name=${OPENS}]`)?.content;
  if (carried && !location.hash) history.replaceState(null, '', `#${carried}`);
}

async function singleFile(): Promise<string | undefined> {
  if (import.meta.env.MODE === 'single') {
    const [head, body] = asLoaded.map((elements) =>
      elements.map((each) => (each.getAttribute('name') === OPENS ? '' : each.outerHTML)).join('\n'),
    );
    return `<!doctype html>\n<html lang="en">\n<head>\n${head}\n</head>\n<body>\n${body}\n</body>\n</html>\n`;
  }
  const response = await fetch('./varignon.html').catch(() => undefined);
  const text = response?.ok ? await response.text() : '';
  // Some servers answer for a missing file with the site's own page.
  return text.includes('<style') ? text : undefined;
}

/** The whole app as one file that opens `fragment`. Undefined where this copy has no single file beside it. */
export async function pageCarrying(fragment: string): Promise<string | undefined> {
  const meta = Object.assign(document.createElement('meta'), { name: OPENS, content: fragment });
  // After the charset, which a browser seeks in the first 1024 bytes.
  return (await singleFile())?.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n${meta.outerHTML}`);
}
