import { describe, expect, test } from 'vitest';
import { examples, invalidity, ourResult, peerResult } from '../support/examples.js';

const OVERLAYS = {
  updates: [
    { target: '$', update: { info: { contact: { name: 'Desk' } }, tags: [{ name: 'Added by an overlay' }] } },
    { target: "$.paths.*['get', 'post']", update: { 'x-audience': ['partners'], deprecated: true } },
    { target: "$.paths.*.*.parameters[?(@.in == 'query')]", update: { description: 'A query parameter' } },
    { target: '$.paths.*.get.x-audience', update: 'staff' },
  ],
  'copies and removals': [
    { target: '$.info.title', copy: '$.info.version' },
    { target: '$.info', update: { 'x-former': {} } },
    { target: '$.info.x-former', copy: true, from: '$.info' },
    { target: '$.paths.*.*.summary', remove: true },
    { target: '$.externalDocs', remove: true },
  ],
};

describe.each(Object.entries(OVERLAYS))('with %s', (_, actions) => {
  const config = { sort: false, bundle: false, overlaySet: { overlay: '1.1.0', actions } };

  test.each(examples())('$name gets the data that openapi-format gives it, and stays valid', async ({ text }) => {
    const { data } = await ourResult(text, config);
    expect(data).toEqual(await peerResult(text, config));
    if (!(await invalidity(JSON.parse(text)))) expect(await invalidity(data)).toBeUndefined();
  });
});
