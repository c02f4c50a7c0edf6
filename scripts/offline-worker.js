// The service worker. The build puts VERSION and FILES before it.
const PREFIX = `varignon ${registration.scope} `;
const CACHE = PREFIX + VERSION;

addEventListener('install', (event) => {
  event.waitUntil(
    caches.open(CACHE).then((cache) => cache.addAll(FILES.map((file) => new Request(file, { cache: 'no-cache' })))),
  );
});

// This runs only once no page of the older version is open, so none loses a part that it has yet to load.
addEventListener('activate', (event) => {
  const dropOlder = async () => {
    for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
    await clients.claim();
  };
  event.waitUntil(dropOlder());
});

// The page is asked for afresh, so that a new release is seen at once. Every other file has its version in its name.
addEventListener('fetch', (event) => {
  const { request } = event;
  const kept = (key) => caches.match(key, { cacheName: CACHE, ignoreVary: true });
  const isPage = ['', 'index.html'].includes(request.url.slice(registration.scope.length).replace(/[?#].*/, ''));
  if (isPage) event.respondWith(fetch(request).catch(() => kept('./')));
  else event.respondWith(kept(request).then((response) => response ?? fetch(request)));
});
