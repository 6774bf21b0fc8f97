import { attach, create, expect, nextEvent, page, serve, wrap } from './support.js';

const LIBRARY = '/node_modules/player.js/dist/player-0.1.0.js';

describe('the player.js client', () => {
  it('drives a wrapped frame, after reload() too', async () => {
    await nextEvent(attach(create('script', { src: LIBRARY })), 'load');
    const src = await serve(
      page(`<script src="${LIBRARY}"></script><script>
        const receiver = new playerjs.Receiver();
        let time = 0;
        receiver.on('setCurrentTime', (to) => (time = to));
        receiver.on('getCurrentTime', (answer) => answer(time));
        receiver.ready();
      </script>`),
    );
    const { element, frame } = wrap({ src }, { 'aspect-ratio': '16/9' });
    const player = new window.playerjs.Player(frame);
    const timeAfter = (seek) => {
      if (seek) player.setCurrentTime(seek);
      return new Promise((resolve) => player.getCurrentTime(resolve));
    };
    await Promise.all([nextEvent(element, 'load'), new Promise((resolve) => player.on('ready', resolve))]);
    expect(await timeAfter(42)).to.equal(42);

    element.reload();
    await nextEvent(element, 'load');
    expect([await timeAfter(), await timeAfter(7)]).to.eql([0, 7]);
  });
});
