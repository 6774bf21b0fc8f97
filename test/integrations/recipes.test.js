import { colormass } from '../../demo/integrations/colormass/recipe.js';
import { driveWorks } from '../../demo/integrations/driveworks/recipe.js';
import { eDocBuilder } from '../../demo/integrations/edocbuilder/recipe.js';
import { homeByMe } from '../../demo/integrations/homebyme/recipe.js';
import { webTigerPython } from '../../demo/integrations/webtigerpython/recipe.js';
import { zakeke } from '../../demo/integrations/zakeke/recipe.js';
import { expect, nextEvent, requestsTo, until } from '../support/browser.js';
import { standIn } from './stand-in.js';

describe('the WebTigerPython recipe', () => {
  it('configures, opens, runs and reads back, all asked before the page has loaded', async () => {
    const { embed, url, read, keptToProtocol } = await standIn('webtigerpython');
    const heard = [];
    const ide = webTigerPython(embed, { url, onOutput: (text, kind) => heard.push([kind, text]) });
    const source = 'print("one")\noops';
    const [, , output, files, again] = await Promise.all([
      ide.configure({ lang: 'en' }),
      ide.open('a.py', source),
      ide.run(),
      ide.files(),
      ide.run(),
    ]);
    expect([output, again]).to.eql(Array(2).fill('one\nSyntaxError: oops\n'));
    expect(files).to.eql([{ name: 'a.py', data: source }]);
    expect(heard.slice(0, 2)).to.eql([
      ['output', 'one\n'],
      ['error', 'SyntaxError: oops\n'],
    ]);
    expect(await read('#lang')).to.equal('en');
    await keptToProtocol();
  });

  it('reads the settings back, and hears the code that is run', async () => {
    const { embed, url, keptToProtocol } = await standIn('webtigerpython');
    const heard = [];
    const ide = webTigerPython(embed, { url, onCode: (code) => heard.push(code) });
    ide.configure({ dark_mode: true });
    ide.open('a.py', 'print("one")');
    ide.run();
    expect(await ide.settings()).to.include({ dark_mode: true, full_screen: false });
    expect(heard).to.eql(['print("one")']);
    await keptToProtocol();
  });

  it('stops a program that never ends, and carries on', async () => {
    const { embed, url, shows, keptToProtocol } = await standIn('webtigerpython');
    const ide = webTigerPython(embed, { url });
    ide.open('loop.py', 'print("spinning")\nwhile True: pass');
    const run = ide.run();
    await shows('#console', 'spinning\n');
    await ide.stop();
    expect(await run).to.equal('spinning\n');
    expect((await ide.files())[0].name).to.equal('loop.py');
    await keptToProtocol();
  });

  it('is needed: the stand-in refuses commands that do not take turns', async () => {
    const { embed, url, shows } = await standIn('webtigerpython');
    webTigerPython(embed, { url });
    embed.postMessage({ type: 'get_files' });
    embed.postMessage({ type: 'run_code' });
    await shows('.fault', 'Protocol fault: run_code arrived while busy');
  });
});

describe('the DriveWorks recipe', () => {
  it('starts from the URL, then updates without a reload', async () => {
    const { embed, url, shows, read, keptToProtocol } = await standIn('driveworks');
    const update = driveWorks(embed, { url, project: 'Cupboard', initial: { Width: 800, Shelves: 2 } });
    update({ Finish: 'Oak & brass = 100% +1' });
    await shows('#specification', 'Width: 800\nFinish: Oak & brass = 100% +1\nShelves: 2');
    update({ Width: 950, Finish: 'Weiß' });
    await shows('#specification', 'Width: 950\nFinish: Weiß\nShelves: 2');
    expect(await read('#updates')).to.equal('2');
    expect(await requestsTo(url)).to.have.length(1);
    await keptToProtocol();
  });
});

describe('the colormass recipe', () => {
  const id = (n) => `5b1f0c0e-0000-4000-8000-00000000000${n}`;

  it('waits for the scene, and resolves each choice once it shows', async () => {
    const { embed, url, read, keptToProtocol } = await standIn('colormass');
    const scene = colormass(embed, { url, sceneId: 7 });
    scene.showUi(false);
    scene.logOptions();
    await scene.choose(id(0), id(2));
    expect(await read('#fabric')).to.equal('Tomato');
    await Promise.all([scene.choose(id(0), id(1)), scene.choose(id(0), id(3))]);
    expect(await read('#fabric')).to.equal('Goldenrod');
    expect(await read('#ui')).to.equal('');
    expect(embed.shadowRoot.querySelector('iframe').allowFullscreen).to.equal(true);
    await keptToProtocol();
  });
});

describe('the Zakeke recipe', () => {
  it('repeats its greeting, prices each change and hears the cart', async () => {
    const { embed, url, shows, click, keptToProtocol } = await standIn('zakeke');
    const cart = [];
    await zakeke(embed, {
      url,
      product: { name: 'Bag', modelCode: 'B1', token: 't', currency: 'EUR', culture: 'en', qty: 2 },
      price: async ({ compositionPrice, quantity }) =>
        compositionPrice < 500 && (80 + compositionPrice) * quantity,
      onAddToCart: (item) => cart.push(item),
    });
    await shows('#price', '160 EUR');
    await click('#gold');
    await shows('#price', 'not for sale');
    await click('#leather');
    await shows('#price', '240 EUR');
    await click('#add');
    await until(() => cart.length);
    expect(cart[0]).to.include({ composition: 'B1-leather', quantity: 2 });
    await keptToProtocol();
  });
});

describe('the HomeByMe recipe', () => {
  const PROJECT = '7c9e6679-0000-4000-8000-000000000001';
  const priceOf = ({ chairs }) => ({
    pricable: true,
    totalPrice: { regular: chairs * 60, current: chairs * 50 },
  });

  async function start(price) {
    const page = await standIn('homebyme');
    const events = [];
    let issued = 0;
    const planner = homeByMe(page.embed, {
      url: page.url,
      distributionID: 'shop',
      appToken: async () => `app-${++issued}`,
      userToken: async () => 'user-1',
      price,
      onEvent: (event) => events.push(event),
    });
    await until(() => events.includes('AuthenticationSucceeded'));
    return { ...page, planner, events, tokensIssued: () => issued };
  }

  it('authenticates, loads, prices, refreshes its token, logs in and saves', async () => {
    const { planner, events, tokensIssued, shows, click, keptToProtocol } = await start(priceOf);
    expect((await planner.loadProject('unknown')).event).to.equal('ProjectLoadingFailed');
    expect((await planner.loadProject(PROJECT)).event).to.equal('ProjectLoadingSucceeded');
    await shows('#price', '200');
    await click('#expire');
    await shows('#session', 'Authenticated');
    expect(tokensIssued()).to.equal(2);
    await click('#save');
    await until(() => events.includes('ProjectSavingSucceeded'));
    expect(events).to.include('LoginSucceeded');
    expect(await planner.products()).to.eql({ chairs: 4 });
    await keptToProtocol();
  });

  it('names the project, reads its details, and prices what the configurator holds', async () => {
    const { planner, shows, click, keptToProtocol } = await start(({ shelves }) =>
      priceOf({ chairs: shelves * 3 }),
    );
    planner.setUp({ projectName: 'Study' });
    expect((await planner.projectInfo(true)).projectInfo).to.eql({ name: 'Study', expanded: true });
    await click('#configure');
    await shows('#shelf', '150');
    await keptToProtocol();
  });

  it('never lets a slow price overtake a later one', async () => {
    let finishFirst;
    const slow = new Promise((resolve) => (finishFirst = resolve));
    const priced = [];
    const { planner, events, click, read, keptToProtocol } = await start(async (bom) => {
      if (bom.chairs === 1) await slow;
      priced.push(bom.chairs);
      return priceOf(bom);
    });
    await click('#add');
    await click('#add');
    await until(() => events.filter((event) => event === 'ExternalPriceRequested').length === 2);
    finishFirst();
    await until(() => priced.length === 2);
    await planner.products();
    expect(await read('#price')).to.equal('100');
    await keptToProtocol();
  });
});

describe('the eDocBuilder recipe', () => {
  const template = { postback: '/demo/server/postback?cart=1&line=2', docCode: 'code', docPwd: 'p&ss=word' };

  it('prefills the form, and gets its fields back as text', async () => {
    const { embed, url, read, click, keptToProtocol } = await standIn('edocbuilder');
    const companyName = `Müller & "Söhne" </script><b>'100%'`;
    const result = eDocBuilder(embed, { url, ...template, companyName });
    expect(await read('#company')).to.equal(companyName);
    await keptToProtocol();
    await click('#add');
    const { cancelled, session, fields } = await result;
    expect([cancelled, session]).to.eql([false, '9a0c51d2-0000-4000-8000-000000000001']);
    expect(fields.docSession_companyName).to.equal(companyName);
    const [request] = await requestsTo(url);
    expect(new URL(request.url, url).searchParams.get('docPwd')).to.equal(template.docPwd);
  });

  it('re-edits a session, and reports a cancel', async () => {
    const { embed, url, click } = await standIn('edocbuilder');
    const result = eDocBuilder(embed, { url, ...template, docSession: 'earlier' });
    await nextEvent(embed, 'load');
    await click('#cancel');
    expect(await result).to.include({ cancelled: true, session: 'earlier' });
  });
});
