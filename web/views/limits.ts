/** What a view may spend on something that the user did not ask to run. */
export const sideLimits = { time: 4, memory: 128 };
