import { mount, nextEvent, part, until } from '../../support/element.js';
import { clickAt } from '../../support/mouse.js';

export const boxOf = (element, name) => part(element, name).getBoundingClientRect();

/** A real click, which an inert or a covered element does not get. */
export function click(target) {
  const { x, y, width, height } = target.getBoundingClientRect();
  return clickAt(x + width / 2, y + height / 2);
}

export async function mountClosed(attributes, ...children) {
  const element = mount({ mode: 'dialog', title: 'Book', ...attributes }, ...children);
  await until(() => element.shadowRoot.querySelector('dialog'));
  return element;
}

export async function toggledBy(element, act) {
  const toggled = nextEvent(element, 'toggle');
  await act();
  await toggled;
  await Promise.all(
    element.shadowRoot
      .getAnimations()
      .filter(isFinite)
      .map(({ finished }) => finished.catch(() => {})),
  );
}

const isFinite = ({ effect }) => effect.getTiming().iterations !== Infinity;

export const press = (element) => toggledBy(element, () => part(element, 'trigger').click());
export const close = (element) => toggledBy(element, () => part(element, 'close').click());

export async function mountOpen(attributes) {
  const element = await mountClosed(attributes);
  await Promise.all([nextEvent(element, 'load'), press(element)]);
  return element;
}
