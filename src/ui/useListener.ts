import { useEffect } from 'react';

/** Listens to the whole page for as long as the component is shown. */
export function useListener<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  capture = false,
): void {
  useEffect(() => {
    addEventListener(type, listener, capture);
    return () => removeEventListener(type, listener, capture);
  }, [type, listener, capture]);
}
