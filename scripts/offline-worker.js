// The service worker. The page and its parts always come from one release, which is kept whole before it is used.
import { precacheAndRoute } from 'workbox-precaching';

// The build fills in FILES. A course's site may add any query to the address.
precacheAndRoute(FILES, { ignoreURLParametersMatching: [/./] });

// Without this a new release waits until no page of the older one is open, so that none loses a part.
addEventListener('message', ({ data }) => data?.type === 'SKIP_WAITING' && skipWaiting());

addEventListener('activate', (event) => {
  const takeOver = async () => {
    // The first release named its caches so.
    for (const name of await caches.keys())
      if (name.startsWith(`varignon ${registration.scope} `)) await caches.delete(name);
    await clients.claim();
  };
  event.waitUntil(takeOver());
});
