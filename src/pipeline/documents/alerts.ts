import type { FieldOf } from '../../../dashboard/opensearch/mappings.js';
import type { Alert } from '../../alerts/alert.js';
import { causes, headline } from '../../alerts/wording.js';
import { EVERY_PERIOD } from './reviews-and-trends.js';
import type { DocumentSet } from './scores.js';

export function alertDocuments(alerts: readonly Alert[]): DocumentSet {
  const documents = alerts.map(
    (alert): Partial<Record<FieldOf<'alerts'>, unknown>> => ({
      id: alert.id,
      subject: alert.subject,
      date: alert.at,
      headline: [`${alert.subject}: ${headline(alert)}`, ...causes(alert)].join('. '),
      alert,
      period: EVERY_PERIOD,
    }),
  );
  return { index: 'alerts', name: 'alerts', documents };
}
