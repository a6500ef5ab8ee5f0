/** Something that was read in one way, though it may have been meant in another. */
export interface TimeWarning {
  /** The same for all warnings of one sort, so that each can be shown once. */
  readonly kind: string;
  /** What was done, and what to write instead. */
  readonly message: string;
}

/** Told of each warning. */
export type WarningListener = (warning: TimeWarning) => void;
