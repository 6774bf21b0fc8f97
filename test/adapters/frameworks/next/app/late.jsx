'use client';
import { use, useEffect } from 'react';

const gate = typeof window === 'object' && new Promise((resolve) => (window.hydrate = resolve));

/** Its children are not hydrated until the test calls `hydrate()`. */
export function Late({ children }) {
  if (gate) use(gate);
  useEffect(() => void (window.hydrated = true), []);
  return children;
}
