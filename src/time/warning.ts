/**
 * A warning that a text was parsed in one way, but may have been meant in
 * another.
 */
export interface TimeWarning {
  /**
   * It is the same for all warnings of one kind, so that each kind can be shown
   * once.
   */
  readonly kind: string;
  /** What was done, and what to write instead. */
  readonly message: string;
}

/** A function that receives each warning. */
export type WarningListener = (warning: TimeWarning) => void;
