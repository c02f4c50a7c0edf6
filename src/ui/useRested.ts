import { useEffect, useRef, useState } from 'react';

const REST_MS = 150;

/** The last value that stayed the same for a moment, while `watched`. */
export function useRested<Value>(value: Value, watched: boolean): Value | undefined {
  const [[rested, rest], latest] = [useState<Value>(), useRef(value)];
  latest.current = value;
  useEffect(() => {
    if (!watched) return;
    let seen: Value | undefined;
    const timer = setInterval(() => {
      if (seen === latest.current) rest(seen);
      seen = latest.current;
    }, REST_MS);
    return () => clearInterval(timer);
  }, [watched]);
  return rested;
}
