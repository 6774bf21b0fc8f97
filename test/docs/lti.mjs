import assert from 'node:assert/strict';
import { it } from 'node:test';
import { printed } from './blocks.mjs';
import { comesTo, frameAt, module } from './checks.mjs';
import { SCRIPT, pageWith } from './web.mjs';

const PORTAL = 'https://portal.example';
const ORDERS = 'https://orders.portal.example/';

export function ltiExample(open) {
  it('an LTI tool keeps its state in the host, apart from that of another origin', async () => {
    const tool = pageWith(`<script>
      self.ask = (message) => new Promise((resolve) => {
        onmessage = ({ data }) => resolve(data);
        parent.postMessage({ ...message, message_id: 'id' }, '${PORTAL}');
      });
    </script>`);
    const tag = `<frame-embed src="${ORDERS}tool" allowed-origins="https://cdn.example"></frame-embed>`;
    const page = await open(SCRIPT + tag + module(printed('integrations', 'lti.capabilities')), {
      at: `${PORTAL}/`,
      pages: { '/tool': tool },
    });
    await comesTo(page, 'el.status', 'loaded');
    const frame = await frameAt(page, ORDERS);
    async function ask(subject, fields) {
      const reply = await frame.evaluate((message) => self.ask(message), { subject, ...fields });
      const { subject: answered, message_id: id, ...rest } = reply;
      assert.deepEqual([answered, id], [`${subject}.response`, 'id']);
      return rest;
    }

    const { supported_messages: supported } = await ask('lti.capabilities');
    assert.deepEqual(supported.slice(1, 3), [{ subject: 'lti.put_data' }, { subject: 'lti.get_data' }]);
    const entry = { key: 'state', value: 'abc' };
    assert.deepEqual(await ask('lti.put_data', entry), entry);
    await frame.goto(`${ORDERS}tool?launch`);
    assert.deepEqual(await ask('org.imsglobal.lti.get_data', { key: 'state' }), entry);
    assert.equal(
      (await ask('lti.put_data', { key: 'big', value: 'x'.repeat(70_000) })).error.code,
      'storage_exhaustion',
    );
    assert.equal((await ask('lti.put_data', { value: 'x' })).error.code, 'bad_request');
    await ask('lti.put_data', { key: 'nonce', value: '1' });
    await ask('lti.put_data', { key: 'nonce', value: null });
    assert.equal((await ask('lti.get_data', { key: 'nonce' })).error.code, 'key_not_found');
    await frame.goto('https://cdn.example/tool');
    assert.equal((await ask('lti.get_data', { key: 'state' })).error.code, 'key_not_found');
  });
}
