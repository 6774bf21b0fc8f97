// What a page keeps for as long as its tab is open. Where storage is blocked or full, it keeps nothing.
const keyFor = (name) => `${location.pathname}#${name}`;

export function remember(name, value) {
  try {
    sessionStorage.setItem(keyFor(name), JSON.stringify(value));
  } catch {
    // The page works all the same.
  }
}

export function recall(name) {
  try {
    return JSON.parse(sessionStorage.getItem(keyFor(name)));
  } catch {
    return null;
  }
}
