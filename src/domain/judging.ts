/** The models that judge conversations and play users. */
export interface JudgingSettings {
  judge?: unknown;
  simulator?: unknown;
}
