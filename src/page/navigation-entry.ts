/** How a window's document was requested. A page may have its own `var performance`. */
export const navigationOf = (view: Window): PerformanceNavigationTiming | undefined =>
  view.performance?.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;
