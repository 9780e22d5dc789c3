/** Something that the user must supply or correct before a comparison can start. */
export class SetupError extends Error {}
