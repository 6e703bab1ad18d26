import { expect, test } from 'vitest';
import { Problem } from '../app/api/client';
import type { Status } from '../app/api/messages';
import type { AlertHeadline, StudyOverview } from '../app/api/organisation';
import { studyList } from '../app/shell/studies';
import { tokenList } from '../app/shell/tokens';
import { AT } from './gateway';
import { show, texts } from './page';

const status = { revision: 3, failure: null, behindSince: null, warnings: [] } as unknown as Status;

const study = (id: string, more: Partial<StudyOverview> = {}, risks = [100, 100]): StudyOverview => ({
  id,
  name: '',
  currency: 'USD',
  current: true,
  status,
  risk: risks.at(-1) ?? null,
  placeholderShare: null,
  trend: risks.map((risk) => ({ time: AT, risk })),
  alerts: [],
  ...more,
});

const alert = (severity: AlertHeadline['severity'], acknowledged = false): Partial<StudyOverview> => ({
  alerts: [{ number: 1, severity, title: 'Cut', subject: 'Ferry', count: 1, acknowledged }],
});

test('the worst alert comes first, and a failed study is not buried', async () => {
  const failed = { current: false, status: { ...status, failure: { revision: 3, stage: 'threat', cause: '' } } };
  await show(
    studyList([
      study('a', { current: false }),
      study('b', alert('warning', true)),
      study('c', failed),
      study('d', alert('critical', true)),
      study('e', alert('critical')),
    ]),
  );
  expect(texts('h3')).toEqual(['e', 'd', 'c', 'b', 'a']);
  expect(texts('.standing .badge')).toEqual(['✓Current', '✓Current', '▲Failed', '✓Current', '●Behind']);
});

test.each([
  [[100, 100], 'Unchanged'],
  [[0, 0], 'Unchanged'],
  [[0, 5], 'Up from none'],
  [[100, 112], 'Up 12%'],
  [[100, 199.8], 'Up 100%'],
  [[100, 3000], 'Up 30-fold'],
  [[100, 40], 'Down 60%'],
  [[100, 0], 'Down 100%'],
])('the trend %j reads %s', async (risks, expected) => {
  await show(studyList([study('a', {}, risks)]));
  expect(texts('.change')).toEqual([expected]);
  expect(document.querySelector('path')?.getAttribute('d')).not.toContain('NaN');
});

test('no all-clear is given before the first results, or while the gateway is away', async () => {
  await show(studyList([study('a', { current: false }, [])]));
  expect(texts('.risk, .alerts')).toEqual(['No results yet', '']);
  await show(studyList(new Problem(0, 'The gateway does not answer.')));
  expect(texts('[role=alert] h2')).toEqual(['The studies could not be loaded']);
});

test('only a token that holds can be revoked', async () => {
  const token = (name: string, expiresAt: string | null, revokedAt: string | null = null) => ({
    id: name,
    name,
    role: 'viewer',
    studies: null,
    madeAt: AT,
    expiresAt,
    revokedAt,
  });
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString();
  await show(
    tokenList([token('a', null), token('b', '2020-01-01T00:00:00Z'), token('c', tomorrow), token('d', null, AT)]),
  );
  expect(texts('.badge')).toEqual(['●Expires soon', '✓Active', 'Revoked', 'Expired']);
  expect(texts('button')).toHaveLength(2);
});
