/** The values of a fault or a note whose wording needs none. */
export type Nothing = Record<never, never>;
