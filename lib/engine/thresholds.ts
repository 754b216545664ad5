/** The element count from which the addon beats each twin. `npm run bench thresholds` measures it. */
export const thresholds = {
  orderNumbers: 32,
  orderStrings: 48,
};
