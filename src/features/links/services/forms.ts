// Forms, tables and calendars.
import {
  adding,
  decode,
  hashParam,
  pick,
  queryAndHash,
  to,
  unchanged,
  urlOf,
  withQuery,
} from '../rewrite.js';
import type { Rewrite, Service } from '../service.js';
import { GOOGLE_PRIVACY, googleFile } from './google.js';

const CALENDAR_PARAMETERS = `bgcolor color ctz dates hl mode showCalendars showDate showNav showPrint showTabs showTitle
  showTz title wkst`;
const CALENDAR = String.raw`^(?:calendar\.)?google\.com/calendar(?:/[ub]/\d+)?`;
/** Microsoft Forms has had three names, and redirects between them. */
const MICROSOFT_FORMS = ['forms.office.com', 'forms.microsoft.com', 'forms.cloud.microsoft'];

const microsoftForm = (path: string): RegExp =>
  new RegExp(`^(?:${MICROSOFT_FORMS.join('|').replaceAll('.', '\\.')})/${path}$`, 'i');

const microsoftFormInEditor: Rewrite = (_, link) => {
  const id = link.searchParams.get('id') ?? link.searchParams.get('FormId') ?? hashParam(link, 'FormId');
  return id ? urlOf(`${link.host}/Pages/ResponsePage.aspx`, { id, embed: 'true' }) : undefined;
};

/** A share link holds the calendar's address either as it is or in base64. */
function calendarAddress(id: string): string | undefined {
  try {
    const address = id.includes('@') ? id : atob(id.replaceAll('-', '+').replaceAll('_', '/'));
    return /^[^\s/]+@[\w.-]+$/.test(address) ? address : undefined;
  } catch {
    return undefined;
  }
}

const calendar: Rewrite = ([pathId], link) => {
  const src = calendarAddress(pathId ? decode(pathId) : (link.searchParams.get('cid') ?? ''));
  return src
    ? urlOf('calendar.google.com/calendar/embed', { src, ...pick(link, CALENDAR_PARAMETERS) })
    : undefined;
};

/** It reports its height only when `embed_domain` is set, to whatever value. */
const calendly: Rewrite = ([path], link) =>
  urlOf(`calendly.com/${path}${queryAndHash(link)}`, {
    embed_domain: '1',
    embed_type: 'Inline',
  });

const typeform: Rewrite = ([region, id], link) =>
  urlOf(`form.typeform.${region}/to/${id}${queryAndHash(link)}`, {
    'typeform-embed-id': id,
    'typeform-embed': 'embed-widget',
    'typeform-embed-auto-resize': 'true',
  });

// prettier-ignore
export const forms: Service[] = [
  { name: 'Google Forms', privacy: GOOGLE_PRIVACY, shape: { height: 800 }, redirects: ['https://docs.google.com'],
    routes: [
      [googleFile('forms', '((?:e/)?[\\w-]+)/viewform'), withQuery('docs.google.com/forms/d/$1/viewform', { embedded: 'true' })],
      [googleFile('forms', '((?:e/)?[\\w-]+)(?:/edit|/preview|/prefill)?'), to('docs.google.com/forms/d/$1/viewform', 'hl resourcekey', { embedded: 'true' })],
      [/^forms\.gle\/\w+$/, unchanged],
    ] },
  { name: 'Microsoft Forms', privacy: 'https://privacy.microsoft.com/privacystatement', shape: { height: 800 },
    redirects: MICROSOFT_FORMS.map((host) => `https://${host}`),
    routes: [
      [microsoftForm('(?:[re]/\\w+|Pages/ResponsePage\\.aspx)'), adding({ embed: 'true' })],
      [microsoftForm('Pages/DesignPage(?:V2)?\\.aspx'), microsoftFormInEditor],
    ] },
  { name: 'Typeform', privacy: 'https://www.typeform.com/privacy-policy/', shape: { height: 500 },
    routes: [[/^(?:[\w-]+\.)?typeform\.(com|eu)\/to\/(\w+)$/, typeform]] },
  { name: 'Tally', privacy: 'https://tally.so/help/privacy-policy',
    resizeProtocol: 'iframe-resizer', resizeOptions: { heightCalculationMethod: 'taggedElement' },
    routes: [
      [/^tally\.so\/embed\//, unchanged],
      [/^tally\.so\/(?:r|forms)\/(\w+)(?:\/edit|\/share|\/summary)?$/, withQuery('tally.so/embed/$1', { dynamicHeight: '1' })],
    ] },
  { name: 'Airtable', privacy: 'https://www.airtable.com/company/privacy', shape: { height: 533 },
    routes: [
      [/^airtable\.com\/embed\//, unchanged],
      [/^airtable\.com\/((?:app\w+\/)?shr\w+(?:\/\w+)*|app\w+\/pag\w+\/form)$/, withQuery('airtable.com/embed/$1')],
    ] },
  { name: 'Calendly', privacy: 'https://calendly.com/privacy', shape: { height: 700 },
    routes: [[/^calendly\.com\/(.+)$/, calendly]] },
  { name: 'Google Calendar', privacy: GOOGLE_PRIVACY, prefersWww: true, shape: { height: 600 }, redirects: ['https://calendar.google.com'],
    routes: [
      [new RegExp(`${CALENDAR}/embed$`), unchanged],
      [new RegExp(`${CALENDAR}/appointments/((?:schedules/)?[\\w=-]+)$`), withQuery('calendar.google.com/calendar/appointments/$1', { gv: 'true' })],
      [new RegExp(`${CALENDAR}(?:/r|/render|/ical/([^/]+)/public/\\w+\\.ics)?$`), calendar],
      [/^calendar\.app\.google\/\w+$/, unchanged],
    ] },
];
