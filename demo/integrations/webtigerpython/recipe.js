export function webTigerPython(embed, { url = 'https://webtigerpython.ethz.ch/', onOutput, onCode }) {
  const is = (type) => (message) => message.type === type;
  Object.assign(embed, { src: url, allow: 'usb; clipboard-write', readyWhen: is('ready') });
  embed.addEventListener('message', ({ data }) => {
    if (data?.type === 'output' || data?.type === 'error') onOutput?.(data.data, data.type);
    if (data?.type === 'code') onCode?.(data.data);
  });
  // Replies have no ids, so commands take turns. Each ends in `ready`, before or after its reply.
  let turn = Promise.resolve();
  function send(type, data, replyType, timeout) {
    const command = turn.then(async () => {
      const reply = replyType && embed.waitFor(is(replyType), { timeout });
      const done = embed.request({ type, data }, { match: is('ready'), timeout });
      return (await Promise.all([reply, done]))[0]?.data;
    });
    turn = command.catch(() => {});
    return command;
  }
  return {
    configure: (settings) => send('settings', settings),
    settings: () => send('get_settings', undefined, 'settings'),
    open: (name, source) => send('files', [{ name, data: source }]),
    files: () => send('get_files', undefined, 'files'),
    run: () => send('run_code', undefined, 'full_output', 0),
    stop: () => Promise.all([embed.waitFor(is('ready')), embed.postMessage({ type: 'stop_execution' })]),
  };
}
