import type { Severity } from './alerts';
import type { Status } from './messages';

export interface AlertHeadline {
  number: number;
  severity: Severity;
  title: string;
  /** The worst of its items. */
  subject: string;
  count: number;
  acknowledged: boolean;
}

export interface StudyOverview {
  id: string;
  name: string;
  currency: string;
  /** Whether the figures and the alerts are those of the latest revision. */
  current: boolean;
  status: Status;
  risk: number | null;
  placeholderShare: number | null;
  trend: { time: string; risk: number }[];
  /** The worst first. */
  alerts: AlertHeadline[];
}

export interface Token {
  id: string;
  name: string;
  role: string;
  studies: string[] | null;
  madeAt: string;
  expiresAt: string | null;
  revokedAt: string | null;
}
