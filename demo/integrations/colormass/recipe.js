export function colormass(embed, { url = 'https://configurator.colormass.com', sceneId }) {
  const message = (method, parameters) => ({ type: 'colormass', data: { method, parameters } });
  const loaded = ({ type, data }) => type === 'colormass' && data.method === 'loadingCompleted';
  Object.assign(embed, { src: url, params: { sceneId }, allowFullscreen: true, readyWhen: loaded });

  let turn = Promise.resolve();
  return {
    showUi: (value) => embed.postMessage(message('showUi', { value })),
    // The ids appear in the frame's console. No reply is sent.
    logOptions: () => embed.postMessage(message('options')),
    // Replies have no ids, so choices take turns. Each resolves once the scene shows it.
    choose(groupId, variantId) {
      const shown = turn.then(() =>
        embed.request(message('option', { groupId, variantId }), { match: loaded }),
      );
      turn = shown.catch(() => {});
      return shown;
    },
  };
}
